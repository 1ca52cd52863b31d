import { LONGEST_TIMEOUT } from "../../client/api";
import type { WorkerReply, WorkerRequest } from "../worker";
import type { WorkerScript } from "./worker-script";

/** A cancelled call gets this long to end by itself, which spares starting a new worker. In ms. */
const GRACE = 150;

/** Runs calls in a Web Worker, one batch at a time, so that Excel never finds the page frozen. */
export class WorkerClient {
  private worker: Worker | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly script: WorkerScript) {}

  run(calls: string[], signal: AbortSignal): Promise<WorkerReply> {
    const answers = this.turn.then(() => this.runNow(calls, signal));
    this.turn = answers.catch(() => undefined);
    return answers;
  }

  private async runNow(calls: string[], signal: AbortSignal): Promise<WorkerReply> {
    const script = await this.script.address();
    signal.throwIfAborted();
    const worker = (this.worker ??= new Worker(script));

    return new Promise((resolve, reject) => {
      let graceTimer: ReturnType<typeof setTimeout> | undefined;
      const finish = (): void => {
        clearTimeout(timer);
        clearTimeout(graceTimer);
        signal.removeEventListener("abort", onAbort);
      };
      // Nothing else interrupts a calculation. The next batch gets a new worker.
      const stop = (reason: string): void => {
        finish();
        worker.terminate();
        this.worker = undefined;
        reject(new Error(reason));
      };
      const onAbort = (): void => {
        graceTimer = setTimeout(() => stop("The calculation was cancelled."), GRACE);
      };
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
}
