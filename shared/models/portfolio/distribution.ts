import { Convolution, chanceOnGrid } from "./convolution";
import { type FactorNode, FACTOR_REACH, factorNodes, lossStep } from "./factor-nodes";
import { type LossGrid, type Pass, type PassListener, chooseUnit, lossAt, lossGrid } from "./grid";
import type { Portfolio } from "./portfolio";
import { firstTailPass, guessValueAtRisk, planTail } from "./tail";

export interface LossPoint {
  loss: number;
  probability: number;
  cumulative: number;
}

/** The grid is drawn for the first of these whose VaR is above zero. */
const SCALE_LEVELS = [0.95, 0.99, 0.999];
const MIN_CELLS = 1000;

/** A band has at least so many cells, and reaches at least so many times that VaR. */
const BAND_CELLS = 20_000;
const BAND_REACH = 20;
const MAX_EXACT_CELLS = 100_000;
const COARSENING = 10;

/** The list ends when so little probability is left, and skips a loss with less than this. */
const NEGLIGIBLE_TAIL = 1e-12;
const NEGLIGIBLE_POINT = 1e-16;

/**
 * Every loss that can occur, with its probability. One even grid serves, unless some exposures
 * dwarf the others: then the losses beyond it are on a grid ten times as coarse, and so on.
 */
export function lossDistribution(portfolio: Portfolio, onPass: PassListener): LossPoint[] {
  const { pools, totalLoss } = portfolio;
  if (pools.length === 0) return [{ loss: 0, probability: 1, cumulative: 1 }];

  const points: LossPoint[] = [];
  let cumulative = 0;
  let covered = -1;
  let grid = firstGrid(portfolio, onPass);
  for (;;) {
    const masses = massesOn(portfolio, grid, onPass);
    let reached = 0;
    for (let cell = 0; cell <= grid.last; cell++) {
      reached += masses[cell];
      const loss = lossAt(grid, cell);
      // The first cell of a later band takes up what the two grids disagree on.
      const probability = covered < 0 ? masses[cell] : reached - cumulative;
      if (loss <= covered || probability < NEGLIGIBLE_POINT) continue;
      cumulative = Math.min(1, reached);
      // Splitting can put a little probability past the most that can be lost.
      if (loss >= totalLoss && !grid.isExact) {
        const rest = 1 - (points.at(-1)?.cumulative ?? 0);
        return [...points, { loss: totalLoss, probability: rest, cumulative: 1 }];
      }
      points.push({ loss, probability, cumulative });
      if (1 - cumulative < NEGLIGIBLE_TAIL) return points;
    }
    covered = lossAt(grid, grid.last);
    if (covered >= 2 * totalLoss || (grid.isExact && covered >= totalLoss)) return points;
    grid = lossGrid(portfolio, COARSENING * grid.unit, grid.last);
  }
}

/** The passes that `lossDistribution` makes, if one grid serves. */
export function likelyPasses(portfolio: Portfolio): Pass[] {
  const [level] = SCALE_LEVELS;
  const grid = gridFor(portfolio, guessValueAtRisk(portfolio, level));
  return [firstTailPass(portfolio, level), planMasses(portfolio, grid).pass];
}

function firstGrid(portfolio: Portfolio, onPass: PassListener): LossGrid {
  let scale = 0;
  for (const level of SCALE_LEVELS) scale ||= planTail(portfolio, level, onPass)().valueAtRisk;
  return gridFor(portfolio, scale || portfolio.pools[0].loss);
}

function gridFor(portfolio: Portfolio, scale: number): LossGrid {
  const { totalLoss, exactUnit } = portfolio;
  const unit = chooseUnit(portfolio, SCALE_LEVELS[0], scale, MIN_CELLS);
  const isWhole = unit === exactUnit && totalLoss / unit <= MAX_EXACT_CELLS;
  const last = isWhole ? totalLoss / unit + 1 : Math.max(BAND_CELLS, (BAND_REACH * scale) / unit);
  return lossGrid(portfolio, unit, Math.ceil(last));
}

function planMasses(portfolio: Portfolio, grid: LossGrid): { nodes: FactorNode[]; pass: Pass } {
  const nodes = factorNodes(lossStep(portfolio, -FACTOR_REACH, grid));
  return {
    nodes,
    pass: { grid, states: nodes.length, convolvedStates: nodes.length, typicalZ: -1 },
  };
}

function massesOn(portfolio: Portfolio, grid: LossGrid, onPass: PassListener): Float64Array {
  const { pools } = portfolio;
  const { nodes, pass } = planMasses(portfolio, grid);
  onPass(pass);

  const convolution = new Convolution(pools, grid);
  const total = new Float64Array(grid.last + 1);
  for (const { z, weight } of nodes) {
    const pds = portfolio.conditionalPds(z);
    if (weight * chanceOnGrid(pools, grid, pds) < NEGLIGIBLE_POINT) continue;
    const negligible = Math.min(1e-7, NEGLIGIBLE_POINT / weight);
    const { low, masses } = convolution.run({ pds, negligible });
    masses.forEach((mass, offset) => (total[low + offset] += weight * mass));
  }
  return total;
}
