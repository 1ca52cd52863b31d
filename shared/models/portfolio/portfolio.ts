import { checkDeadline } from "../../base/deadline";
import { normalCdf, normalQuantile } from "../../numerics/normal";
import { commonUnit } from "./common-unit";

/** All that is lost when one name defaults. */
export interface Obligor {
  /** Exposure × lgd, in money. It is negative for a net short. */
  loss: number;
  pd: number;
  /** ρ, from 0 to below 1. */
  correlation: number;
}

/** Obligors that are alike, so that their defaults are binomial given the factor. */
export interface Pool extends Obligor {
  count: number;
  /** Given the factor Z = z, each defaults with probability N(threshold − loading·z). */
  threshold: number;
  loading: number;
}

/** ρ = 0.12·k + 0.24·(1 − k), with k = (1 − exp(−50·pd))/(1 − exp(−50)): Basel's, for corporates. */
export function baselCorrelation(pd: number): number {
  const k = Math.expm1(-50 * pd) / Math.expm1(-50);
  return 0.12 * k + 0.24 * (1 - k);
}

/** The one-factor Gaussian model: an obligor defaults when √ρ·Z + √(1 − ρ)·e < N⁻¹(pd). */
export class Portfolio {
  /** Smallest loss first, which keeps a convolution narrow for longest. */
  readonly pools: Pool[] = [];
  /** Each obligor's pool, or −1 if it can lose nothing. */
  readonly poolOf: Int32Array;
  readonly expectedLoss: number = 0;
  /** If every net long defaults. */
  readonly totalLoss: number = 0;
  /** If every net short does. */
  readonly totalGain: number = 0;
  readonly largestLoading: number = 0;
  /** Of which every loss is a whole multiple, if there is one. */
  readonly exactUnit: number | undefined;

  constructor(obligors: readonly Obligor[]) {
    this.poolOf = new Int32Array(obligors.length).fill(-1);
    // Nearly every comparison ends at the sizes, which are quicker to reach side by side.
    const sizes = Float64Array.from(obligors, ({ loss }) => Math.abs(loss));
    const order = [...obligors.keys()]
      .filter((index) => obligors[index].loss !== 0 && obligors[index].pd > 0)
      .sort((a, b) => sizes[a] - sizes[b] || compare(obligors[a], obligors[b]));
    for (const index of order) {
      const last = this.pools.at(-1);
      if (last && compare(last, obligors[index]) === 0) last.count++;
      else this.pools.push(newPool(obligors[index]));
      this.poolOf[index] = this.pools.length - 1;
    }
    for (const { count, loss, pd, loading } of this.pools) {
      this.expectedLoss += count * loss * pd;
      if (loss > 0) this.totalLoss += count * loss;
      else this.totalGain -= count * loss;
      this.largestLoading = Math.max(this.largestLoading, loading);
    }
    this.exactUnit = commonUnit(this.pools.map(({ loss }) => Math.abs(loss)));
  }

  /** Each pool's default probability given Z = z. */
  conditionalPds(z: number): Float64Array {
    checkDeadline();
    const { pools } = this;
    const pds = new Float64Array(pools.length);
    for (let i = 0; i < pools.length; i++) {
      const { pd, threshold, loading } = pools[i];
      pds[i] = loading === 0 ? pd : normalCdf(threshold - loading * z);
    }
    return pds;
  }
}

function newPool({ loss, pd, correlation }: Obligor): Pool {
  const own = Math.sqrt(1 - correlation);
  const loading = pd === 1 ? 0 : Math.sqrt(correlation) / own;
  return { loss, pd, correlation, count: 1, threshold: normalQuantile(pd) / own, loading };
}

function compare(a: Obligor, b: Obligor): number {
  return a.loss - b.loss || a.pd - b.pd || a.correlation - b.correlation;
}
