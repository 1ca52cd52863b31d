import {
  type BatchAnswer,
  type RetryPolicy,
  RETRY_POLICY,
  UnreachableError,
  postBatch,
} from "../../client/api";
import {
  type CallSender,
  type Progress,
  USUAL_PARALLEL,
  answerInParts,
} from "../../client/division";
import type { Divisible } from "../../shared/engine/parts";
import type { Answer, Call } from "../../shared/engine/reply";
import type { Settings } from "../settings";
import { type Sender, Batcher } from "./batcher";

/** Where the last formulas that could have gone to the API ran. */
export type CalculationLocation =
  | { place: "api"; address: string }
  | { place: "refused"; detail: string }
  | { place: "fallback"; address: string; cause: string };

export interface CalculatorParts {
  settings(): Promise<Settings>;
  runLocally: Sender;
  onLocation(calculationLocation: CalculationLocation): void;
  retryPolicy?: RetryPolicy;
}

export interface Calculation {
  shape: Divisible;
  /** A call that only reads a model runs here, so that what-if is instant. */
  readsModel: boolean;
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** After the API has failed, formulas go straight to the worker for this long, in milliseconds. */
const REST_AFTER_FAILURE = 30_000;

/** Decides where each call runs: on the API, or in the worker. The code is the same in both. */
export class Calculator {
  private readonly remote = new Batcher((calls, signal) => this.sendOrFallBack(calls, signal), {
    quiet: 40,
    longest: 1000,
  });
  private readonly local = new Batcher((calls, signal) => this.parts.runLocally(calls, signal), {
    quiet: 0,
    longest: 0,
  });
  private restingUntil = 0;
  private readonly requests = new Set<AbortController>();

  constructor(private readonly parts: CalculatorParts) {}

  calculate(call: Call, { shape, readsModel, ...watch }: Calculation): Promise<Answer> {
    const send: CallSender = async (partCall, signal) => {
      const text = JSON.stringify(partCall);
      // In one batch, the parts would all go to one server.
      if (typeof partCall.part === "object") return (await this.sendOrFallBack([text], signal))[0];
      const ticket = (readsModel ? this.local : this.remote).add(text);
      signal.addEventListener("abort", () => ticket.cancel());
      return ticket.answer;
    };
    return answerInParts(call, shape, send, { parallel: USUAL_PARALLEL, ...watch });
  }

  /** Stops what is under way to the old address, and tries the new settings at once. */
  settingsChanged(): void {
    this.restingUntil = 0;
    for (const request of this.requests) request.abort();
  }

  private async sendOrFallBack(calls: string[], signal: AbortSignal): Promise<BatchAnswer[]> {
    const { isLocalOnly, address, key } = await this.parts.settings();
    signal.throwIfAborted();
    if (isLocalOnly || performance.now() < this.restingUntil) {
      return this.parts.runLocally(calls, signal);
    }

    const endpoint = { address, key, setIn: "in the CreditCells task pane" };
    const request = new AbortController();
    signal.addEventListener("abort", () => request.abort());
    this.requests.add(request);
    try {
      const answers = await postBatch(
        calls,
        endpoint,
        request.signal,
        this.parts.retryPolicy ?? RETRY_POLICY,
      );
      const [first] = answers;
      const isRefused = "error" in first && ["no-key", "not-found"].includes(first.error.code);
      this.parts.onLocation(
        isRefused ? { place: "refused", detail: first.error.detail } : { place: "api", address },
      );
      return answers;
    } catch (error) {
      if (request.signal.aborted) return await this.sendOrFallBack(calls, signal);
      if (!(error instanceof UnreachableError)) throw error;
      this.restingUntil = performance.now() + REST_AFTER_FAILURE;
      this.parts.onLocation({ place: "fallback", address, cause: error.reason });
      return await this.parts.runLocally(calls, signal);
    } finally {
      this.requests.delete(request);
    }
  }
}
