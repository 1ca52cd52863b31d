import { Console } from "node:console";
import { Socket } from "node:net";
import type { HostRequest } from "./core-api";
import { frameReader, writeFrame } from "./frames";
import { FunctionApp, type Outcome } from "./function-app";

/** The command line runs as a worker when this is its first word, and the app's folder its second. */
export const WORKER_COMMAND = "serve-worker";

const STANDARD_INPUT = 0;
const READ_BYTES = 2 ** 18;

export interface Job {
  functionName: string;
  request: HostRequest;
  /** In pieces. */
  body?: readonly Uint8Array[];
}

export interface JobDone extends Outcome {
  residentBytes: number;
}

/** Answers jobs from standard input until the host closes it. */
export async function runWorker(folder: string): Promise<void> {
  // Standard output carries frames and nothing else.
  globalThis.console = new Console(process.stderr);
  const app = await FunctionApp.load(folder);

  async function answer({ functionName, request }: Job, bytes: ArrayBuffer): Promise<void> {
    const body = bytes.byteLength > 0 ? { bytes } : undefined;
    const { response, logged } = await app.invoke(functionName, { ...request, body });
    const done: JobDone = {
      response: { statusCode: response.statusCode, headers: response.headers },
      logged,
      residentBytes: process.memoryUsage.rss(),
    };
    const reply = response.body?.bytes;
    writeFrame(process.stdout, done, reply && [reply]);
  }

  // A rejection ends the process, and the host answers for it.
  readInput(frameReader<Job>((job, bytes) => void answer(job, bytes.buffer)));
}

/** Through one buffer. `process.stdin` takes new memory for each chunk, as much as the body again. */
function readInput(onChunk: (chunk: Buffer) => void): void {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  const callback = (length: number): void => onChunk(buffer.subarray(0, length));
  const options = { fd: STANDARD_INPUT, writable: false, onread: { buffer, callback } };
  new Socket(options).resume();
}
