import type { BatchAnswer } from "../../client/api";
import { LIMITS, problem } from "../../shared/engine/reply";

/** Answers calls, given as JSON text, in order. The signal fires once nobody wants any of them. */
export type Sender = (calls: string[], signal: AbortSignal) => Promise<BatchAnswer[]>;

export interface Ticket {
  /** Always settles, and never rejects. */
  answer: Promise<BatchAnswer>;
  cancel(): void;
}

export interface BatchTiming {
  /** A batch leaves when no call has come for this long, in milliseconds… */
  quiet: number;
  /** …or when its first call has waited this long. */
  longest: number;
}

interface Pending {
  call: string;
  answer: Promise<BatchAnswer>;
  settle(answer: BatchAnswer): void;
  /** How many cells still want it. */
  wanted: number;
  /** Set once it has left, to tell its batch of a cancellation. */
  onUnwanted?: () => void;
}

/** A character may take three bytes, so a batch of this many stays within the request limit. */
const MAX_CHARACTERS = LIMITS.requestBytes / 4;

const CANCELLED: BatchAnswer = { error: problem("internal", "The calculation was cancelled.") };

/** Sends the calls of one moment together: equal calls once, and cancelled calls not at all. */
export class Batcher {
  /** Queued or under way, by their text. */
  private readonly pending = new Map<string, Pending>();
  private readonly queue = new Set<Pending>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private firstAdded = 0;
  private lastAdded = 0;

  constructor(
    private readonly send: Sender,
    private readonly timing: BatchTiming,
  ) {}

  add(call: string): Ticket {
    const entry = this.pending.get(call) ?? this.enqueue(call);
    entry.wanted++;
    let isCancelled = false;
    return {
      answer: entry.answer,
      cancel: () => {
        if (isCancelled) return;
        isCancelled = true;
        if (--entry.wanted > 0) return;
        this.queue.delete(entry);
        this.finish(entry, CANCELLED);
        entry.onUnwanted?.();
      },
    };
  }

  private enqueue(call: string): Pending {
    let settle: Pending["settle"] = () => undefined;
    const answer = new Promise<BatchAnswer>((resolve) => (settle = resolve));
    const entry: Pending = { call, answer, settle, wanted: 0 };
    this.pending.set(call, entry);
    this.queue.add(entry);

    this.lastAdded = performance.now();
    if (this.timer === undefined) {
      this.firstAdded = this.lastAdded;
      this.timer = setTimeout(() => this.flushWhenDue(), this.timing.quiet);
    }
    return entry;
  }

  private flushWhenDue(): void {
    const { quiet, longest } = this.timing;
    const wait = Math.min(this.lastAdded + quiet, this.firstAdded + longest) - performance.now();
    this.timer = wait > 0 ? setTimeout(() => this.flushWhenDue(), wait) : undefined;
    if (wait > 0) return;

    let batch: Pending[] = [];
    let characters = 0;
    for (const entry of this.queue) {
      const isFull =
        batch.length === LIMITS.callsInBatch || characters + entry.call.length > MAX_CHARACTERS;
      if (isFull && batch.length > 0) {
        void this.dispatch(batch);
        [batch, characters] = [[], 0];
      }
      batch.push(entry);
      characters += entry.call.length;
    }
    this.queue.clear();
    if (batch.length > 0) void this.dispatch(batch);
  }

  private async dispatch(batch: readonly Pending[]): Promise<void> {
    const abandon = new AbortController();
    let wanted = batch.length;
    const onUnwanted = (): void => {
      if (--wanted === 0) abandon.abort();
    };
    for (const entry of batch) entry.onUnwanted = onUnwanted;

    try {
      const answers = await this.send(
        batch.map(({ call }) => call),
        abandon.signal,
      );
      batch.forEach((entry, i) => this.finish(entry, answers[i]));
    } catch (error) {
      const detail = error instanceof Error ? error.message : "The calculation failed.";
      for (const entry of batch) this.finish(entry, { error: problem("internal", detail) });
    }
  }

  private finish(entry: Pending, answer: BatchAnswer): void {
    if (this.pending.get(entry.call) === entry) this.pending.delete(entry.call);
    entry.settle(answer);
  }
}
