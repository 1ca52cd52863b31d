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
import { lossStandardDeviation } from "../../models/portfolio/moments";
import { type Tail, firstTailPass, planTail } from "../../models/portfolio/tail";
import { type PortfolioValues, readBook } from "./book";
import { CONTRIBUTION_COST, chargeForDeviation, passCharger } from "./cost";
export const DEFAULT_LEVEL = 0.99;

const MAX_LEVELS_COUNTED = 5;
const NO_RISK = { valueAtRisk: 0, expectedShortfall: 0 };

export function portfolioLoss(
  given: PortfolioValues & { levels: (number | InputError)[] },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const { portfolio } = readBook(given, report, budget);
  const { expectedLoss, pools } = portfolio;
  // Planning a hundred levels of a long table takes seconds itself, so a few are tried on a spare budget.
  const levels = given.levels.filter((level) => typeof level === "number");
  if (levels.length > MAX_LEVELS_COUNTED && pools.length > 0) {
    const step = Math.ceil(levels.length / MAX_LEVELS_COUNTED);
    const counted = levels.filter((_, index) => index % step === 0);
    const charge = passCharger(portfolio, new WorkBudget(), levels.length / counted.length);
    for (const level of counted) charge(firstTailPass(portfolio, level));
  }
  const onPass = passCharger(portfolio, budget);
  const plans = given.levels.map((level) => {
    if (level instanceof InputError) return level;
    return { level, find: pools.length > 0 ? planTail(portfolio, level, onPass) : () => NO_RISK };
  });
  chargeForDeviation(portfolio, budget);
  const standardDeviation = lossStandardDeviation(portfolio);
  return plans.map((plan) => {
    if (plan instanceof InputError) return { note: report.fail(plan) };
    const { valueAtRisk, expectedShortfall } = plan.find();
    return { level: plan.level, expectedLoss, standardDeviation, valueAtRisk, expectedShortfall };
  });
}

export function distributionOfLoss(
  given: PortfolioValues,
  report: Report,
  { budget }: Job,
): LossPoint[] {
  const { portfolio } = readBook(given, report, budget);
  // Passes are charged one by one, so too much work would otherwise be refused late.
  if (portfolio.pools.length > 0)
    likelyPasses(portfolio).forEach(passCharger(portfolio, new WorkBudget()));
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
  const findTail = (): Tail => planTail(portfolio, given.level ?? DEFAULT_LEVEL, onPass)();
  const byPool = portfolio.pools.length > 0 ? shortfallContributions(portfolio, findTail()) : [];
  return positions.map(({ id, loss, pd, obligor }) => {
    const pool = portfolio.poolOf[obligor];
    const expectedShortfall = pool < 0 ? 0 : byPool[pool] * (loss / obligors[obligor].loss);
    return { id, expectedLoss: loss * pd, expectedShortfall };
  });
}
