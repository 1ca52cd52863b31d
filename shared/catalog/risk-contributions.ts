import { LEVEL, PORTFOLIO_OPTIONS_ARGUMENT, POSITIONS_ARGUMENT } from "../analyses/portfolio/book";
import { DEFAULT_LEVEL, riskContributions } from "../analyses/portfolio/losses";
import { number, optional } from "../engine/arguments";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { samplePositions } from "./samples/positions";

export const RISK_CONTRIBUTIONS = declare({
  name: "RISK_CONTRIBUTIONS",
  summary:
    "Each position's contribution to a portfolio's expected loss and expected shortfall. The " +
    "contributions add up to the totals of PORTFOLIO_LOSS.",
  arguments: {
    positions: POSITIONS_ARGUMENT,
    level: optional(
      number(LEVEL, `The confidence level, as a fraction. Default ${DEFAULT_LEVEL}.`),
    ),
    options: PORTFOLIO_OPTIONS_ARGUMENT,
  },
  result: rows("A row for each position, in the order given.", {
    id: "The position's id, or else its issuer or its row.",
    expectedLoss: "exposure × lgd × pd.",
    expectedShortfall: "The position's average loss in the portfolio's outcomes beyond the level.",
  }),
  example: {
    formula: "=RISK_CONTRIBUTIONS(A1:D121, 0.99)",
    arguments: () => ({ positions: samplePositions(), level: 0.99 }),
  },
  run: riskContributions,
});
