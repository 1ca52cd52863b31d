import type { Cell } from "../cells";
import { UnreadList } from "../outline/indexed-list";
import { Places } from "../outline/places";
import { type WorkbookContext, readSheetCells } from "./sheet-cells";

const ROW_NUMBER = /^<row [^>]*?r="(\d+)"/;
const UNADDRESSED_CELL = /<c(?! r=")[ >]/;

/** Where a sheet's last value ends, or −1. Rows below it may be stored for their formats alone. */
export function lastValueEnd(xml: string): number {
  const lastNumber = xml.lastIndexOf("</v>");
  const lastText = xml.slice(lastNumber + 1).lastIndexOf("</is>");
  return lastText < 0 ? lastNumber : lastNumber + 1 + lastText;
}

/** The rows that a long sheet stores, found by their tags. Parsing them all takes seconds. */
export class SheetList extends UnreadList {
  readonly length: number;
  private readonly starts: Uint32Array;

  /** @param parse Reads the whole workbook. */
  constructor(
    private readonly xml: string,
    private readonly context: WorkbookContext,
    readonly parse: () => Cell[][],
  ) {
    super();
    const starts = new Places();
    const end = lastValueEnd(xml);
    for (let at = xml.indexOf("<row"); at >= 0 && at < end; at = xml.indexOf("<row", at + 1)) {
      starts.push(at);
    }
    this.length = starts.length;
    starts.push(xml.indexOf("</row>", end) + "</row>".length);
    this.starts = starts.all;
  }

  items(indices: readonly number[]): Cell[][] {
    return indices.map((index) => this.cellsOf(this.rowAt(index)));
  }

  cellReader(place: number | string): (index: number) => Cell {
    const letters = columnLetters(Number(place));
    const known = new Map<string, Cell>();
    return (index) => {
      const row = this.rowAt(index);
      const number = ROW_NUMBER.exec(row)?.[1];
      const opening = `<c r="${letters}${number}"`;
      const start = row.indexOf(opening);
      if (start < 0) {
        const isBlank = number !== undefined && !UNADDRESSED_CELL.test(row);
        return isBlank ? null : (this.cellsOf(row)[Number(place)] ?? null);
      }
      if (row[row.indexOf(">", start) - 1] === "/") return null;
      // Without its address, one cell's text is that of thousands.
      const text = row.slice(start + opening.length, row.indexOf("</c>", start));
      let cell = known.get(text);
      if (cell === undefined) known.set(text, (cell = this.cellsOf(`<row><c${text}</c></row>`)[0]));
      return cell ?? null;
    };
  }

  private rowAt(index: number): string {
    return this.xml.slice(this.starts[index], this.starts[index + 1]);
  }

  private cellsOf(row: string): Cell[] {
    const { columns, values } = readSheetCells(row, this.context);
    const cells = new Array<Cell>(columns.at(-1) ?? 0).fill(null);
    values.forEach((value, index) => (cells[columns[index] - 1] = value));
    return cells;
  }
}

/** A, B … Z, AA, from 0. */
function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}
