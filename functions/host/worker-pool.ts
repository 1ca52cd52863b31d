import type { Outcome } from "./function-app";
import { WORKER_LOST, refused } from "./refusals";
import type { Job } from "./worker";
import { WorkerProcess, type WorkerSettings } from "./worker-process";

export interface PoolSettings extends WorkerSettings {
  /** How many jobs may run at once. */
  workers: number;
}

/** Runs jobs in order of arrival, on workers that are started only when they are needed. */
export class WorkerPool {
  /** The last is the one most recently used, and so the warmest. */
  private readonly idle: WorkerProcess[] = [];
  private readonly busy = new Set<WorkerProcess>();
  private readonly waiting = new Set<() => void>();

  constructor(private readonly settings: PoolSettings) {}

  run(job: Job, abandoned: AbortSignal): Promise<Outcome> {
    return new Promise((resolve) => {
      const start = (): void => {
        abandoned.removeEventListener("abort", leave);
        resolve(this.runNow(job, abandoned));
      };
      const leave = (): void => {
        this.waiting.delete(start);
        resolve(refused(WORKER_LOST));
      };
      if (abandoned.aborted) return leave();
      if (this.busy.size < this.settings.workers) return start();
      abandoned.addEventListener("abort", leave);
      this.waiting.add(start);
    });
  }

  /** Ends every worker, whether or not it has a job. */
  stop(): void {
    this.waiting.clear();
    for (const worker of [...this.idle, ...this.busy]) worker.stop();
  }

  private async runNow(job: Job, abandoned: AbortSignal): Promise<Outcome> {
    let worker: WorkerProcess | undefined;
    try {
      worker = this.takeWorker();
      this.busy.add(worker);
      return await worker.run(job, abandoned);
    } finally {
      if (worker) this.busy.delete(worker);
      if (worker?.isAlive) this.idle.push(worker);
      const [startNext] = this.waiting;
      if (this.waiting.delete(startNext)) startNext();
    }
  }

  private takeWorker(): WorkerProcess {
    for (let worker = this.idle.pop(); worker; worker = this.idle.pop()) {
      if (worker.isAlive) return worker;
    }
    return new WorkerProcess(this.settings);
  }
}
