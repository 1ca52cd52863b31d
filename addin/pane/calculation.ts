import { useEffect, useState } from "preact/hooks";
import { type CallSender, type Progress, answerInParts } from "../../client/division";
import type { ReadColumn } from "../../shared/engine/call";
import type { FunctionHelp } from "../../shared/engine/help";
import { type Answer, problem } from "../../shared/engine/reply";
import type { WorkerClient } from "../client/worker-client";

/** A call's arguments by name. */
export type Given = Record<string, unknown>;

export interface Calculated {
  answer: Answer;
  columnsRead: readonly ReadColumn[];
  /** The warnings in brief, with which a table's first note ends. */
  brief?: string;
}

export type Calculation =
  | { state: "incomplete" }
  | { state: "running"; progress?: Progress; cancel: () => void }
  | { state: "cancelled"; retry: () => void }
  | ({ state: "done" } & Calculated);

/** So that a view that is opened again shows its results at once. */
const finished = new WeakMap<Given, Calculated>();

/** Runs a function in one of the pane's workers: nothing is sent anywhere. */
export async function calculateHere(
  worker: WorkerClient,
  help: FunctionHelp,
  given: Given,
  watch: { signal?: AbortSignal; onProgress?: (progress: Progress) => void } = {},
): Promise<Calculated> {
  let columnsRead: readonly ReadColumn[] = [];
  let brief = "";
  const send: CallSender = async (call, signal) => {
    const reply = await worker.run([JSON.stringify(call)], signal);
    ({ columnsRead, brief } = reply);
    return reply.answers[0];
  };
  const call = { function: help.name, arguments: given };
  const answer = await answerInParts(call, help, send, { parallel: 1, ...watch });
  return { answer, columnsRead, brief };
}

/**
 * Calculates whenever `given` is another object. A result never belongs to earlier arguments.
 *
 * @param given Undefined while something is missing.
 * @param pause Milliseconds to wait for more typing.
 */
export function useCalculation(
  worker: WorkerClient,
  help: FunctionHelp,
  given: Given | undefined,
  pause = 0,
): Calculation {
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState<{ given: Given; calculation: Calculation }>();

  useEffect(() => {
    if (given === undefined || finished.has(given)) return undefined;
    const stopping = new AbortController();
    const { signal } = stopping;
    const show = (calculation: Calculation): void => {
      if (!signal.aborted) setLatest({ given, calculation });
    };
    const cancel = (): void => {
      show({ state: "cancelled", retry: () => setAttempt(attempt + 1) });
      stopping.abort();
    };
    const onProgress = (progress?: Progress): void => show({ state: "running", progress, cancel });

    onProgress();
    const timer = setTimeout(() => {
      calculateHere(worker, help, given, { signal, onProgress }).then(
        (calculated) => {
          if (!signal.aborted) finished.set(given, calculated);
          show({ state: "done", ...calculated });
        },
        ({ message }: Error) =>
          show({ state: "done", answer: { error: problem("internal", message) }, columnsRead: [] }),
      );
    }, pause);
    return () => {
      clearTimeout(timer);
      stopping.abort();
    };
  }, [given, attempt]);

  if (given === undefined) return { state: "incomplete" };
  const known = finished.get(given);
  if (known) return { state: "done", ...known };
  return latest?.given === given
    ? latest.calculation
    : { state: "running", cancel: () => undefined };
}
