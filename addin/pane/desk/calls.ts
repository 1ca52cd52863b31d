import { useMemo, useRef } from "preact/hooks";
import type { FunctionHelp } from "../../../shared/engine/help";
import type { Problem, Reply, TableRecord } from "../../../shared/engine/reply";
import type { Phrase } from "../../language/language";
import { type OwnOptions, optionsText } from "../../layouts/options";
import { type Calculation, type Given, useCalculation } from "../calculation";
import { helpOf, usePane } from "../context";
import { type Slot, type Tables } from "../desk-state";

/** A call of the catalogue, as a view asks for it. */
export interface Request {
  /** By argument, the desk's table that fills it. The first is the main one. */
  tables?: Record<string, Slot>;
  values?: Given;
  options?: OwnOptions;
  /** Shown beside the progress bar. */
  label?: Phrase;
  /** For a call that follows a slider or typing. Its last result stays, dimmed, until the next. */
  isQuick?: boolean;
}

export interface DeskCall {
  help: FunctionHelp;
  request?: Request;
  calculation: Calculation;
  reply?: Reply;
  /** The reply's rows, or none. */
  records: readonly TableRecord[];
  /** Whether the reply is of earlier arguments. */
  isStale: boolean;
  problem?: Problem;
}

const NO_RECORDS: readonly TableRecord[] = [];

/** @param request Undefined while the view lacks something that the call needs. */
export function useCall(name: string, request: Request | undefined): DeskCall {
  const pane = usePane();
  const help = helpOf(pane, name);
  const given = useSameObject(name, request && argumentsOf(help, request, pane.desk.tables));
  const calculation = useCalculation(
    request?.isQuick ? pane.quickWorker : pane.worker,
    help,
    given,
  );

  const answer = calculation.state === "done" ? calculation.answer : undefined;
  const problem = answer && "error" in answer ? answer.error : undefined;
  const fresh = answer && "result" in answer ? answer : undefined;
  const brief = calculation.state === "done" ? calculation.brief : undefined;
  const rows = useMemo(
    () => (fresh && help.result === "table" ? withOwnNotes(fresh, brief) : NO_RECORDS),
    [fresh],
  );
  const last = useRef({ reply: fresh, records: rows });
  const isStale = calculation.state === "running" && request?.isQuick === true;
  if (!isStale) last.current = { reply: fresh, records: rows };
  const { reply, records } = last.current;
  return { help, request, calculation, reply, records, isStale, problem };
}

/** A formula's first note ends with the call's warnings, which here would seem to be that row's. */
function withOwnNotes({ result }: Reply, brief = ""): readonly TableRecord[] {
  const records = result as TableRecord[];
  const note = String(records[0]?.note ?? "");
  // A long note is cut short, so only the start of the warnings is sure to be there.
  const start = brief ? note.indexOf(brief.slice(0, 100)) : -1;
  return start < 0
    ? records
    : records.with(0, { ...records[0], note: note.slice(0, start).trim() });
}

/** The table that a refusal is about, or else the call's main one. */
export function slotAtFault({ request, problem }: DeskCall): Slot | undefined {
  const slots = request?.tables ?? {};
  return slots[problem?.argument ?? ""] ?? Object.values(slots)[0];
}

function argumentsOf(help: FunctionHelp, request: Request, tables: Tables): Given {
  const sources = Object.entries(request.tables ?? {}).flatMap(([argument, slot]) => {
    const source = tables[slot];
    return source ? { argument, source } : [];
  });
  const options = optionsText(
    help,
    sources.map(({ source }) => source),
    request.options,
  );
  return {
    ...request.values,
    ...Object.fromEntries(sources.map(({ argument, source }) => [argument, source.value])),
    ...(options && { options }),
  };
}

/** By function, the arguments of its recent calls, whose results `useCalculation` still holds. */
const recentCalls = new Map<string, Given[]>();
const MAX_RECENT_CALLS = 6;

/** Lists up to this long are compared by their contents, and longer ones by identity. */
const MAX_COMPARED = 100;

/** Gives one object for equal arguments, so that nothing is calculated twice. */
function useSameObject(name: string, given: Given | undefined): Given | undefined {
  const own = useRef<Given>(undefined);
  if (given === undefined) return undefined;
  if (own.current && isSameCall(own.current, given)) return own.current;
  const recent = recentCalls.get(name) ?? [];
  const known = recent.find((other) => isSameCall(other, given)) ?? given;
  const others = recent.filter((other) => other !== known);
  recentCalls.set(name, [known, ...others].slice(0, MAX_RECENT_CALLS));
  return (own.current = known);
}

function isSameCall(a: Given, b: Given): boolean {
  const isShort = (value: unknown): boolean => Array.isArray(value) && value.length <= MAX_COMPARED;
  const isSame = (x: unknown, y: unknown): boolean =>
    x === y || (isShort(x) && isShort(y) && JSON.stringify(x) === JSON.stringify(y));
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}
