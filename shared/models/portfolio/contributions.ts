import { type Scenario, type Window, Convolution, noLoss } from "./convolution";
import { type PoolLoss, poolLoss } from "./pool-loss";
import type { Portfolio } from "./portfolio";
import { type Tail, scenarioAt } from "./tail";

/**
 * For one obligor of each pool, its expected loss in the tail, with the probability at VaR weighted
 * as in the expected shortfall. Over all obligors they sum to it.
 */
export function shortfallContributions(portfolio: Portfolio, tail: Tail): Float64Array {
  const { pools, totalLoss } = portfolio;
  if (tail.expectedShortfall === totalLoss) {
    return Float64Array.from(pools, ({ loss }) => Math.max(0, loss));
  }

  const convolution = new Convolution(pools, tail.grid);
  const contributions = new Float64Array(pools.length);
  for (const node of tail.nodes) {
    const scenario = scenarioAt(portfolio, tail.level, node);
    const outside = node.isWhole
      ? undefined
      : lossesOutside(portfolio, tail, convolution, scenario);
    pools.forEach(({ count }, i) => {
      const cells = scenario.pds[i] * tail.grid.sizes[i] - (outside?.[i] ?? 0) / count;
      contributions[i] += (node.weight * cells * tail.grid.unit) / (1 - tail.level);
    });
  }
  return contributions;
}

/**
 * Each pool's expected loss outside the tail, in cells, given the factor.
 *
 * The convolution is run backwards: `outside` is the chance of ending outside the tail from each
 * loss so far. Only every √n-th distribution on the way is kept, and the rest are computed again.
 */
function lossesOutside(
  { pools }: Portfolio,
  { grid, cell, cellShare }: Tail,
  convolution: Convolution,
  scenario: Scenario,
): Float64Array {
  const stride = Math.ceil(Math.sqrt(pools.length));
  const kept = [noLoss(grid)];
  for (let from = 0; from < pools.length; from += stride) {
    const to = Math.min(from + stride, pools.length);
    kept.push(convolution.run(scenario, kept[from / stride], from, to));
  }

  const { low, masses } = kept[kept.length - 1];
  const chanceAt = (loss: number): number => (loss < cell ? 1 : loss > cell ? 0 : 1 - cellShare);
  let outside: Window = { low, masses: masses.map((_, offset) => chanceAt(low + offset)) };

  const losses = new Float64Array(pools.length);
  for (let part = kept.length - 2; part >= 0 && masses.length > 0; part--) {
    const from = part * stride;
    const to = Math.min(from + stride, pools.length);
    const before = [kept[part]];
    for (let i = from; i < to - 1; i++) {
      before.push(convolution.run(scenario, before[i - from], i, i + 1));
    }
    for (let i = to - 1; i >= from; i--) {
      const pool = poolLoss(pools[i].count, scenario.pds[i], grid.sizes[i]);
      [outside, losses[i]] = stepBack(before[i - from], pool, outside, grid.last);
    }
  }
  return losses;
}

/** From the chances after a pool is added to those before, and the pool's loss outside the tail. */
function stepBack(before: Window, pool: PoolLoss, after: Window, last: number): [Window, number] {
  const chances = new Float64Array(before.masses.length);
  const top = after.masses.length - 1;
  let loss = 0;
  for (let k = 0; k < pool.cells.length && before.low + pool.cells[k] <= last; k++) {
    const reached = (before.low + pool.cells[k]) | 0;
    const mass = pool.masses[k];
    const end = Math.min(chances.length, last + 1 - reached);
    const shift = reached - after.low;
    let stays = 0;
    for (let offset = 0; offset < end; offset++) {
      // What fell outside the window was folded into its ends.
      const chance = mass * after.masses[Math.min(Math.max(offset + shift, 0), top)];
      chances[offset] += chance;
      stays += chance * before.masses[offset];
    }
    loss += stays * pool.cells[k];
  }
  return [{ low: before.low, masses: chances }, loss];
}
