import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { type Problem, LIMITS } from "../../shared/engine/reply";
import { frameReader, writeFrame } from "./frames";
import type { Outcome } from "./function-app";
import { OUT_OF_MEMORY, PAST_DEADLINE, WORKER_LOST, refused } from "./refusals";
import { type Job, type JobDone, WORKER_COMMAND } from "./worker";

export interface WorkerSettings {
  /** The built command line, which serves as its own worker. */
  command: string;
  /** The deployable app. */
  folder: string;
  heapMegabytes?: number;
}

/** With its buffers and the host's, a worker then stays within 1.5 GB. */
const HEAP_MEGABYTES = 1024;

/** With Node's own smaller size, collecting takes a third of the time to parse a long table. */
const NURSERY_MEGABYTES = 32;

/**
 * Asks Linux's C library for huge pages; other systems ignore it. In a virtual machine, touching
 * small pages for the first time can take a third of the time to receive a large body.
 */
const HUGE_PAGES = { GLIBC_TUNABLES: "glibc.malloc.hugetlb=1" };

/** A worker that has grown past this is replaced, which gives the memory back at once. */
const RETIRING_BYTES = 512 * 2 ** 20;

/** An abandoned job may still end in this time, which is cheaper than a new worker. */
const GRACE_MILLISECONDS = 500;

/** The app keeps its own deadline. This is for a loop that never looks at it. */
const BACKSTOP_MILLISECONDS = 1000 * (LIMITS.deadlineSeconds + 20);

/**
 * One process that runs one job at a time. It is not a thread, because a thread that runs out of
 * memory inside JSON.parse takes its whole process with it.
 */
export class WorkerProcess {
  isAlive = true;
  private readonly child: ChildProcessWithoutNullStreams;
  private finishJob: ((outcome: Outcome) => void) | undefined;

  constructor({ command, folder, heapMegabytes = HEAP_MEGABYTES }: WorkerSettings) {
    const words = [
      `--max-old-space-size=${heapMegabytes}`,
      `--min-semi-space-size=${NURSERY_MEGABYTES}`,
      `--max-semi-space-size=${NURSERY_MEGABYTES}`,
      command,
      WORKER_COMMAND,
      folder,
    ];
    this.child = spawn(process.execPath, words, {
      windowsHide: true,
      env: { ...HUGE_PAGES, ...process.env },
    });

    // What a dying process prints may quote the user's cells, so it is searched and never shown.
    let cause = WORKER_LOST;
    this.child.stderr.on("data", (text: Buffer) => {
      if (/out of memory|invalid size error/i.test(String(text))) cause = OUT_OF_MEMORY;
    });
    this.child.on("close", () => this.stop(cause));
    this.child.on("error", () => this.stop());
    this.child.stdin.on("error", () => this.child.kill("SIGKILL"));

    const read = frameReader<JobDone>(({ response, logged, residentBytes }, bytes) => {
      this.finishJob?.({ response: { ...response, body: { bytes } }, logged });
      if (residentBytes > RETIRING_BYTES) this.stop();
    });
    this.child.stdout.on("data", read);
  }

  /** It never rejects: if the process ends first, the outcome is a problem. */
  run({ body, ...head }: Job, abandoned: AbortSignal): Promise<Outcome> {
    return new Promise((resolve) => {
      let timer = setTimeout(() => this.stop(PAST_DEADLINE), BACKSTOP_MILLISECONDS);
      const onAbandoned = (): void => {
        clearTimeout(timer);
        timer = setTimeout(() => this.stop(), GRACE_MILLISECONDS);
      };
      abandoned.addEventListener("abort", onAbandoned);
      this.finishJob = (outcome) => {
        this.finishJob = undefined;
        clearTimeout(timer);
        abandoned.removeEventListener("abort", onAbandoned);
        resolve(outcome);
      };
      writeFrame(this.child.stdin, head, body);
    });
  }

  /** @param cause The answer to the job in hand, if there is one. */
  stop(cause: Problem = WORKER_LOST): void {
    this.isAlive = false;
    this.child.kill("SIGKILL");
    this.finishJob?.(refused(cause));
  }
}
