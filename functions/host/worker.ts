import { Console } from "node:console";
import type { HostRequest } from "./core-api";
import { readFrames, writeFrame } from "./frames";
import { FunctionApp, type Outcome } from "./function-app";

/** The command line runs as a worker when this is its first word, and the app's folder its second. */
export const WORKER_COMMAND = "serve-worker";

export interface Job {
  functionName: string;
  request: HostRequest;
}

export interface JobDone extends Outcome {
  residentBytes: number;
}

/** Answers jobs from standard input until the host closes it. */
export async function runWorker(folder: string): Promise<void> {
  // Standard output carries frames and nothing else.
  globalThis.console = new Console(process.stderr);
  const app = await FunctionApp.load(folder);

  async function answer({ functionName, request }: Job, bytes: Buffer): Promise<void> {
    const body = bytes.length > 0 ? { bytes } : undefined;
    const { response, logged } = await app.invoke(functionName, { ...request, body });
    const done: JobDone = {
      response: { statusCode: response.statusCode, headers: response.headers },
      logged,
      residentBytes: process.memoryUsage.rss(),
    };
    writeFrame(process.stdout, done, response.body?.bytes);
  }

  // A rejection ends the process, and the host answers for it.
  readFrames<Job>(process.stdin, (job, bytes) => void answer(job, bytes));
}
