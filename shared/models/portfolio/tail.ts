import { NoSolutionError } from "../../base/no-solution";
import { normalCdf, normalDensity, normalQuantile } from "../../numerics/normal";
import { clamp } from "../../numerics/statistics";
import { nearestAttainable } from "./attainable";
import { type Scenario, type Window, Convolution, chanceOnGrid } from "./convolution";
import { type FactorNode, FACTOR_REACH, factorNodes, lossStep } from "./factor-nodes";
import { type LossGrid, type Pass, type PassListener, chooseUnit, lossAt, lossGrid } from "./grid";
import type { Portfolio } from "./portfolio";

/** The worst 1 − level of outcomes. */
export interface Tail {
  level: number;
  valueAtRisk: number;
  expectedShortfall: number;
  grid: LossGrid;
  /** VaR's cell, and the share of its probability that belongs to the tail. */
  cell: number;
  cellShare: number;
  /** The states of the factor that reach the tail. Some lie wholly in it. */
  nodes: (FactorNode & { isWhole: boolean })[];
}

interface Attempt {
  scale: number;
  grid: LossGrid;
  nodes: FactorNode[];
  pass: Pass;
}

/** Of the tail's probability. It also lets a cumulative probability that equals the level reach it. */
export const LEVEL_TOLERANCE = 1e-8;

/** The grid runs this far past the guess at VaR, and is drawn again if VaR is below this share of it. */
const HEADROOM = 1.15;
const MIN_SHARE = 0.6;
const MAX_ATTEMPTS = 100;

/**
 * Announces the work for one level, and gives the function that does it, so that a request for many
 * levels is refused before any is computed.
 *
 * Each level has its own grid, which ends just past its VaR. A giant exposure therefore costs the
 * small ones no precision, and no level depends on which others are asked for.
 */
export function planTail(portfolio: Portfolio, level: number, onPass: PassListener): () => Tail {
  const prepare = (scale: number): Attempt => {
    const attempt = attemptAt(portfolio, level, scale);
    onPass(attempt.pass);
    return attempt;
  };
  const first = prepare(guessValueAtRisk(portfolio, level));

  return () => {
    let attempt = first;
    for (let round = 0; round < MAX_ATTEMPTS; round++) {
      const tail = integrate(portfolio, level, attempt);
      const { scale, grid } = attempt;
      if (tail === undefined) {
        attempt = prepare(3 * scale);
        continue;
      }
      const isNoLoss = tail.cell === 0 && grid.sizes[0] >= 1;
      if (grid.isExact || isNoLoss || tail.cell * grid.unit >= MIN_SHARE * scale) return tail;
      attempt = prepare((tail.cell + 2) * grid.unit);
    }
    throw new NoSolutionError(
      `The loss at level ${level} falls exactly on a step of the distribution, and cannot be determined. ` +
        "Try a level slightly above or below it.",
    );
  };
}

/** The pass that `planTail` makes first, which is nearly always its only one. */
export function firstTailPass(portfolio: Portfolio, level: number): Pass {
  return attemptAt(portfolio, level, guessValueAtRisk(portfolio, level)).pass;
}

/** What may be neglected in one state of the factor: the more, the less that state weighs. */
export function scenarioAt(portfolio: Portfolio, level: number, node: FactorNode): Scenario {
  const negligible = Math.min(1e-7, (1e-11 * (1 - level)) / node.weight);
  return { pds: portfolio.conditionalPds(node.z), negligible };
}

/** The loss given Z = z: its mean, its deviation, and how fast the mean rises as z falls. */
function momentsAt(
  { pools }: Portfolio,
  z: number,
): { mean: number; deviation: number; slope: number } {
  let [mean, variance, slope] = [0, 0, 0];
  for (const { count, loss, threshold, loading } of pools) {
    const pd = normalCdf(threshold - loading * z);
    mean += count * loss * pd;
    variance += count * loss * loss * pd * (1 - pd);
    slope += count * loss * loading * normalDensity(threshold - loading * z);
  }
  return { mean, deviation: Math.sqrt(variance), slope };
}

