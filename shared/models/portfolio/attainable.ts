import type { Pool } from "./portfolio";

/** With more ways to lose than this, the grid is finer than it is worth searching. */
const MAX_SUMS = 10_000;

/**
 * The sum of losses that is nearest to a loss found on a grid, so that the VaR of a few positions
 * is one that can occur. With many positions, the loss as it was given.
 */
export function nearestAttainable(pools: readonly Pool[], loss: number): number {
  const sums = [0];
  for (const pool of pools) {
    for (const start of sums.slice()) {
      for (let k = 1; k <= pool.count && start + k * pool.loss <= 2 * loss; k++) {
        if (sums.push(start + k * pool.loss) > MAX_SUMS) return loss;
      }
    }
  }
  return sums.reduce((best, sum) => (Math.abs(sum - loss) < Math.abs(best - loss) ? sum : best));
}
