import { show } from "../base/cells";
import { InputError } from "../base/input-error";
import { didYouMean } from "../base/wording";
import { writeCsv } from "../files/csv-output";
import { type CatalogFunction, signature } from "./definition";
import { parseJson } from "./model-table";
import { readOptionPairs } from "./option-pairs";
import { findName } from "./options";
import type { Reply } from "./reply";
import { replyToRows, withoutGaps } from "./sheet";

// Arguments from, and results to, the plain text of query strings, command lines and files.

export { InputError } from "../base/input-error";
export { requireWithinLimit } from "../base/limits";
export { decodeText } from "../files/decode";

/**
 * Arguments from names and text. A name may be an argument's or an option's; one that comes more
 * than once gives a list, and so does a JSON array. A workbook's rows pass as they are.
 */
export function argumentsFromText(
  declaration: CatalogFunction,
  pairs: Iterable<readonly [name: string, text: unknown]>,
): Record<string, unknown> {
  const argumentNames = Object.keys(declaration.arguments);
  const optionNames = Object.keys(declaration.arguments.options?.options ?? {});
  const known = [...argumentNames, ...optionNames];
  const texts = new Map<string, unknown[]>();
  for (const [written, text] of pairs) {
    const name = findName(written, known);
    if (name === undefined) {
      const hint = didYouMean(written, known) || ` It takes ${signature(declaration)}.`;
      const reason = `${declaration.name} has no argument or option ${show(written)}.${hint}`;
      throw new InputError(reason, { argument: written });
    }
    texts.set(name, [...(texts.get(name) ?? []), text]);
  }

  const given: Record<string, unknown> = {};
  const optionRows: unknown[][] = [];
  for (const [name, list] of texts) {
    const items = list.map(jsonOrText);
    if (name === "options") {
      const optionPairs = items.flatMap((item) => readOptionPairs(item, name));
      optionRows.push(...optionPairs.map((pair) => pair.flat()));
    } else if (argumentNames.includes(name)) given[name] = items.length > 1 ? items : items[0];
    else optionRows.push([name, ...items.flat()]);
  }
  return optionRows.length > 0 ? { ...given, options: optionRows } : given;
}

/** A cell with no value is left empty. */
export function replyToCsv({ result }: CatalogFunction, reply: Reply): string {
  return writeCsv(withoutGaps(replyToRows(result.kind, reply)));
}

function jsonOrText(text: unknown): unknown {
  return typeof text === "string" && /^\s*[[{]/.test(text) ? (parseJson(text) ?? text) : text;
}
