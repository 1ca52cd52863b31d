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
    "A portfolio's expected loss, value at risk and expected shortfall from defaults, under one " +
    "common factor. It uses no random numbers, so it never changes on recalculation.",
  arguments: {
    positions: POSITIONS_ARGUMENT,
    levels: LEVELS_ARGUMENT,
    options: PORTFOLIO_OPTIONS_ARGUMENT,
  },
  result: rows("A row for each level. Losses are in the same currency and unit as exposure.", {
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
  run: portfolioLoss,
});
