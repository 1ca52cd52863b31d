import { range } from "../../base/collections";
import { sorted } from "../../numerics/statistics";

/** The rows that share one score. */
export interface Tie {
  score: number;
  events: number;
  nonEvents: number;
}

export interface Accuracy {
  /** The chance that an event outscores a non-event, with ties counting half. */
  auc: number;
  /** 2·AUC − 1. */
  accuracyRatio: number;
  /** DeLong's, of the accuracy ratio. Null with only one event, or only one non-event. */
  stdError: number | null;
}

/**
 * The distinct scores, riskiest first, in n·log n time. The order of the rows does not matter.
 *
 * @param scores Higher is riskier. None is NaN.
 * @param outcomes 1 for an event, 0 otherwise.
 */
export function rankScores(scores: ArrayLike<number>, outcomes: ArrayLike<number>): Tie[] {
  const all = Float64Array.from(scores);
  const events = sorted(all.filter((_, row) => outcomes[row] === 1));
  all.sort();

  const ties: Tie[] = [];
  let event = events.length - 1;
  for (let row = all.length - 1; row >= 0;) {
    const tie = { score: all[row], events: 0, nonEvents: 0 };
    for (; row >= 0 && all[row] === tie.score; row--) tie.nonEvents++;
    for (; event >= 0 && events[event] === tie.score; event--) tie.events++;
    tie.nonEvents -= tie.events;
    ties.push(tie);
  }
  return ties;
}

/**
 * `accuracyOf(rankScores(…))`, sorting only the events. Non-events between two neighbouring events
 * are all alike to the AUC, so each is counted into its gap.
 *
 * @param weights How many rows each one stands for. The standard error takes them as counts.
 */
export function accuracyOfScores(
  scores: ArrayLike<number>,
  outcomes: ArrayLike<number>,
  weights?: ArrayLike<number>,
): Accuracy {
  const eventScores = new Set<number>();
  for (let row = 0; row < scores.length; row++) {
    if (outcomes[row] === 1) eventScores.add(scores[row]);
  }
  const levels = sorted([...eventScores]);
  // From the safest up: the gap below the first level, that level, the next gap, and so on.
  const groups = range(2 * levels.length + 1).map(() => ({ events: 0, nonEvents: 0 }));
  for (let row = 0; row < scores.length; row++) {
    let [low, high] = [0, levels.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (levels[middle] < scores[row]) low = middle + 1;
      else high = middle;
    }
    const group = groups[2 * low + (low < levels.length && levels[low] === scores[row] ? 1 : 0)];
    const weight = weights ? weights[row] : 1;
    if (outcomes[row] === 1) group.events += weight;
    else group.nonEvents += weight;
  }
  return accuracyOf(groups.reverse());
}

/**
 * DeLong's variance of the AUC is var(V10)/m + var(V01)/n, where V10 is the share of the n
 * non-events that an event outscores, and V01 the share of the m events that outscore a non-event.
 *
 * @param ties With at least one event and one non-event.
 */
export function accuracyOf(ties: readonly Omit<Tie, "score">[]): Accuracy {
  const events = ties.reduce((total, tie) => total + tie.events, 0);
  const nonEvents = ties.reduce((total, tie) => total + tie.nonEvents, 0);
  const visit = (use: (tie: (typeof ties)[number], v10: number, v01: number) => void): void => {
    let eventsAbove = 0;
    let nonEventsBelow = nonEvents;
    for (const tie of ties) {
      nonEventsBelow -= tie.nonEvents;
      const v10 = (nonEventsBelow + 0.5 * tie.nonEvents) / nonEvents;
      use(tie, v10, (eventsAbove + 0.5 * tie.events) / events);
      eventsAbove += tie.events;
    }
  };

  let wins = 0;
  visit((tie, v10) => (wins += tie.events * v10));
  const auc = wins / events;
  if (events < 2 || nonEvents < 2) return { auc, accuracyRatio: 2 * auc - 1, stdError: null };

  let variance = 0;
  visit((tie, v10, v01) => {
    variance += (tie.events * (v10 - auc) ** 2) / (events * (events - 1));
    variance += (tie.nonEvents * (v01 - auc) ** 2) / (nonEvents * (nonEvents - 1));
  });
  return { auc, accuracyRatio: 2 * auc - 1, stdError: 2 * Math.sqrt(variance) };
}
