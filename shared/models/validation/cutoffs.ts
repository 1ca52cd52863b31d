import type { Tie } from "./ranking";

/** The rows that a threshold flags: those whose score is at or above it. */
export interface Cutoff {
  threshold: number;
  /** Events flagged. */
  hits: number;
  /** Non-events flagged. */
  falseAlarms: number;
}

/**
 * A cutoff above every score, which flags nothing, then one at each score. The last flags all.
 *
 * @param ties Riskiest first.
 */
export function cutoffsOf(ties: readonly Tie[]): Cutoff[] {
  let above: Cutoff = { threshold: Infinity, hits: 0, falseAlarms: 0 };
  const cutoffs = [above];
  for (const { score, events, nonEvents } of ties) {
    above = {
      threshold: score,
      hits: above.hits + events,
      falseAlarms: above.falseAlarms + nonEvents,
    };
    cutoffs.push(above);
  }
  return cutoffs;
}

/** The cutoff that flags the same rows as the threshold, by bisection. */
export function cutoffAt(cutoffs: readonly Cutoff[], threshold: number): Cutoff {
  let reached = 0;
  let beyond = cutoffs.length;
  while (beyond - reached > 1) {
    const middle = (reached + beyond) >> 1;
    if (cutoffs[middle].threshold >= threshold) reached = middle;
    else beyond = middle;
  }
  return cutoffs[reached];
}
