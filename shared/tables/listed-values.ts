import { type Cell, isBlank } from "../base/cells";
import { type InputError, asInputError } from "../base/input-error";
import { requireWithinLimit } from "../base/limits";

/** What a list such as tenors or levels holds. */
export interface ListKind {
  /** As a refusal counts them: "tenors in a curve". */
  what: string;
  most: number;
  isHeader: (first: Cell) => boolean;
  read: (cell: Cell) => number;
}

/** Each value, or the reason that it cannot be used. Blanks and a header are passed over. */
export function readListedValues(
  cells: readonly Cell[],
  argument: string,
  { what, most, isHeader, read }: ListKind,
): (number | InputError)[] {
  const filled: number[] = [];
  cells.forEach((cell, index) => {
    if (!isBlank(cell) && !(index === 0 && isHeader(cell))) filled.push(index);
  });
  requireWithinLimit(filled.length, most, what, argument);
  return filled.map((index) => {
    try {
      return read(cells[index]);
    } catch (error) {
      return asInputError(error).at(cells.length > 1 ? { argument, row: index + 1 } : { argument });
    }
  });
}
