import { type Cell, isCell } from "../cells";

/** A table's rows or records, any of which can be had without parsing the others. */
export interface IndexedList {
  readonly length: number;
  /** As `toGrid` takes them. */
  items(indices: readonly number[]): unknown[];
  /**
   * Reads one column. It gives null where an item has no such cell, or is no row or record.
   *
   * @param place A position in a row, or the key of a record.
   */
  cellReader(place: number | string): (index: number) => Cell;
}

/** A list that is still text, and is parsed only if it is within the limits. */
export abstract class UnreadList implements IndexedList {
  abstract readonly length: number;
  abstract items(indices: readonly number[]): unknown[];
  abstract cellReader(place: number | string): (index: number) => Cell;
  /** @throws InputError if the text is at fault. */
  abstract parse(): unknown[];
}

/** A list that is parsed already. */
export function indexArray(list: readonly unknown[]): IndexedList {
  return {
    length: list.length,
    items: (indices) => indices.map((index) => list[index]),
    cellReader: (place) => (index) => {
      const item = list[index] as Partial<Record<number | string, unknown>> | Cell;
      const cell = typeof item === "object" ? item?.[place] : null;
      return isCell(cell) ? cell : null;
    },
  };
}
