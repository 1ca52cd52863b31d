import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import { type Job, WorkBudget } from "../../engine/work-budget";
import { shortfallContributions } from "../../models/portfolio/contributions";
import {
  type LossPoint,
  likelyPasses,
  lossDistribution,
} from "../../models/portfolio/distribution";
import type { PassListener } from "../../models/portfolio/grid";
import { LongShortLosses } from "../../models/portfolio/long-short";
import { lossStandardDeviation } from "../../models/portfolio/moments";
import type { Portfolio } from "../../models/portfolio/portfolio";
import { type Tail, firstTailPass, planTail } from "../../models/portfolio/tail";
import { type PortfolioValues, readBook } from "./book";
import { CONTRIBUTION_COST, chargeForDeviation, passCharger } from "./cost";
export const DEFAULT_LEVEL = 0.99;

const MAX_LEVELS_COUNTED = 5;
/** With fewer cells than this between zero and a value at risk, it may be out by 0.5% or more. */
const MIN_CELLS_IN_VAR = 200;
const NO_RISK = { valueAtRisk: 0, expectedShortfall: 0 };

export function portfolioLoss(
  given: PortfolioValues & { levels: (number | InputError)[] },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const { portfolio } = readBook(given, report, budget);
  const { expectedLoss } = portfolio;
  const levels = given.levels.filter((level) => typeof level === "number");
  chargeForDeviation(portfolio, budget);
  requireTimeForLevels(portfolio, levels);
  const plan = tailPlanner(portfolio, passCharger(portfolio, budget), report);
  const plans = given.levels.map((level) =>
    level instanceof InputError ? level : { level, find: plan(level) },
  );
  const standardDeviation = lossStandardDeviation(portfolio);
  return plans.map((own) => {
    if (own instanceof InputError) return { note: report.fail(own) };
    const { valueAtRisk, expectedShortfall } = own.find() ?? NO_RISK;
    return { level: own.level, expectedLoss, standardDeviation, valueAtRisk, expectedShortfall };
  });
}

/** Planning a hundred levels of a long table takes seconds itself, so a few are tried on a spare budget. */
function requireTimeForLevels(portfolio: Portfolio, levels: readonly number[]): void {
  const hasOneGrid = portfolio.pools.length === 0 || portfolio.totalGain > 0;
  if (hasOneGrid || levels.length <= MAX_LEVELS_COUNTED) return;
  const step = Math.ceil(levels.length / MAX_LEVELS_COUNTED);
  const counted = levels.filter((_, index) => index % step === 0);
  const charge = passCharger(portfolio, new WorkBudget(), levels.length / counted.length);
  for (const level of counted) charge(firstTailPass(portfolio, level));
}

/** Planning a level charges for it, and gives the function that finds its tail: none, if nothing is at risk. */
function tailPlanner(
  portfolio: Portfolio,
  onPass: PassListener,
  report: Report,
): (level: number) => () => Tail | undefined {
  if (portfolio.pools.length === 0) return () => () => undefined;
  if (portfolio.totalGain === 0) return (level) => planTail(portfolio, level, onPass);
  const losses = new LongShortLosses(portfolio, onPass);
  return (level) => () => {
    const tail = losses.tail(level);
    const { unit, isExact, sizes } = tail.grid;
    const isNoLoss = tail.valueAtRisk === 0 && Math.abs(sizes[0]) >= 1;
    if (!isExact && !isNoLoss && Math.abs(tail.valueAtRisk) < MIN_CELLS_IN_VAR * unit) {
      report.warn(
        `The value at risk at ${level} is small beside the largest positions, so it is rounded to about ${unit}.`,
      );
    }
    return tail;
  };
}

export function distributionOfLoss(
  given: PortfolioValues,
  report: Report,
  { budget }: Job,
): LossPoint[] {
  const { portfolio } = readBook(given, report, budget);
  if (portfolio.totalGain > 0) {
    chargeForDeviation(portfolio, budget);
    return new LongShortLosses(portfolio, passCharger(portfolio, budget)).points();
  }
  // Passes are charged one by one, so too much work would otherwise be refused late.
  if (portfolio.pools.length > 0) {
    likelyPasses(portfolio).forEach(passCharger(portfolio, new WorkBudget()));
  }
  return lossDistribution(portfolio, passCharger(portfolio, budget));
}

export function riskContributions(
  given: PortfolioValues & { level?: number },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const { positions, obligors, portfolio } = readBook(given, report, budget);
  // The first grid is nearly always the last, so the contributions are charged with it.
  const onPass = passCharger(portfolio, budget, 1 + CONTRIBUTION_COST);
  const tail = tailPlanner(portfolio, onPass, report)(given.level ?? DEFAULT_LEVEL)();
  const byPool = tail ? shortfallContributions(portfolio, tail) : [];
  return positions.map(({ id, loss, pd, obligor }) => {
    const pool = portfolio.poolOf[obligor];
    const expectedShortfall = pool < 0 ? 0 : byPool[pool] * (loss / obligors[obligor].loss);
    return { id, expectedLoss: loss * pd, expectedShortfall };
  });
}
