import {
  type Divisible,
  type PartCall,
  type PartReply,
  type Plan,
  joinParts,
  rowParts,
} from "../shared/engine/parts";
import type { Answer, Call } from "../shared/engine/reply";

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

/** Browsers open six connections to a host, and other formulas need some. */
export const USUAL_PARALLEL = 4;

/** The answer to a call, the same whether or not it was large enough to be sent in parts. */
export async function answerInParts(
  call: Call,
  shape: Divisible,
  send: CallSender,
  settings: DivisionSettings,
): Promise<Answer> {
  const { signal = new AbortController().signal } = settings;
  let parts = shape.division === "rows" ? rowParts(call, shape) : undefined;
  if (parts === undefined) {
    const first = await send(shape.division === "table" ? { ...call, part: "auto" } : call, signal);
    if (!("parts" in first)) return first;
    const count = first.parts;
    parts = Array.from({ length: count }, (_, index) => ({ ...call, part: { index, count } }));
  }

  const answers = await sendAll(parts, send, { ...settings, signal });
  const failure = answers.find((answer) => "error" in answer);
  return failure ?? joinParts(answers as PartReply[], shape.result);
}

/** In order. No part is started after one has failed, since there is never a partial answer. */
async function sendAll(
  parts: readonly PartCall[],
  send: CallSender,
  { parallel, signal, onProgress }: DivisionSettings & { signal: AbortSignal },
): Promise<Answer[]> {
  const answers: Answer[] = [];
  let [next, done] = [0, 0];
  let hasFailed = false;
  const takeTurns = async (): Promise<void> => {
    while (next < parts.length && !hasFailed) {
      const index = next++;
      try {
        signal.throwIfAborted();
        answers[index] = (await send(parts[index], signal)) as Answer;
      } finally {
        hasFailed ||= answers[index] === undefined || "error" in answers[index];
      }
      onProgress?.({ done: ++done, parts: parts.length });
    }
  };
  onProgress?.({ done, parts: parts.length });
  await Promise.all(Array.from({ length: parallel }, takeTurns));
  return answers;
}
