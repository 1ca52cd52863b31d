import { CsvError, parse } from "csv-parse/sync";
import { type Dialect, cellAt, countRows, hasWiderLine, lineAt, splitUnquoted } from "./csv-rows";
import { InputError } from "./input-error";
import { LIMITS, requireFewRows } from "./limits";
import type { IndexedList } from "./outline/indexed-list";
import { Places } from "./outline/places";

/** In order of preference on a tie: a comma may be a decimal mark, and the others cannot. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 200_000;

/** The rows of CSV or TSV text. Blank lines are kept, so rows are numbered as in a spreadsheet. */
export function parseCsv(text: string, argument: string): string[][] {
  const { body, dialect } = withDialect(text);
  requireFewRows(countRows(body, dialect) - 1, argument);
  return parseRows(body, dialect, argument);
}

/** Finds the rows that `parseCsv` would give, in a tenth of the time. */
export function indexCsv(text: string, argument: string): IndexedList {
  const { body, dialect } = withDialect(text);
  const places = new Places();
  const length = countRows(body, dialect, (start) => {
    if (places.length <= LIMITS.tableRows) places.push(start);
  });
  requireFewRows(length - 1, argument);
  const starts = places.all;
  // With one kind of line end, or a lone \r could join the \n of a blank line after it.
  const lineOf = (index: number): string => `${lineAt(body, starts[index], dialect)}\n`;
  return {
    length,
    items: (indices) => parseRows(indices.map(lineOf).join(""), dialect, argument),
    cellReader: (place) => (index) => cellAt(body, starts[index], Number(place), dialect),
  };
}

/** The text without a byte-order mark, and without a first line such as Excel's "sep=;". */
function withDialect(text: string): { body: string; dialect: Dialect } {
  const declared = /^\ufeff?sep=(.)[\r\n]/i.exec(text)?.[1];
  return {
    body: text.replace(declared ? /^.*(\r\n?|\n)/ : /^\ufeff/, ""),
    dialect: { separator: declared ?? detectSeparator(text), trimsStart: !text.includes("\t") },
  };
}

function parseRows(body: string, dialect: Dialect, argument: string): string[][] {
  if (hasWiderLine(body, dialect, LIMITS.tableColumns - 1)) {
    const limit = LIMITS.tableColumns.toLocaleString("en-US");
    const reason = `The limit is ${limit} columns in a table. Check the file's line ends, or remove columns.`;
    throw new InputError(reason, { argument }, "too-large");
  }
  if (!body.includes('"')) return splitUnquoted(body, dialect);
  try {
    return parse(body, {
      delimiter: dialect.separator,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: dialect.trimsStart,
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
