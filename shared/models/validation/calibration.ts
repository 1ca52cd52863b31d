import { range } from "../../base/collections";
import { BetaDistribution } from "../../numerics/beta";

export interface Calibration {
  count: number;
  meanPd: number;
  defaults: number;
  defaultRate: number;
  /** Jeffreys' 95% interval for the true default rate. */
  low: number;
  high: number;
  /** The probability that the true rate is no higher than `meanPd`. */
  pValue: number;
}

/**
 * Jeffreys' test of some rows: after d defaults in n independent trials, the true default rate is
 * Beta(d + ½, n − d + ½).
 */
export function calibrationOf(
  rows: readonly number[],
  pds: readonly number[],
  outcomes: readonly number[],
): Calibration {
  const count = rows.length;
  const meanPd = rows.reduce((total, row) => total + pds[row], 0) / count;
  const defaults = rows.reduce((total, row) => total + outcomes[row], 0);
  const trueRate = new BetaDistribution(defaults + 0.5, count - defaults + 0.5);
  return {
    count,
    meanPd,
    defaults,
    defaultRate: defaults / count,
    low: trueRate.quantile(0.025),
    high: trueRate.quantile(0.975),
    pValue: trueRate.cdf(meanPd),
  };
}

/**
 * The rows in groups of equal size, lowest PDs first. Equal PDs all go where the middle one of them
 * falls, so the order of the rows does not matter, and there may be fewer groups than `count`.
 */
export function equalGroups(pds: readonly number[], count: number): number[][] {
  const order = range(pds.length).sort((a, b) => pds[a] - pds[b]);
  const groups = range(count).map((): number[] => []);
  for (let first = 0, end = 0; first < order.length; first = end) {
    while (end < order.length && pds[order[end]] === pds[order[first]]) end++;
    const group = groups[Math.floor((count * (first + end)) / (2 * order.length))];
    for (let rank = first; rank < end; rank++) group.push(order[rank]);
  }
  return groups.filter((rows) => rows.length > 0);
}