/** Vasicek's quantile, widened as if the obligors' own risk were normal. */
export function guessValueAtRisk(portfolio: Portfolio, level: number): number {
  const z = -normalQuantile(level);
  const { mean, deviation, slope } = momentsAt(portfolio, z);
  const guess = mean + (Math.abs(z) + 1) * (Math.hypot(deviation, slope) - slope);
  return clamp(guess, portfolio.pools[0].loss, portfolio.totalLoss);
}

function attemptAt(portfolio: Portfolio, level: number, scale: number): Attempt {
  const { pools } = portfolio;
  // A small portfolio is lumpy, and can afford more cells.
  const unit = chooseUnit(portfolio, level, scale, clamp(4e5 / pools.length, 1000, 20_000));
  const grid = lossGrid(portfolio, unit, Math.ceil((HEADROOM * scale) / unit));
  const z = -normalQuantile(level);
  const step = lossStep(portfolio, z - 1, grid);
  const nodes = factorNodes(step);

  // Only the states whose loss may fall either side of VaR are convolved.
  const { mean, deviation, slope } = momentsAt(portfolio, z);
  const spread = Math.hypot(deviation, Math.sqrt(mean * unit));
  const span = Math.min(2 * FACTOR_REACH, (12 * spread + (HEADROOM - 1) * scale) / slope);
  const pass = { grid, states: 0.5 * nodes.length, convolvedStates: 1 + span / step, typicalZ: z };
  return { scale, grid, nodes, pass };
}

/**
 * Sums over the factor from its worst state, until the states that remain cannot reach VaR.
 *
 *     ES = (E[L; L > VaR] + VaR·(1 − level − P(L > VaR))) / (1 − level)
 *
 * where E[L; L > VaR] is the mean less the part on the grid. Undefined if VaR is beyond the grid.
 */
function integrate(portfolio: Portfolio, level: number, attempt: Attempt): Tail | undefined {
  const { pools, totalLoss } = portfolio;
  const { grid } = attempt;
  const tailMass = 1 - level;
  const convolution = new Convolution(pools, grid);
  const masses = new Float64Array(grid.last + 1);
  const nodes: Tail["nodes"] = [];
  let [weightSoFar, meanSoFar, cell, above] = [0, 0, 0, 0];

  for (const node of attempt.nodes) {
    const scenario = scenarioAt(portfolio, level, node);
    const mean = meanInCells(portfolio, grid, scenario);
    const isWhole = chanceOnGrid(pools, grid, scenario.pds) * node.weight < 1e-11 * tailMass;
    nodes.push({ ...node, isWhole });
    weightSoFar += node.weight;
    meanSoFar += node.weight * mean;
    if (isWhole) continue;

    const window = convolution.run(scenario);
    window.masses.forEach((mass, offset) => (masses[window.low + offset] += node.weight * mass));
    above = weightSoFar - masses[0];
    for (cell = 0; above > (1 + LEVEL_TOLERANCE) * tailMass; above -= masses[++cell]) {
      if (cell === grid.last) return undefined;
    }
    // Every later state is better than this one.
    const remaining = (mean - meanBelow(window, cell)) * normalCdf(-node.z);
    if (remaining < LEVEL_TOLERANCE * tailMass * cell) break;
  }
  if (nodes.every(({ isWhole }) => isWhole)) return undefined;

  const beyond = meanSoFar - meanBelow({ low: 0, masses }, cell + 1);
  const onGrid = Math.min(lossAt(grid, cell), totalLoss);
  const valueAtRisk = grid.isExact ? onGrid : nearestAttainable(pools, onGrid);
  const shortfall = (grid.unit * (beyond + cell * (tailMass - above))) / tailMass;
  const cellShare = masses[cell] > 0 ? (tailMass - above) / masses[cell] : 0;
  const expectedShortfall = clamp(shortfall, valueAtRisk, totalLoss);
  return { level, valueAtRisk, expectedShortfall, grid, cell, cellShare, nodes };
}

function meanInCells({ pools }: Portfolio, { sizes }: LossGrid, { pds }: Scenario): number {
  let mean = 0;
  for (let i = 0; i < pools.length; i++) mean += pools[i].count * pds[i] * sizes[i];
  return mean;
}

/** E[L; L < cell], in cells. */
function meanBelow({ low, masses }: Window, cell: number): number {
  let mean = 0;
  const end = Math.min(masses.length, cell - low);
  for (let offset = 0; offset < end; offset++) mean += (low + offset) * masses[offset];
  return mean;
}
