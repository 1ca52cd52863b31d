import { range } from "../../base/collections";
import { normalDensity } from "../../numerics/normal";
import type { Link } from "./links";

export interface TermPoint {
  /** Of default in this period, given survival to its start. */
  conditional: number;
  /** Of default in this period, as seen from the start of the path. */
  marginal: number;
  cumulative: number;
  survival: number;
}

/** A safe firm's risk comes from far in the effect's tail. */
const EFFECT_REACH = 12;

/** PD = E[F(η + σ·u)] for a standard normal u, by the trapezoid rule, which is exact here to 1e-15. */
export class EffectAverage {
  readonly effects: number[];
  readonly weights: number[];

  constructor(
    readonly link: Link,
    deviation: number,
  ) {
    const step = 0.5 / Math.max(1, deviation);
    const half = deviation === 0 ? 0 : Math.ceil(EFFECT_REACH / step);
    const nodes = range(2 * half + 1, -half).map((index) => index * step);
    this.effects = nodes.map((node) => deviation * node);
    this.weights = half === 0 ? [1] : nodes.map((node) => step * normalDensity(node));
  }

  probability(score: number, weights: readonly number[] = this.weights): number {
    let total = 0;
    for (let k = 0; k < weights.length; k++) {
      total += weights[k] * this.link.probability(score + this.effects[k]);
    }
    return Math.min(total, 1);
  }
}

/**
 * Survival is Π(1 − PD) along a path of scores.
 *
 * @param isLasting Whether the random effect stays with the firm. Then it is averaged over the whole
 *   product: each period survived makes a good effect likelier. Otherwise each period draws its own.
 */
export function termStructure(
  scores: readonly number[],
  average: EffectAverage,
  isLasting: boolean,
): TermPoint[] {
  const { link, effects } = average;
  let weights = average.weights;
  let [cumulative, survival] = [0, 1];
  return scores.map((score) => {
    const conditional = average.probability(score, weights);
    // F(−η) is 1 − F(η) with its digits kept.
    const surviving = weights.map((weight, k) => weight * link.probability(-score - effects[k]));
    const stays = surviving.reduce((total, weight) => total + weight);
    if (isLasting && stays > 0) weights = surviving.map((weight) => weight / stays);

    const marginal = survival * conditional;
    cumulative = Math.min(1, cumulative + marginal);
    survival *= Math.min(1, stays);
    return { conditional, marginal, cumulative, survival };
  });
}
