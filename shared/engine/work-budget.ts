import { InputError } from "../base/input-error";
import { LIMITS } from "../base/limits";

/** A batch keeps its results in memory, and a tiny call can broadcast to a million of them. */
const MAX_VALUES_HELD = 1_000_000;

/**
 * Which part of a divided call this is: one of `count` shares of a table's work, rows that start
 * after `rowsBefore` others, or some firms' rows with the numbers that they had in the whole table.
 * "auto" is the whole, from a client that is willing to divide it. "layout" is a table's first rows,
 * from a client that is about to cut it.
 */
export type Part =
  | "auto"
  | "layout"
  | { index: number; count: number }
  | { rowsBefore: number }
  | { rowNumbers: number[] };

/** What a call may spend, which the calls of a batch share, and its part if it is divided. */
export interface Job {
  budget: WorkBudget;
  part?: Part;
}

/**
 * The work that one request may ask for. It is counted from the size of the input and not by a
 * clock, so a request that is accepted once is accepted every time, and a refusal comes at once.
 */
export class WorkBudget {
  private spent = 0;
  private spentBeforeCall = 0;
  private valuesHeld = 0;

  /** Marks where the next call of a batch begins. */
  startCall(): void {
    this.spentBeforeCall = this.spent;
  }

  /** Counts the values of a finished call, which stay in memory until the whole batch is answered. */
  hold(values: number): void {
    this.valuesHeld += values;
  }

  /** Refuses to start another call once those before it have filled the reply. */
  requireRoom(): void {
    if (this.valuesHeld < MAX_VALUES_HELD) return;
    throw new InputError(
      `The limit is ${MAX_VALUES_HELD.toLocaleString("en-US")} values in the results of a batch, ` +
        "and the calls before this one reach it. Send this call in a request of its own.",
      {},
      "batch-full",
    );
  }

  /**
   * Call before the work starts.
   *
   * @param seconds What it would take on one core of the benchmark's machine.
   * @param advice How to ask for less, as a sentence.
   */
  spend(seconds: number, advice: string): void {
    if (this.spent + seconds <= LIMITS.workSeconds) {
      this.spent += seconds;
      return;
    }
    const own = this.spent - this.spentBeforeCall + seconds;
    const fitsAlone = own <= LIMITS.workSeconds;
    const asked = Math.ceil(fitsAlone ? this.spent + seconds : own);
    throw new InputError(
      `The limit is about ${LIMITS.workSeconds} seconds of work a request; this comes to about ` +
        `${asked}. ${fitsAlone ? "Send this call in a request of its own." : advice}`,
      {},
      fitsAlone ? "batch-full" : "too-large",
    );
  }
}
