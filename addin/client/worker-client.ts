import type { Answer } from "../../shared/catalog/reply";
import type { WorkerReply, WorkerRequest } from "../worker";
import { LONGEST_TIMEOUT } from "./api";

const DOWNLOAD_TIMEOUT = 30_000;

/** Runs calls in a Web Worker, one batch at a time, so that Excel never finds the page frozen. */
export class WorkerClient {
  private script: Promise<string>;
  private worker: Worker | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  /** Downloads the script at once: when the worker is needed, its server may be gone. */
  constructor(private readonly address: string) {
    this.script = this.download();
    this.script.catch(() => undefined);
  }

  run(calls: string[], signal: AbortSignal): Promise<Answer[]> {
    const answers = this.turn.then(() => this.runNow(calls, signal));
    this.turn = answers.catch(() => undefined);
    return answers;
  }

  private async runNow(calls: string[], signal: AbortSignal): Promise<Answer[]> {
    const script = await this.script.catch(() => (this.script = this.download()));
    signal.throwIfAborted();
    const worker = (this.worker ??= new Worker(script));

    return new Promise((resolve, reject) => {
      const finish = (): void => {
        clearTimeout(timer);
        signal.removeEventListener("abort", onAbort);
      };
      // Nothing else interrupts a calculation. The next batch gets a new worker.
      const stop = (reason: string): void => {
        finish();
        worker.terminate();
        this.worker = undefined;
        reject(new Error(reason));
      };
      const onAbort = (): void => stop("The calculation was cancelled.");
      const timer = setTimeout(
        () => stop("The calculation took too long. Use a smaller range."),
        LONGEST_TIMEOUT,
      );
      signal.addEventListener("abort", onAbort);
      worker.onerror = () => stop("The calculation failed on this computer. Use a smaller range.");
      worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
        finish();
        resolve(data);
      };
      worker.postMessage(calls satisfies WorkerRequest);
    });
  }

  /** Gives an address for the script that works without the network. */
  private async download(): Promise<string> {
    try {
      const response = await fetch(this.address, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT) });
      if (response.ok) return URL.createObjectURL(await response.blob());
    } catch {
      // The user's fix is the same whatever the cause.
    }
    throw new Error(
      "CreditCells could not load its calculator. Check the connection, then recalculate.",
    );
  }
}
