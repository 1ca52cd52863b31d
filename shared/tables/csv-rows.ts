// What can be known of CSV text without a parser, which takes ten times as long.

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

/**
 * How many rows the text has. A line break inside a quoted cell ends none.
 *
 * @param onRow Told where each starts.
 */
export function countRows(text: string, dialect: Dialect, onRow?: (start: number) => void): number {
  const nextBreak = breakFinder(text);
  const nextQuote = finder(text, '"');
  let rows = 0;
  let rowStart = 0;
  for (let at = 0; at < text.length;) {
    const end = nextBreak(at);
    const quote = nextQuote(at);
    if (quote < end) {
      at = (opensCell(text, quote, dialect) ? closingQuote(text, quote) : quote) + 1;
      continue;
    }
    if (end === text.length) break;
    rows++;
    onRow?.(rowStart);
    at = rowStart = pastBreak(text, end);
  }
  if (!isRow(text.slice(rowStart), dialect)) return rows;
  onRow?.(rowStart);
  return rows + 1;
}

/** The row that starts here, without its line break. */
export function lineAt(text: string, rowStart: number, dialect: Dialect): string {
  let at = rowStart;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || code === RETURN) break;
    if (code === QUOTE && opensCell(text, at, dialect)) at = closingQuote(text, at);
  }
  return text.slice(rowStart, at);
}

/** One cell of the row that starts here, as csv-parse would give it; null if the row is shorter. */
export function cellAt(
  text: string,
  rowStart: number,
  position: number,
  dialect: Dialect,
): string | null {
  const separator = dialect.separator.charCodeAt(0);
  let [start, passed, isQuoted] = [rowStart, 0, false];
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator) {
      if (passed === position) break;
      passed++;
      start = at + 1;
    } else if (code === LINE_FEED || code === RETURN) {
      break;
    } else if (code === QUOTE && opensCell(text, at, dialect)) {
      at = closingQuote(text, at);
      isQuoted = passed === position;
    }
  }
  if (passed < position) return null;
  const written = text.slice(start, at);
  const cell = dialect.trimsStart ? written.trimStart() : written;
  return isQuoted ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** Whether a line has more than so many separators, quoted or not. */
export function hasWiderLine(text: string, { separator }: Dialect, most: number): boolean {
  const nextBreak = breakFinder(text);
  for (let start = 0; start < text.length;) {
    const end = nextBreak(start);
    if (end - start > most && text.slice(start, end).split(separator, most + 2).length > most + 1) {
      return true;
    }
    start = end + 1;
  }
  return false;
}

/** The rows of text that has no quotation marks, as csv-parse would give them. */
export function splitUnquoted(text: string, dialect: Dialect): string[][] {
  const nextBreak = breakFinder(text);
  const nextSeparator = finder(text, dialect.separator);
  const rows: string[][] = [];
  // Until they are overwritten, these are the cells of the row above.
  const cells: string[] = [];
  for (let start = 0; start < text.length;) {
    const rowEnd = nextBreak(start);
    if (rowEnd === text.length && !isRow(text.slice(start), dialect)) break;
    let count = 0;
    for (; start <= rowEnd; count++) {
      const end = Math.min(nextSeparator(start), rowEnd);
      const written = text.slice(start, end);
      const isPadded = dialect.trimsStart && mayBeSpace(text.charCodeAt(start));
      const cell = isPadded ? written.trimStart() : written;
      // A firm, a date or a debt mostly repeats the cell above, and one string can serve both.
      if (cell !== cells[count]) cells[count] = cell;
      start = end + 1;
    }
    rows.push(cells.slice(0, count));
    start = pastBreak(text, rowEnd);
  }
  return rows;
}

/**
 * Gives the next place of a character, or the text's length, for places that never go back. It
 * remembers, so a character that is rare or absent is not sought anew on every row.
 */
function finder(text: string, character: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = text.indexOf(character, from);
    if (found < 0) found = text.length;
    return found;
  };
}

function breakFinder(text: string): (from: number) => number {
  const nextFeed = finder(text, "\n");
  const nextReturn = finder(text, "\r");
  return (from) => Math.min(nextFeed(from), nextReturn(from));
}

function pastBreak(text: string, at: number): number {
  return text[at] === "\r" && text[at + 1] === "\n" ? at + 2 : at + 1;
}

/** Elsewhere in a cell, a quotation mark is an ordinary character. */
function opensCell(text: string, quote: number, { separator, trimsStart }: Dialect): boolean {
  for (let at = quote - 1; at >= 0; at--) {
    const before = text[at];
    if (before === separator || before === "\n" || before === "\r") return true;
    if (!trimsStart || before.trim() !== "") return false;
  }
  return true;
}

/** A doubled mark stands for itself. A cell that is never closed runs to the end. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at;
}

function mayBeSpace(code: number): boolean {
  return code <= SPACE || code > LAST_ASCII;
}

/** Whether what follows the last line break counts as a row. */
function isRow(lastLine: string, { trimsStart }: Dialect): boolean {
  return (trimsStart ? lastLine.trimStart() : lastLine) !== "";
}
