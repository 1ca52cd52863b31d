import type { CatalogFunction } from "../../shared/engine/definition";
import { findName } from "../../shared/engine/options";
import { InputError } from "../../shared/engine/text-io";
import { readFile } from "../../shared/files/read-file";

/**
 * The fields of a multipart form, by name, with each file read. A form's only file may have any
 * name, such as `file`: if that is not an argument's, it is the first argument.
 */
export async function formFields(
  declaration: CatalogFunction,
  bytes: Uint8Array,
  contentType: string,
): Promise<[name: string, value: unknown][]> {
  const form = await new Response(bytes, { headers: { "content-type": contentType } })
    .formData()
    .catch(() => {
      const reason = "The body is not a whole multipart form. Let your client write its boundary.";
      throw new InputError(reason, {}, "unreadable");
    });
  // A browser sends a file input that was left empty as a file with no name.
  const entries = [...form].filter(
    ([, value]) => typeof value === "string" || value.name || value.size,
  );
  const names = Object.keys(declaration.arguments);
  const isOnlyFile =
    entries.filter(([, value]) => typeof value !== "string").length === 1 &&
    !entries.some(([written]) => findName(written, names) === names[0]);

  const fields: [string, unknown][] = [];
  for (const [written, value] of entries) {
    if (typeof value === "string") {
      fields.push([written, value]);
      continue;
    }
    const name = findName(written, names) ?? (isOnlyFile ? names[0] : written);
    const isTable = declaration.arguments[name]?.form === "table";
    if (isTable && fields.some(([other]) => other === name)) {
      throw new InputError(`${name} has two files. Join them, or send one.`, { argument: name });
    }
    fields.push([name, await readFile(new Uint8Array(await value.arrayBuffer()), name)]);
  }
  return fields;
}
