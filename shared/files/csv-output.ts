import { stringify } from "csv-stringify/sync";
import type { Cell } from "../base/cells";

/** CSV in which text that a spreadsheet would run as a formula stays text. */
export function writeCsv(rows: readonly (readonly Cell[])[], delimiter = ","): string {
  return stringify(rows as Cell[][], {
    delimiter,
    escape_formulas: true,
    quoted_match: /[;\t\r]/,
    cast: { boolean: (value) => (value ? "TRUE" : "FALSE") },
  });
}
