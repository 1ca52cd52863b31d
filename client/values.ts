import type { Cell, Problem, Reply, SavedModel } from "../shared/engine/reply";

export type { Cell, Problem };

/** One value, a list (which stands for a column), or rows. */
export type Cells = Cell | readonly Cell[] | readonly (readonly Cell[])[];

/** Records, rows with a header, or CSV text. */
export type Table = readonly object[] | string;

/** A fit's result. Pass it on, or save it as JSON, unchanged. */
export type Model = SavedModel;

/** In the shape of the arguments, with null where a cell's input was bad. */
export type Values<Value> = Value | (Value | null)[] | (Value | null)[][];

export interface TypedReply<Result> extends Reply {
  result: Result;
}

/** A call that failed as a whole. A bad row does not throw: it is in the reply's `errors`. */
export class CreditCellsError extends Error {
  override readonly name = "CreditCellsError";

  constructor(readonly problem: Problem) {
    super(problem.detail);
  }
}
