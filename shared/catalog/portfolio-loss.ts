import {
  LEVELS_ARGUMENT,
  PORTFOLIO_OPTIONS_ARGUMENT,
  POSITIONS_ARGUMENT,
} from "../analyses/portfolio/book";
import { portfolioLoss } from "../analyses/portfolio/losses";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { samplePositions } from "./samples/positions";

export const PORTFOLIO_LOSS = declare({
  name: "PORTFOLIO_LOSS",
  summary:
    "A portfolio's expected loss, value at risk (VaR) and expected shortfall from defaults, " +
    "in a one-factor model. It uses no simulation, so the result is the same at every " +
    "recalculation.",
  arguments: {
    positions: POSITIONS_ARGUMENT,
    levels: LEVELS_ARGUMENT,
    options: PORTFOLIO_OPTIONS_ARGUMENT,
  },
  result: rows("A row for each level. Losses are in the same currency and unit as exposure.", {
    level: "The confidence level.",
    expectedLoss: "The sum of exposure × lgd × pd.",
    standardDeviation: "The standard deviation of the loss.",
    valueAtRisk:
      "The smallest loss whose cumulative probability reaches the level. It includes expectedLoss.",
    expectedShortfall:
      "The average loss in the outcomes beyond the level, such as the worst 1% for a level of 0.99.",
  }),
  example: {
    formula: "=PORTFOLIO_LOSS(A1:D121)",
    arguments: () => ({ positions: samplePositions() }),
  },
  run: portfolioLoss,
});
