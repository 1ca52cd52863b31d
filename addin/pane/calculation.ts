import { useEffect, useState } from "preact/hooks";
import { type CallSender, type Progress, answerInParts } from "../../client/division";
import type { ReadColumn } from "../../shared/engine/call";
import type { FunctionHelp } from "../../shared/engine/help";
import { type Answer, problem } from "../../shared/engine/reply";
import type { WorkerClient } from "../client/worker-client";
import { usePane } from "./context";

export interface Calculated {
  answer: Answer;
  columnsRead: readonly ReadColumn[];
}

export type Calculation =
  | { state: "incomplete" }
  | { state: "running"; progress?: Progress; cancel: () => void }
  | { state: "cancelled"; retry: () => void }
  | ({ state: "done" } & Calculated);

/** So that typing "0.05" does not calculate "0." on the way. In milliseconds. */
const TYPING_PAUSE = 300;

/** Runs a function in the pane's worker: nothing is sent anywhere. */
export async function calculateHere(
  worker: WorkerClient,
  help: FunctionHelp,
  given: Record<string, unknown>,
  watch: { signal?: AbortSignal; onProgress?: (progress: Progress) => void } = {},
): Promise<Calculated> {
  let columnsRead: readonly ReadColumn[] = [];
  const send: CallSender = async (call, signal) => {
    const reply = await worker.run([JSON.stringify(call)], signal);
    ({ columnsRead } = reply);
    return reply.answers[0];
  };
  const call = { function: help.name, arguments: given };
  const answer = await answerInParts(call, help, send, { parallel: 1, ...watch });
  return { answer, columnsRead };
}

/** Calculates whenever the arguments change. A result is never shown beside other arguments. */
export function useCalculation(help: FunctionHelp, given: Record<string, unknown>): Calculation {
  const { worker } = usePane();
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState<{ given: object; calculation: Calculation }>();
  const isComplete = help.parameters.every(({ name, isOptional }) => isOptional || name in given);

  useEffect(() => {
    if (!isComplete) return undefined;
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
      void calculateHere(worker, help, given, { signal, onProgress })
        .catch(({ message }: Error) => ({
          answer: { error: problem("internal", message) },
          columnsRead: [],
        }))
        .then((calculated) => show({ state: "done", ...calculated }));
    }, TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      stopping.abort();
    };
  }, [given, attempt]);

  if (!isComplete) return { state: "incomplete" };
  return latest?.given === given
    ? latest.calculation
    : { state: "running", cancel: () => undefined };
}
