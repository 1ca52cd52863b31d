import { clamp, sum } from "../../numerics/statistics";
import { Convolution } from "./convolution";
import type { LossPoint } from "./distribution";
import { type FactorNode, FACTOR_REACH, factorNodes, lossStep } from "./factor-nodes";
import { type LossGrid, type PassListener, lossAt, lossGrid, roundDown } from "./grid";
import { lossStandardDeviation } from "./moments";
import type { Portfolio } from "./portfolio";
import { LEVEL_TOLERANCE, type Tail } from "./tail";

/** The grid has at most so many cells, which bounds its memory. */
const MAX_CELLS = 4e6;

/** An exact grid is modest while its cells in one standard deviation, times the pools, are this few. */
const MAX_EXACT_WORK = 2e5;

/** Splitting losses between cells adds at most this share of the standard deviation, in quadrature. */
const SPLITTING_NOISE = 0.03;

const NEGLIGIBLE_POINT = 1e-16;
const NEGLIGIBLE_TAIL = 1e-12;

/**
 * The loss of a portfolio with net shorts. Such a loss need not rise as the factor worsens, and it may
 * be negative, so the whole distribution is worked out on one grid that runs both ways from zero.
 */
export class LongShortLosses {
  readonly grid: LossGrid;
  private readonly nodes: FactorNode[];
  private readonly masses: Float64Array;

  constructor(
    private readonly portfolio: Portfolio,
    onPass: PassListener,
  ) {
    const grid = (this.grid = twoSidedGrid(portfolio));
    const step = lossStep(portfolio, -FACTOR_REACH, grid);
    this.nodes = factorNodes(step).filter(({ weight }) => weight > NEGLIGIBLE_POINT);
    const states = this.nodes.length;
    onPass({ grid, states, convolvedStates: states, typicalZ: -1 });

    const convolution = new Convolution(portfolio.pools, grid);
    const total = (this.masses = new Float64Array(grid.last + 1));
    for (const { z, weight } of this.nodes) {
      const negligible = Math.min(1e-7, NEGLIGIBLE_POINT / weight);
      const { low, masses } = convolution.run({ pds: portfolio.conditionalPds(z), negligible });
      masses.forEach((mass, offset) => (total[low + offset] += weight * mass));
    }
  }

  /** ES = (E[L; L > VaR] + VaR·(1 − level − P(L > VaR))) / (1 − level). */
  tail(level: number): Tail {
    const { grid, masses } = this;
    const tailMass = 1 - level;
    let [cell, above, beyond] = [grid.last, 0, 0];
    for (; cell > 0 && above + masses[cell] <= (1 + LEVEL_TOLERANCE) * tailMass; cell--) {
      above += masses[cell];
      beyond += masses[cell] * (cell - grid.origin);
    }
    const cells = (beyond + (cell - grid.origin) * (tailMass - above)) / tailMass;
    const valueAtRisk = this.lossAt(cell);
    return {
      level,
      valueAtRisk,
      expectedShortfall: clamp(grid.unit * cells, valueAtRisk, this.portfolio.totalLoss),
      grid,
      cell,
      cellShare: (tailMass - above) / masses[cell],
      nodes: this.nodes.map((node) => ({ ...node, isWhole: false })),
    };
  }

  /** Every loss that can occur, with its probability, but for a negligible tail at either end. */
  points(): LossPoint[] {
    const points: LossPoint[] = [];
    let reached = 0;
    for (const [cell, mass] of this.masses.entries()) {
      reached += mass;
      if (mass < NEGLIGIBLE_POINT || reached < NEGLIGIBLE_TAIL) continue;
      const loss = this.lossAt(cell);
      if (points.at(-1)?.loss === loss) points.pop();
      const probability = reached - (points.at(-1)?.cumulative ?? 0);
      points.push({
        loss,
        probability: Math.max(mass, probability),
        cumulative: Math.min(1, reached),
      });
      if (1 - reached < NEGLIGIBLE_TAIL) break;
    }
    return points;
  }

  /** Splitting can put a little probability past the most that can be lost or gained. */
  private lossAt(cell: number): number {
    const { totalGain, totalLoss } = this.portfolio;
    return clamp(lossAt(this.grid, cell), -totalGain, totalLoss);
  }
}

function twoSidedGrid(portfolio: Portfolio): LossGrid {
  const { pools, totalGain, totalLoss, exactUnit = 0 } = portfolio;
  const span = totalGain + totalLoss;
  // If every default is certain, the loss has no deviation.
  const scale = lossStandardDeviation(portfolio) || span;
  const smallest = Math.max(span / MAX_CELLS, (scale * pools.length) / MAX_EXACT_WORK);

  // Each default that is split adds a variance of up to unit²/4. A small portfolio can afford more cells.
  const splits = sum(pools.map(({ count, pd }) => Math.min(1, count * pd)));
  const cells = Math.max(
    clamp(2e4 / pools.length, 200, 2000),
    Math.sqrt(splits / 4) / SPLITTING_NOISE,
  );
  const split = roundDown(Math.max(scale / cells, span / MAX_CELLS));
  const unit = exactUnit >= Math.min(smallest, split) ? exactUnit : split;

  // Splitting can take each pool one cell further than its loss.
  const origin = Math.ceil(totalGain / unit) + pools.length;
  return lossGrid(portfolio, unit, origin + Math.ceil(totalLoss / unit) + pools.length, origin);
}
