import { NoSolutionError } from "./no-solution";

/**
 * Why input was refused. `ambiguous` always fails the whole call, since one option settles it.
 * `batch-full` is a call that the work budget allows, but not after the calls before it.
 */
export type InputErrorCode =
  | "unreadable"
  | "bad-value"
  | "ambiguous"
  | "no-solution"
  | "too-large"
  | "batch-full"
  | "not-found";

export interface Place {
  argument?: string;
  /** Counted from 1 as in the range or file, header included; for records, the record's number. */
  row?: number;
  /** A table's header, or a position counted from 1. */
  column?: string | number;
}

/** Input that cannot be used. The reason is a sentence that names the cause and the fix. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly reason: string,
    readonly place: Place = {},
    readonly code: InputErrorCode = "bad-value",
  ) {
    // A table may have a million bad rows, and nobody reads their stack traces.
    const tracing = Error as { stackTraceLimit?: number };
    const limit = tracing.stackTraceLimit;
    tracing.stackTraceLimit = 0;
    super(place.row === undefined ? reason : `${place.argument}, row ${place.row}: ${reason}`);
    tracing.stackTraceLimit = limit;
  }

  /** The same error, with whatever it did not know of its place filled in. */
  at(place: Place): InputError {
    return new InputError(this.reason, { ...place, ...this.place }, this.code);
  }
}

/** The error as the user's to mend. Any other kind is a fault of ours, and is thrown on. */
export function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (error instanceof NoSolutionError) return new InputError(error.message, {}, "no-solution");
  throw error;
}

/** For a result that is not finite. */
export function outOfRange(what: string): InputError {
  const reason = `${what} is too extreme to compute. Check the units of the inputs.`;
  return new InputError(reason, {}, "no-solution");
}

/** Runs a reader, and gives any InputError that it throws a place. */
export function readAt<Value>(place: Place, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error.at(place) : error;
  }
}
