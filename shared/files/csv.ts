import { InputError } from "../base/input-error";
import { LIMITS } from "../base/limits";

// On a million rows, csv-parse takes several times as long as this parser, and longer than a
// refusal may. The tests hold the two to the same cells.

/** In order of preference on a tie: a comma may be a decimal mark, and the others cannot. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 200_000;
const LONGEST_ROW = 10_000_000;

const [SPACE, QUOTE, LINE_FEED, RETURN] = Array.from(' "\n\r', (character) =>
  character.charCodeAt(0),
);
const LAST_ASCII = 0x7f;

export interface Dialect {
  /** One character. */
  separator: string;
  /** Whether white space at the start of a cell is dropped. */
  trimsStart: boolean;
}

/** The rows of CSV or TSV text. Blank lines are kept, so rows are numbered as in a spreadsheet. */
export function parseCsv(text: string, argument: string): string[][] {
  const { body, dialect } = opening(text);
  return splitRows(body, dialect, argument);
}

/** The same rows one at a time, however many, from text in chunks. The first chunk sets the dialect. */
export function* csvRows(chunks: Iterable<string>, argument: string): Generator<string[]> {
  let dialect: Dialect | undefined;
  let rest = "";
  let count = 0;
  for (const chunk of chunks) {
    let text = rest + chunk;
    if (!dialect) ({ body: text, dialect } = opening(text));
    const reader = new CellReader(text, dialect, argument);
    let rowStart = 0;
    // A row that reaches the end of a chunk may go on in the next.
    for (let cells = reader.readRow(); cells && reader.at < text.length; cells = reader.readRow()) {
      rowStart = reader.at;
      count++;
      yield cells;
    }
    rest = text.slice(rowStart);
    if (rest.length > LONGEST_ROW) throw unclosedQuote(argument, count + 1);
  }
  const reader = dialect && new CellReader(rest, dialect, argument);
  if (!reader?.hasRow()) return;
  const last = reader.readRow();
  if (last === undefined) throw unclosedQuote(argument, count + 1);
  yield last;
}

function opening(text: string): { body: string; dialect: Dialect } {
  // Excel reads the separator from a first line such as "sep=;".
  const declared = /^\ufeff?sep=(.)[\r\n]/i.exec(text)?.[1];
  const body = text.replace(declared ? /^.*(\r\n?|\n)/ : /^\ufeff/, "");
  const separator = declared ?? detectSeparator(text);
  return { body, dialect: { separator, trimsStart: !text.includes("\t") } };
}

/** @throws InputError as soon as there are too many rows or columns. */
export function splitRows(text: string, dialect: Dialect, argument: string): string[][] {
  const reader = new CellReader(text, dialect, argument);
  const rows: string[][] = [];
  while (reader.hasRow()) {
    if (rows.length > LIMITS.tableRows) throw tooMany("rows", argument);
    const cells = reader.readRow();
    if (cells === undefined) throw unclosedQuote(argument, rows.length + 1);
    rows.push(cells);
  }
  return rows;
}

class CellReader {
  at = 0;
  /** Until they are overwritten, these are the cells of the row above. */
  private readonly cells: string[] = [];
  private readonly separator: number;
  private readonly trimsStart: boolean;

  constructor(
    private readonly text: string,
    dialect: Dialect,
    private readonly argument: string,
  ) {
    this.separator = dialect.separator.charCodeAt(0);
    this.trimsStart = dialect.trimsStart;
  }

  /** White space after the last line break is no row. */
  hasRow(): boolean {
    this.passPadding();
    return this.at < this.text.length;
  }

  /** The next row, or undefined if a quotation mark in it is never closed. */
  readRow(): string[] | undefined {
    const { cells } = this;
    let count = 0;
    do {
      if (count === LIMITS.tableColumns) throw tooMany("columns", this.argument);
      const cell = this.readCell();
      if (cell === undefined) return undefined;
      // A firm, a date or a debt mostly repeats the cell above, and one string can serve both.
      if (cell !== cells[count]) cells[count] = cell;
      count++;
    } while (this.passSeparator());
    return cells.slice(0, count);
  }

  private readCell(): string | undefined {
    const { text } = this;
    this.passPadding();
    if (text.charCodeAt(this.at) !== QUOTE) return this.readToCellEnd();

    // Inside quotes, a doubled mark stands for itself.
    let closing = text.indexOf('"', this.at + 1);
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    if (closing < 0) return undefined;
    const quoted = text.slice(this.at + 1, closing).replaceAll('""', '"');
    this.at = closing + 1;
    // In a cell such as "Big" Bank, the marks are part of the name.
    const rest = this.readToCellEnd();
    return rest === "" ? quoted : `"${quoted}"${rest}`;
  }

  /** Steps past what ends a cell. True if that is a separator, and false if it ends the row. */
  private passSeparator(): boolean {
    const code = this.text.charCodeAt(this.at++);
    if (code === RETURN && this.text.charCodeAt(this.at) === LINE_FEED) this.at++;
    return code === this.separator;
  }

  private readToCellEnd(): string {
    const { text, at: start } = this;
    let end = start;
    while (end < text.length && !this.endsCell(text.charCodeAt(end))) end++;
    this.at = end;
    return text.slice(start, end);
  }

  private passPadding(): void {
    const { text } = this;
    for (; this.trimsStart && this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code > SPACE && code <= LAST_ASCII) return;
      if (this.endsCell(code) || text[this.at].trim() !== "") return;
    }
  }

  private endsCell(code: number): boolean {
    return code === this.separator || code === LINE_FEED || code === RETURN;
  }
}

function tooMany(what: "rows" | "columns", argument: string): InputError {
  const [limit, fix] =
    what === "rows"
      ? [LIMITS.tableRows, "Split the work into parts."]
      : [LIMITS.tableColumns, "Check the file's line ends, or remove columns."];
  const reason = `The limit is ${limit.toLocaleString("en-US")} ${what} in a table, and this one has more.`;
  return new InputError(`${reason} ${fix}`, { argument }, "too-large");
}

function unclosedQuote(argument: string, row: number): InputError {
  return new InputError(
    "the CSV cannot be read from here on. Look for a quotation mark that is not closed.",
    { argument, row },
    "unreadable",
  );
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
