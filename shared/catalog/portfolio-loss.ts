import {
  LEVELS_ARGUMENT,
  PORTFOLIO_OPTIONS_ARGUMENT,
  POSITIONS_ARGUMENT,
  meterOf,
  readBook,
} from "../analyses/portfolio/book";
import { InputError } from "../base/input-error";
import { Report } from "../base/report";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { deviationSeconds, lossStandardDeviation } from "../models/portfolio/moments";
import type { Portfolio } from "../models/portfolio/portfolio";
import { planTail, tailSeconds } from "../models/portfolio/tail";
import { mean } from "../numerics/statistics";
import { samplePositions } from "./samples/positions";

const MAX_LEVELS_COUNTED = 5;
const NO_RISK = { valueAtRisk: 0, expectedShortfall: 0 };

export const PORTFOLIO_LOSS = declare({
  name: "PORTFOLIO_LOSS",
  summary:
    "A portfolio's expected loss, value at risk and expected shortfall from defaults, under one " +
    "common factor. It uses no random numbers, so it never changes on recalculation.",
  arguments: {
    positions: POSITIONS_ARGUMENT,
    levels: LEVELS_ARGUMENT,
    options: PORTFOLIO_OPTIONS_ARGUMENT,
  },
  result: rows("A row for each level. Losses are in the money of exposure.", {
    level: "The confidence level.",
    expectedLoss: "The sum of exposure × lgd × pd.",
    standardDeviation: "Of the loss.",
    valueAtRisk:
      "The smallest loss whose cumulative probability reaches the level. expectedLoss is not taken off.",
    expectedShortfall: "The mean loss in the worst 1 − level of outcomes.",
  }),
  example: {
    formula: "=PORTFOLIO_LOSS(A1:D121)",
    arguments: () => ({ positions: samplePositions() }),
  },
  run(given, report) {
    const { portfolio, meter } = readBook(given, report);
    const { expectedLoss, pools } = portfolio;
    // Planning a hundred levels of a long table takes seconds itself.
    if (given.levels.length > MAX_LEVELS_COUNTED && pools.length > 0) {
      meterOf(new Report())(roughSeconds(portfolio, given.levels));
    }
    const plans = given.levels.map((level) => {
      if (level instanceof InputError) return level;
      return { level, find: pools.length > 0 ? planTail(portfolio, level, meter) : () => NO_RISK };
    });
    const standardDeviation = lossStandardDeviation(portfolio, meter);
    return plans.map((plan) => {
      if (plan instanceof InputError) return { note: report.fail(plan) };
      const { valueAtRisk, expectedShortfall } = plan.find();
      return { level: plan.level, expectedLoss, standardDeviation, valueAtRisk, expectedShortfall };
    });
  },
});

/** A few of the levels stand for all. */
function roughSeconds(portfolio: Portfolio, given: readonly (number | InputError)[]): number {
  const levels = given.filter((level) => typeof level === "number");
  const step = Math.ceil(levels.length / MAX_LEVELS_COUNTED);
  const counted = levels.filter((_, index) => index % step === 0);
  const perLevel = mean(counted.map((level) => tailSeconds(portfolio, level)));
  return deviationSeconds(portfolio) + levels.length * perLevel;
}
