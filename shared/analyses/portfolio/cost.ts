import { WorkBudget } from "../../engine/work-budget";
import { WINDOW_DEVIATIONS } from "../../models/portfolio/convolution";
import { factorNodes, smoothStep } from "../../models/portfolio/factor-nodes";
import type { LossGrid, PassListener } from "../../models/portfolio/grid";
import { type Pool, Portfolio } from "../../models/portfolio/portfolio";
const ADVICE =
  "Ask for fewer levels, or round small exposures and pds so that more positions are alike.";

const SECONDS_PER_POSITION = 5e-6;
const SECONDS_PER_CELL = 2.5e-9;

/** Of one conditional default probability, and the sums that use it. */
const SECONDS_PER_PD = 1.2e-7;

/** A lone short takes this many times as long to add as a lone long. */
const SHORT_COST = 3;

/** Contributions take about this many times as long as finding their tail. */
export const CONTRIBUTION_COST = 8;

export function chargeForPositions(count: number, budget: WorkBudget): void {
  budget.spend(count * SECONDS_PER_POSITION, ADVICE);
}

export function chargeForDeviation(portfolio: Portfolio, budget: WorkBudget): void {
  const states = factorNodes(smoothStep(portfolio)).length;
  budget.spend(states * portfolio.pools.length * SECONDS_PER_PD, ADVICE);
}

/** Charges each pass, so many times over, as it is announced. */
export function passCharger(portfolio: Portfolio, budget: WorkBudget, times = 1): PassListener {
  const { pools } = portfolio;
  return ({ grid, states, convolvedStates, typicalZ }) => {
    const convolution = convolutionSeconds(pools, grid, portfolio.conditionalPds(typicalZ));
    const seconds = convolvedStates * convolution + states * pools.length * SECONDS_PER_PD;
    budget.spend(times * seconds, ADVICE);
  };
}

/** About how long one convolution takes. */
function convolutionSeconds(
  pools: readonly Pool[],
  { sizes, last }: LossGrid,
  pds: Float64Array,
): number {
  let variance = 0;
  let cells = 0;
  pools.forEach(({ count }, i) => {
    const size = sizes[i] > last ? 0 : Math.abs(sizes[i]);
    const width = Math.min(last, WINDOW_DEVIATIONS * Math.sqrt(variance) + 4 * size) + 10;
    const defaults = count * pds[i] * (1 - pds[i]);
    const outcomes = Math.min(count, WINDOW_DEVIATIONS * Math.sqrt(defaults) + 8);
    cells +=
      count === 1
        ? width * (sizes[i] < 0 ? SHORT_COST : 1)
        : outcomes * (40 + Math.min(2, size + 0.1) * width);
    variance += defaults * size * Math.max(1, size);
  });
  return cells * SECONDS_PER_CELL;
}
