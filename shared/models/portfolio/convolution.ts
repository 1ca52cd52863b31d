import type { LossGrid } from "./grid";
import { type PoolLoss, poolLoss } from "./pool-loss";
import type { Pool } from "./portfolio";

/** The probabilities of the cells from `low` on. None, if all the loss is beyond the grid. */
export interface Window {
  low: number;
  masses: Float64Array;
}

/** One state of the factor. */
export interface Scenario {
  /** For each pool. */
  pds: Float64Array;
  /** Less probability than this, at either end, is folded into the next cell. */
  negligible: number;
}

export function noLoss({ origin }: LossGrid): Window {
  return { low: origin, masses: Float64Array.of(1) };
}

/** A window spans about so many standard deviations. */
export const WINDOW_DEVIATIONS = 14;

/**
 * The distribution of the loss given the factor, built by adding one pool at a time. Only the cells
 * that hold probability are visited. A grid may end short of the greatest loss if there are no shorts,
 * since a loss then never falls.
 */
export class Convolution {
  /** Zero outside [low, high]. */
  private masses: Float64Array;
  private spare: Float64Array;
  private low = 0;
  private high = -1;

  constructor(
    private readonly pools: readonly Pool[],
    private readonly grid: LossGrid,
  ) {
    this.masses = new Float64Array(grid.last + 1);
    this.spare = new Float64Array(grid.last + 1);
  }

  /** Adds the pools from `from` up to, and not including, `to`. */
  run(scenario: Scenario, start = noLoss(this.grid), from = 0, to = this.pools.length): Window {
    this.masses.fill(0, this.low, this.high + 1);
    this.masses.set(start.masses, start.low);
    this.low = start.low;
    this.high = start.low + start.masses.length - 1;

    for (let i = from; i < to && this.low <= this.high; i++) {
      const { count } = this.pools[i];
      if (count === 1 && this.grid.sizes[i] > 0) {
        this.addObligor(scenario.pds[i], this.grid.sizes[i]);
      } else this.addPool(poolLoss(count, scenario.pds[i], this.grid.sizes[i]));
      this.trim(scenario.negligible);
    }
    return { low: this.low, masses: this.masses.slice(this.low, this.high + 1) };
  }

  /** `addPool` for a pool of one, in place and in one pass: nearly all the time is spent here. */
  private addObligor(pd: number, size: number): void {
    const { masses, low, high } = this;
    const { last } = this.grid;
    const survival = 1 - pd;
    let unreached = high;
    if (low + size < last + 1) {
      const shift = Math.floor(size) | 0;
      const far = pd * (size - shift);
      const near = pd - far;
      this.high = Math.min(high + shift + 1, last);
      mix(masses, low + shift, this.high, shift, survival, near, far);
      unreached = Math.min(high, low + shift - 1);
    }
    for (let cell = low; cell <= unreached; cell++) masses[cell] *= survival;
  }

  private addPool({ cells, masses: chances }: PoolLoss): void {
    const { masses, spare, low, high } = this;
    const { last } = this.grid;
    this.high = low - 1;
    for (let k = 0; k < cells.length && low + cells[k] <= last; k++) {
      const shift = cells[k] | 0;
      const chance = chances[k];
      const top = Math.min(high, last - shift);
      for (let cell = low; cell <= top; cell++) spare[cell + shift] += chance * masses[cell];
      this.high = top + shift;
    }
    this.low += Math.min(0, cells[0]);
    this.spare = masses.fill(0, low, high + 1);
    this.masses = spare;
  }

  private trim(negligible: number): void {
    const { masses } = this;
    let { low, high } = this;
    for (; high > low && masses[high] < negligible; high--) {
      masses[high - 1] += masses[high];
      masses[high] = 0;
    }
    for (; low < high && masses[low] < negligible; low++) {
      masses[low + 1] += masses[low];
      masses[low] = 0;
    }
    this.low = low;
    this.high = high;
  }
}

/** From `top` down to `bottom`, m[i] = stay·m[i] + near·m[i − shift] + far·m[i − shift − 1]. */
function mix(
  masses: Float64Array,
  bottom: number,
  top: number,
  shift: number,
  stay: number,
  near: number,
  far: number,
): void {
  let cell = top | 0;
  let source = masses[cell - shift];
  // Four cells a round, so that the loop's own checks are paid for once.
  for (; cell > bottom + 3; cell -= 4) {
    const from = (cell - shift) | 0;
    const first = masses[from - 1];
    const second = masses[from - 2];
    const third = masses[from - 3];
    const fourth = masses[from - 4];
    masses[cell] = stay * masses[cell] + near * source + far * first;
    masses[cell - 1] = stay * masses[cell - 1] + near * first + far * second;
    masses[cell - 2] = stay * masses[cell - 2] + near * second + far * third;
    masses[cell - 3] = stay * masses[cell - 3] + near * third + far * fourth;
    source = fourth;
  }
  for (; cell > bottom; cell--) {
    const below = masses[cell - shift - 1];
    masses[cell] = stay * masses[cell] + near * source + far * below;
    source = below;
  }
  masses[bottom] = stay * masses[bottom] + near * source;
}

/**
 * A bound on the chance that the loss stays on the grid. For a sum of independent losses X that are
 * never negative, P(L ≤ mean − t) ≤ exp(−t²/(2·Σ E[X²])).
 */
export function chanceOnGrid(
  pools: readonly Pool[],
  { sizes, last }: LossGrid,
  pds: Float64Array,
): number {
  let mean = 0;
  let squares = 0;
  for (let i = 0; i < pools.length; i++) {
    const size = Math.min(sizes[i], last + 1);
    mean += pools[i].count * pds[i] * size;
    squares += pools[i].count * pds[i] * size * (size + 1);
  }
  return mean > last ? Math.exp(-((mean - last) ** 2) / (2 * squares)) : 1;
}
