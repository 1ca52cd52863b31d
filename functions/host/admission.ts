import { LIMITS } from "../../shared/engine/reply";

export const MAX_WAITING = 64;

/** The bodies that wait may come to this many of the largest size. */
const MAX_WAITING_FULL_BODIES = 4;

/** Bounds the requests in hand, from before their bodies are read until they are answered. */
export class Admission {
  private requests = 0;
  private bytes = 0;

  constructor(private readonly workers: number) {}

  /** What `work` gives; or undefined, without starting it, if there is no room. */
  async within<Value>(bytes: number, work: () => Promise<Value>): Promise<Value | undefined> {
    const mostBytes = (this.workers + MAX_WAITING_FULL_BODIES) * LIMITS.requestBytes;
    const isFull = this.requests >= this.workers + MAX_WAITING || this.bytes + bytes > mostBytes;
    if (isFull) return undefined;
    this.requests++;
    this.bytes += bytes;
    try {
      return await work();
    } finally {
      this.requests--;
      this.bytes -= bytes;
    }
  }
}
