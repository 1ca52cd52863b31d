import { InputError } from "../shared/base/input-error";
import {
  type Divisible,
  type PartCall,
  type PartReply,
  type Plan,
  joinParts,
  rowParts,
} from "../shared/engine/parts";
import type { Answer, Call, Problem } from "../shared/engine/reply";
import { csvRows } from "../shared/files/csv";
import { gridOfItems } from "../shared/tables/grid";
import { type LongTable, type Parts, firmParts, layoutCall, memoryStore } from "./firm-parts";

/** Answers one call, in a request of its own if it is a part. */
export type CallSender = (call: PartCall, signal: AbortSignal) => Promise<Answer | Plan>;

export interface Progress {
  done: number;
  parts: number;
}

export interface DivisionSettings {
  /** How many parts may be under way at once. */
  parallel: number;
  signal?: AbortSignal;
  /** Told when a call turns out to divide, and as each part ends. */
  onProgress?: (progress: Progress) => void;
}

type Refusal = { error: Problem };

/** Browsers open six connections to a host, and other formulas need some. */
export const USUAL_PARALLEL = 4;

/** A table of firms of this size is cut at once. A smaller one is first offered whole. */
const LONG_TABLE_ROWS = 200_000;
export const LONG_TABLE_CHARACTERS = 8_000_000;

/** The answer to a call, the same whether or not it was large enough to be sent in parts. */
export async function answerInParts(
  call: Call,
  shape: Divisible,
  send: CallSender,
  settings: DivisionSettings,
): Promise<Answer> {
  const { signal = new AbortController().signal } = settings;
  const parts = await divide(call, shape, (own) => send(own, signal));
  if (!("callOf" in parts)) return parts;
  const replies: PartReply[] = [];
  const keep = (reply: PartReply, index: number): void => void (replies[index] = reply);
  const refusal = await sendAll(parts, send, { ...settings, signal }, keep);
  return refusal ?? joinParts(replies, shape.result);
}

/** The call's parts, or its answer if finding them out gave that. */
async function divide(
  call: Call,
  shape: Divisible,
  ask: (call: PartCall) => Promise<Answer | Plan>,
): Promise<Parts | Answer> {
  if (shape.division === undefined || shape.division === "rows") {
    const calls = shape.division && rowParts(call, shape);
    return calls
      ? { count: calls.length, callOf: (index) => calls[index] }
      : ((await ask(call)) as Answer);
  }

  const { name } = shape.parameters[0];
  const table = call.arguments[name];
  const isLong =
    (typeof table === "string" && table.length >= LONG_TABLE_CHARACTERS) ||
    (Array.isArray(table) && table.length >= LONG_TABLE_ROWS);
  const cutByFirm = (): Promise<Parts | Refusal | undefined> =>
    shape.division === "firms" ? cutInMemory(call, name, ask) : Promise.resolve(undefined);

  const atOnce = isLong ? await cutByFirm() : undefined;
  if (atOnce) return atOnce;
  const first = await ask({ ...call, part: "auto" });
  if (!("parts" in first)) return first as Answer;
  const count = first.parts;
  const shares: Parts = { count, callOf: (index) => ({ ...call, part: { index, count } }) };
  return (isLong ? undefined : await cutByFirm()) ?? shares;
}

/** Undefined for what cannot be read here, such as a workbook. The server then reads or refuses it. */
async function cutInMemory(
  call: Call,
  argument: string,
  ask: (call: PartCall) => Promise<Answer | Plan>,
): Promise<Parts | Refusal | undefined> {
  const table = unlessUnreadable(() => tableOf(call.arguments[argument], argument));
  const question = table && unlessUnreadable(() => layoutCall(call, table));
  if (!table || !question) return undefined;
  const plan = await ask(question);
  if (!("layout" in plan)) return "error" in plan ? plan : undefined;
  return unlessUnreadable(() => firmParts(call, table, plan.layout, memoryStore()));
}

function tableOf(value: unknown, argument: string): LongTable | undefined {
  if (typeof value === "string") {
    return { argument, firstRow: 1, rows: () => csvRows([value], argument) };
  }
  if (!Array.isArray(value)) return undefined;
  const { firstRow, rows } = gridOfItems(value, argument);
  return { argument, firstRow, rows: () => rows };
}

function unlessUnreadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * Gives the refusal of the earliest part that was refused, if any was. No part is started after one
 * has failed, since there is never a partial answer.
 */
export async function sendAll(
  parts: Parts,
  send: CallSender,
  { parallel, signal = new AbortController().signal, onProgress }: DivisionSettings,
  onReply: (reply: PartReply, index: number) => void,
): Promise<Refusal | undefined> {
  const refusals: Refusal[] = [];
  let [next, done] = [0, 0];
  let hasFailed = false;
  const takeTurns = async (): Promise<void> => {
    while (next < parts.count && !hasFailed) {
      const index = next++;
      try {
        signal.throwIfAborted();
        const answer = await send(parts.callOf(index), signal);
        if ("error" in answer) [refusals[index], hasFailed] = [answer, true];
        else if (!hasFailed) onReply(answer as PartReply, index);
      } catch (error) {
        hasFailed = true;
        throw error;
      }
      onProgress?.({ done: ++done, parts: parts.count });
    }
  };
  onProgress?.({ done, parts: parts.count });
  await Promise.all(Array.from({ length: parallel }, takeTurns));
  return refusals.find(Boolean);
}
