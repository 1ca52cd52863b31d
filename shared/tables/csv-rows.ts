// What can be known of CSV text without a parser, which takes ten times as long.

const QUOTE = '"'.charCodeAt(0);
const LINE_FEED = "\n".charCodeAt(0);
const RETURN = "\r".charCodeAt(0);
const SPACE = " ".charCodeAt(0);

export interface Dialect {
  /** One character. */
  separator: string;
  /** Whether white space at the start of a cell is dropped. */
  trimsStart: boolean;
}

/** How many rows the text has. A line break inside a quoted cell ends none. */
export function countRows(text: string, { separator, trimsStart }: Dialect): number {
  const separatorCode = separator.charCodeAt(0);
  let rows = 0;
  let rowStart = 0;
  let isCellStart = true;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || code === RETURN) {
      if (code === RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
      rows++;
      rowStart = at + 1;
      isCellStart = true;
    } else if (code === separatorCode) {
      isCellStart = true;
    } else if (isCellStart) {
      if (code === QUOTE) at = closingQuote(text, at);
      isCellStart = trimsStart && mayBeSpace(code) && text[at].trim() === "";
    }
  }
  return isRow(text.slice(rowStart), trimsStart) ? rows + 1 : rows;
}

/** The rows of text that has no quotation marks, as csv-parse would give them. */
export function splitUnquoted(text: string, { separator, trimsStart }: Dialect): string[][] {
  const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  if (!isRow(lines[lines.length - 1], trimsStart)) lines.pop();

  let above: string[] = [];
  const cells: string[] = [];
  return lines.map((line) => {
    let count = 0;
    for (let start = 0; start <= line.length; count++) {
      const found = line.indexOf(separator, start);
      const end = found < 0 ? line.length : found;
      const written = line.slice(start, end);
      const cell = trimsStart && mayBeSpace(line.charCodeAt(start)) ? written.trimStart() : written;
      // A firm, a date or a debt mostly repeats the cell above, and one string can serve both.
      cells[count] = cell === above[count] ? above[count] : cell;
      start = end + 1;
    }
    return (above = cells.slice(0, count));
  });
}

/** A doubled mark stands for itself. A cell that is never closed runs to the end. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at;
}

function mayBeSpace(code: number): boolean {
  return code <= SPACE || code > 0x7f;
}

/** Whether what follows the last line break counts as a row. */
function isRow(lastLine: string, trimsStart: boolean): boolean {
  return (trimsStart ? lastLine.trimStart() : lastLine) !== "";
}
