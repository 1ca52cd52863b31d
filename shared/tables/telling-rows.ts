import { type Cell, detached } from "../base/cells";
import { dayOfSerial } from "../files/serial-dates";
import { calendarDate } from "../market/dates";
import { dateOrdersIn, isLikelySerial, rulesOutYearFirst } from "./dates";
import { readHeader } from "./headers";
import { decimalMarkOf } from "./numbers";

/** Whole numbers say nothing of how a table is written, and these decimals only that it uses points. */
const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;

/** Enough for every date of a century, or every firm of an exchange. */
const MAX_REMEMBERED = 100_000;

/**
 * The few rows that settle how a whole table is read: in each column, the first to prove a date order
 * or a decimal mark, and the largest value under a header that says percent. Any rows of the table are
 * read beside these just as they are in the whole.
 */
export class TellingRows {
  private readonly byClue = new Map<string, readonly Cell[]>();
  private readonly columns: {
    isPercent: boolean;
    hasPoint: boolean;
    largest: number[];
    seen: Set<Cell>;
  }[];

  constructor(header: readonly Cell[]) {
    this.columns = header.map((cell) => ({
      isPercent: readHeader(cell).unit === "percent",
      hasPoint: false,
      largest: [0, 0],
      seen: new Set(),
    }));
  }

  get rows(): (readonly Cell[])[] {
    const distinct = new Map([...this.byClue.values()].map((row) => [JSON.stringify(row), row]));
    return [...distinct.values()];
  }

  see(cells: readonly Cell[]): void {
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      // Cells beyond the header spoil their row, but are still among those that settle the table.
      const column = this.columns[Math.min(index, this.columns.length - 1)];
      if (column.isPercent && cells.length <= this.columns.length) this.seeSize(cells, index);
      const isSilent =
        typeof cell === "string"
          ? PLAIN_DECIMAL.test(cell) && (column.hasPoint || !cell.includes("."))
          : !isLikelySerial(cell);
      if (isSilent || column.seen.has(cell)) continue;
      if (column.seen.size < MAX_REMEMBERED / this.columns.length) column.seen.add(detached(cell));
      for (const clue of cluesIn(cell)) {
        column.hasPoint ||= clue === "point" && index < this.columns.length;
        this.keep(`${index} ${clue}`, cells);
      }
    }
  }

  /** Keeps the first row that shows something. */
  keep(clue: string, cells: readonly Cell[]): void {
    if (!this.byClue.has(clue)) this.byClue.set(clue, detached(cells));
  }

  /** The decimal mark is not known yet, so the largest value is kept for either. */
  private seeSize(cells: readonly Cell[], index: number): void {
    const { largest } = this.columns[index];
    const text = String(cells[index]);
    [text, text.replace(",", ".")].forEach((spelling, mark) => {
      const size = Math.abs(Number(spelling));
      if (!(size > largest[mark] && size < Infinity)) return;
      largest[mark] = size;
      this.byClue.set(`${index} largest ${mark}`, detached(cells));
    });
  }
}

function cluesIn(cell: Cell): string[] {
  if (isLikelySerial(cell)) {
    const isPastTwelfth = ([1900, 1904] as const).map(
      (system) => calendarDate(dayOfSerial(cell, system) ?? 0).day > 12,
    );
    return [`serial ${isPastTwelfth.join()}`];
  }
  return [
    ...dateOrdersIn([cell]),
    ...(rulesOutYearFirst([cell]) ? ["year last"] : []),
    ...[decimalMarkOf([cell]) ?? []].flat(),
  ];
}
