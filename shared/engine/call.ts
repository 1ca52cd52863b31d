import * as z from "zod";
import { DeadlineError, checkDeadline, withDeadline } from "../base/deadline";
import { InputError, asInputError } from "../base/input-error";
import { LIMITS, requireWithinLimit } from "../base/limits";
import { type ReadColumn, Report } from "../base/report";
import { requireMapUsed } from "../tables/column-map";
import type { CatalogFunction } from "./definition";
import { WorthDividing } from "./division";
import { type Part, type PartReply, type Plan, noteWarnings } from "./parts";
import { readArguments } from "./read-arguments";
import { type Answer, type Problem, type Reply, type TableRecord, problem } from "./reply";
import { type Job, WorkBudget } from "./work-budget";

export type { ReadColumn };

/** Told of a failure that is our fault and not the input's. */
export type FaultListener = (fault: unknown) => void;

/** @throws InputError if there is no function of that name. */
type FunctionFinder = (name: string) => CatalogFunction;

export interface Listeners {
  onFault?: FaultListener;
  /** Told which columns the call read, even if it then failed. */
  onColumnsRead?: (columns: readonly ReadColumn[]) => void;
  /** Told of the warnings in brief, with which a table's first note ends. */
  onBrief?: (brief: string) => void;
}

/**
 * Runs a function on its arguments by name.
 *
 * @throws InputError or NoSolutionError if the call fails as a whole.
 */
export function callFunction(declaration: CatalogFunction, given: unknown): Reply {
  return withDeadline(LIMITS.deadlineSeconds, () =>
    replyTo(declaration, given, new Report(), { budget: new WorkBudget() }),
  );
}

interface CommonOptions {
  columns?: string[];
  header?: boolean;
  map?: string[];
}

function replyTo(
  declaration: CatalogFunction,
  given: unknown,
  report: Report,
  job: Job,
): Reply | PartReply {
  const values = readArguments(declaration, given);
  const output = declaration.run(values, report, job);
  const { columns, header, map } = (values.options ?? {}) as CommonOptions;
  requireMapUsed(map, report.mapEntriesUsed);
  const result = declaration.result.finish(output, report, columns);
  const reply: Reply = { result, errors: report.errors, warnings: report.warnings };
  if (header === false && declaration.result.kind === "table") reply.header = header;
  if (typeof job.part === "object") return { ...reply, remarks: report.remarks };
  if (declaration.result.kind === "table") noteWarnings(result as TableRecord[], report);
  return reply;
}

const PART = z.union([
  z.literal(["auto", "layout"]),
  z
    .strictObject({ index: z.int().min(0), count: z.int().max(LIMITS.partsOfCall) })
    .refine(({ index, count }) => index < count),
  z.strictObject({ rowsBefore: z.int().min(0) }),
  z.strictObject({
    rowNumbers: z.custom<number[]>(
      (numbers) =>
        Array.isArray(numbers) &&
        numbers.length > 0 &&
        numbers.every((each) => Number.isSafeInteger(each) && each > 0),
    ),
  }),
]);
const CALL = z.strictObject({
  function: z.string(),
  arguments: z.unknown(),
  part: PART.optional(),
});
const BATCH = z.strictObject({ calls: z.custom<unknown[]>(Array.isArray) });

/** Answers one call. It never throws. */
export function answerOne(
  find: FunctionFinder,
  call: unknown,
  listeners: Listeners = {},
): Answer | Plan {
  return withDeadline(LIMITS.deadlineSeconds, () =>
    answerWithin(find, new WorkBudget(), call, listeners),
  );
}

/** It never throws, so no call of a batch spoils another. */
function answerWithin(
  find: FunctionFinder,
  budget: WorkBudget,
  call: unknown,
  listeners: Listeners,
): Answer | Plan {
  const { data } = CALL.safeParse(call);
  const report = new Report();
  budget.startCall();
  try {
    checkDeadline();
    if (data === undefined) {
      const reason = 'A call must be {"function": "EDP", "arguments": {…}}, with nothing else.';
      throw new InputError(reason, {}, "unreadable");
    }
    const declaration = find(data.function);
    budget.requireRoom();
    requireDivisible(declaration, data.part);
    const reply = replyTo(declaration, data.arguments, report, { budget, part: data.part });
    budget.hold(valuesIn(reply));
    return reply;
  } catch (error) {
    if (error instanceof WorthDividing) return error.plan;
    return { error: problemOf(error, listeners.onFault) };
  } finally {
    listeners.onColumnsRead?.(report.columnsRead);
    listeners.onBrief?.(report.brief);
  }
}

/** Rows times columns, and the errors. A model counts as one. */
function valuesIn({ result, errors }: Reply): number {
  const rows: unknown[] = Array.isArray(result) ? result : [];
  const [first] = rows;
  const columns = typeof first === "object" && first !== null ? Object.keys(first).length : 1;
  return Math.max(1, rows.length * columns) + errors.length;
}

function requireDivisible({ name, division }: CatalogFunction, part: Part | undefined): void {
  if (part === undefined || part === "auto") return;
  const isByFirm = part === "layout" || "rowNumbers" in part;
  const suited = isByFirm ? ["firms"] : "index" in part ? ["table", "firms"] : ["rows"];
  if (division && suited.includes(division)) return;
  throw new InputError(`${name} does not divide into such parts. Remove part.`, {}, "unreadable");
}

export function answerMany(
  find: FunctionFinder,
  batch: unknown,
  onFault?: FaultListener,
): { results: (Answer | Plan)[] } {
  const { data } = BATCH.safeParse(batch);
  if (!data) {
    throw new InputError('A batch must be {"calls": […]}, with nothing else.', {}, "unreadable");
  }
  requireWithinLimit(data.calls.length, LIMITS.callsInBatch, "calls in a batch", "calls");
  const budget = new WorkBudget();
  return withDeadline(LIMITS.deadlineSeconds, () => ({
    results: data.calls.map((call) => answerWithin(find, budget, call, { onFault })),
  }));
}

export function problemOf(error: unknown, onFault?: FaultListener): Problem {
  if (error instanceof DeadlineError) {
    return problem(
      "too-large",
      `${error.message} Split it into parts, or ask for a smaller model.`,
    );
  }
  try {
    const { code, message, place } = asInputError(error);
    return problem(code, message, place);
  } catch (fault) {
    onFault?.(fault);
    return problem("internal", "CreditCells failed on this input. Please report it as a bug.");
  }
}
