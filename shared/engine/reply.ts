import type { InputErrorCode, Place } from "../base/input-error";
import type { RowError } from "../base/report";

// What travels between the add-in, its worker and the API. The add-in's page loads this file, so
// it must not pull in the mathematics.

export { type Cell, isBlank, isBlankOrZero, shorten } from "../base/cells";
export { LIMITS } from "../base/limits";
export { NO_WARNINGS, isModelTable, parseJson } from "./model-table";
export type { SavedModel } from "./saved-model";

export type ResultKind = "values" | "values-across" | "table" | "model";

/** Null where there is no value. Never NaN or infinite. */
export type ResultValue = number | string | null;

export type TableRecord = Record<string, ResultValue>;

export interface Call {
  function: string;
  arguments: Record<string, unknown>;
}

/** The answer to a call that did not fail as a whole. */
export interface Reply {
  result: unknown;
  errors: RowError[];
  warnings: string[];
  /** Present when the caller asked for a table without its header row. */
  header?: false;
}

export type ProblemCode =
  InputErrorCode | "no-key" | "wrong-method" | "internal" | "busy" | "wrong-host";

/** RFC 9457. */
export interface Problem extends Place {
  title: string;
  status: number;
  code: ProblemCode;
  detail: string;
}

export type Answer = Reply | { error: Problem };

/** Only the local host answers busy and wrong-host. */
export const PROBLEM_STATUSES: Record<ProblemCode, [status: number, title: string]> = {
  unreadable: [400, "Bad Request"],
  "no-key": [401, "Unauthorized"],
  "not-found": [404, "Not Found"],
  "wrong-method": [405, "Method Not Allowed"],
  "too-large": [413, "Content Too Large"],
  "batch-full": [413, "Content Too Large"],
  "wrong-host": [421, "Misdirected Request"],
  "bad-value": [422, "Unprocessable Content"],
  ambiguous: [422, "Unprocessable Content"],
  "no-solution": [422, "Unprocessable Content"],
  busy: [429, "Too Many Requests"],
  internal: [500, "Internal Server Error"],
};

export const PROBLEM_CODES = Object.keys(PROBLEM_STATUSES) as ProblemCode[];

export function problem(code: ProblemCode, detail: string, place: Place = {}): Problem {
  const [status, title] = PROBLEM_STATUSES[code];
  return { title, status, code, detail, ...place };
}
