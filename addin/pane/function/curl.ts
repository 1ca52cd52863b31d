import type { FunctionHelp } from "../../../shared/engine/help";

export interface CurlRequest {
  help: Pick<FunctionHelp, "name" | "parameters">;
  given: Record<string, unknown>;
  /** The file that the first argument came from, if it did. */
  fileName?: string;
  address: string;
}

/** One word to a POSIX shell, whatever it holds. */
function quoted(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** The same call, for a POSIX shell. The key is named, and never written out. */
export function curlCommand({ help, given, fileName, address }: CurlRequest): string {
  const url = `${address}/api/v1/${help.name.toLowerCase().replaceAll("_", "-")}`;
  const start = (query: string): string =>
    `curl -sS ${quoted(url + query)} \\\n  -H "x-functions-key: $CREDITCELLS_KEY"`;

  const others = Object.entries(given).filter(([name]) => name !== help.parameters[0].name);
  const isShort = (value: unknown): boolean =>
    typeof value === "string" ? !value.includes("\n") : typeof value !== "object";
  const isTableFile = help.parameters[0].form === "table" && !/\.json$/i.test(fileName ?? "");
  if (fileName !== undefined && isTableFile && others.every(([, value]) => isShort(value))) {
    const query = new URLSearchParams(
      others.map(([name, value]) => [name, String(value)]),
    ).toString();
    return `${start(query && `?${query}`)} \\\n  --data-binary ${quoted(`@./${fileName}`)}`;
  }
  // The JSON is one line that starts with a brace, so no text in it can end the quoted document.
  return `${start("")} --data-binary @- <<'JSON'\n${JSON.stringify(given)}\nJSON`;
}
