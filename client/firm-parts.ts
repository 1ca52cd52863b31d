import { type Cell, detached, isBlankOrZero, isErrorCell, nameKey } from "../shared/base/cells";
import type { Layout, PartCall } from "../shared/engine/parts";
import type { Call } from "../shared/engine/reply";
import type { Row } from "../shared/tables/column";
import { TellingRows } from "../shared/tables/telling-rows";

// Cuts a long table by firm, so that each part of a call carries only its own rows.

/** A table that can be read from its start any number of times, and need not be in memory. */
export interface LongTable {
  argument: string;
  /** As in `Grid`. */
  firstRow: 0 | 1;
  rows(): Iterable<readonly Cell[]>;
}

/** Holds each part's rows until it is sent. */
export interface RowStore {
  add(part: number, row: Row): void;
  /** In the order that they were added. */
  rowsOf(part: number): Row[];
}

export interface Parts {
  count: number;
  /** Made only when it is to be sent. */
  callOf(index: number): PartCall;
}

/** Long enough to be worth a request, and short enough to send again. */
const PART_SECONDS = 2;

/** These keep a request and its reply to a few megabytes. */
const MAX_ROWS_IN_PART = 50_000;
const MAX_CELLS_IN_PART = 500_000;

/** More than the server searches for a header. */
const HEAD_ROWS = 60;

/** The call that asks where the table's header and firms are, and what its rows cost. */
export function layoutCall(call: Call, table: LongTable): PartCall {
  const head: (readonly Cell[])[] = [];
  let rowsLeft = table.firstRow === 0 ? 1 : HEAD_ROWS;
  for (const cells of table.rows()) {
    head.push(cells);
    if (rowsLeft < HEAD_ROWS || !cells.every(isBlankOrZero)) rowsLeft--;
    if (rowsLeft === 0) break;
  }
  return { ...call, arguments: { ...call.arguments, [table.argument]: head }, part: "layout" };
}

/** Reads the table twice: to weigh its firms, and to deal out their rows. Undefined if it is one part. */
export function firmParts(
  call: Call,
  table: LongTable,
  layout: Layout,
  store: RowStore,
): Parts | undefined {
  const { firmColumn } = layout;
  if (firmColumn === null) return undefined;
  const header = headerOf(table, layout);
  const telling = new TellingRows(header);
  const sizes: number[] = [];
  const survey = new FirmNumbers(firmColumn);
  forEachRow(table, layout, (cells) => {
    const firm = survey.of(cells);
    sizes[firm] = (sizes[firm] ?? 0) + 1;
    telling.see(cells);
    // Beside a named firm, a blank name is an error, and not a table of one firm.
    if (!isBlankOrZero(cells[firmColumn])) telling.keep("a firm", cells);
  });
  const partOfFirm = assignParts(sizes, layout, header.length);
  const count = (partOfFirm.at(-1) ?? 0) + 1;
  if (count < 2 || !survey.hasNames) return undefined;

  const firms = new FirmNumbers(firmColumn);
  forEachRow(table, layout, (cells, number) =>
    store.add(partOfFirm[firms.of(cells)], { cells, number }),
  );
  const examples = telling.rows;
  return {
    count,
    callOf(index) {
      const own = store.rowsOf(index);
      const rows = [header, ...examples, ...own.map(({ cells }) => cells)];
      return {
        function: call.function,
        arguments: { ...call.arguments, [table.argument]: rows },
        part: { rowNumbers: own.map(({ number }) => number) },
      };
    },
  };
}

export function memoryStore(): RowStore {
  const parts: Row[][] = [];
  return { add: (part, row) => (parts[part] ??= []).push(row), rowsOf: (part) => parts[part] };
}

/** Numbers firms in order of first appearance, as the result has them. A row with no name is its own. */
class FirmNumbers {
  private readonly byName = new Map<string, number>();
  private count = 0;
  private lastCell: Cell = null;
  private lastNumber = 0;

  constructor(private readonly column: number) {}

  get hasNames(): boolean {
    return this.byName.size > 0;
  }

  of(cells: readonly Cell[]): number {
    const cell = cells[this.column];
    if (isBlankOrZero(cell) || isErrorCell(cell)) return this.count++;
    if (cell === this.lastCell) return this.lastNumber;
    const key = nameKey(String(cell));
    let number = this.byName.get(key);
    if (number === undefined) this.byName.set(detached(key), (number = this.count++));
    this.lastCell = cell;
    return (this.lastNumber = number);
  }
}

/** Runs of firms, each as long as a part may be. A firm is never cut. */
function assignParts(sizes: readonly number[], layout: Layout, width: number): number[] {
  const maxRows = Math.min(MAX_ROWS_IN_PART, MAX_CELLS_IN_PART / width);
  let [part, filled] = [0, 0];
  return sizes.map((rows) => {
    const seconds = layout.secondsPerFirm + rows * layout.secondsPerRow;
    const share = Math.max(seconds / PART_SECONDS, rows / maxRows);
    if (filled > 0 && filled + share > 1) [part, filled] = [part + 1, 0];
    filled += share;
    return part;
  });
}

function headerOf(table: LongTable, { headerRow }: Layout): readonly Cell[] {
  let index = 0;
  for (const cells of table.rows()) if (index++ === headerRow) return cells;
  return [];
}

/** Visits the rows below the header that are not blank, each with its number in the table. */
function forEachRow(
  table: LongTable,
  { headerRow }: Layout,
  visit: (cells: readonly Cell[], number: number) => void,
): void {
  let index = 0;
  for (const cells of table.rows()) {
    if (index > headerRow && !cells.every(isBlankOrZero)) visit(cells, index + table.firstRow);
    index++;
  }
}
