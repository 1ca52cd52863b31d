import { CsvError, parse } from "csv-parse/sync";
import { countRows, hasWiderLine, splitUnquoted } from "./csv-rows";
import { InputError } from "./input-error";
import { LIMITS, requireWithinLimit } from "./limits";

/** In order of preference on a tie: a comma may be a decimal mark, and the others cannot. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 200_000;

/** The rows of CSV or TSV text. Blank lines are kept, so rows are numbered as in a spreadsheet. */
export function parseCsv(text: string, argument: string): string[][] {
  // Excel reads a first line such as "sep=;" as the separator.
  const declared = /^\ufeff?sep=(.)[\r\n]/i.exec(text)?.[1];
  const dialect = {
    separator: declared ?? detectSeparator(text),
    trimsStart: !text.includes("\t"),
  };
  const body = text.replace(declared ? /^.*(\r\n?|\n)/ : /^\ufeff/, "");
  requireWithinLimit(countRows(body, dialect) - 1, LIMITS.tableRows, "rows in a table", argument);
  if (hasWiderLine(body, dialect, LIMITS.tableColumns - 1)) {
    const limit = LIMITS.tableColumns.toLocaleString("en-US");
    const reason = `The limit is ${limit} columns in a table. Check the file's line ends, or remove columns.`;
    throw new InputError(reason, { argument }, "too-large");
  }
  if (!text.includes('"')) return splitUnquoted(body, dialect);
  try {
    return parse(text, {
      bom: true,
      delimiter: dialect.separator,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: dialect.trimsStart,
      from: declared ? 2 : 1,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1;
    throw new InputError(
      "the CSV cannot be read from here on. Look for a quotation mark that is not closed.",
      { argument, row },
      "unreadable",
    );
  }
}

/** The separator that splits the most lines into the same number of fields. */
function detectSeparator(text: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, "")
    .split(/[\r\n]+/, SAMPLE_LINES);
  const agreement = SEPARATORS.map((separator) => {
    const linesByCount = new Map<number, number>();
    for (const line of lines) {
      const count = line.split(separator).length;
      if (count > 1) linesByCount.set(count, (linesByCount.get(count) ?? 0) + 1);
    }
    return Math.max(0, ...linesByCount.values());
  });
  return SEPARATORS[agreement.indexOf(Math.max(...agreement))];
}
