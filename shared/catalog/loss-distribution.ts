import { PORTFOLIO_OPTIONS_ARGUMENT, POSITIONS_ARGUMENT } from "../analyses/portfolio/book";
import { distributionOfLoss } from "../analyses/portfolio/losses";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { samplePositions } from "./samples/positions";

export const LOSS_DISTRIBUTION = declare({
  name: "LOSS_DISTRIBUTION",
  summary: "The probability of each possible loss from a portfolio's defaults, ready for a chart.",
  arguments: { positions: POSITIONS_ARGUMENT, options: PORTFOLIO_OPTIONS_ARGUMENT },
  result: rows(
    "A row for each loss, smallest first, until the remaining probability is below 1e-12.",
    {
      loss:
        "The loss, in the same currency and unit as exposure. Unless the losses are multiples of " +
        "one amount, they are rounded to a fine grid.",
      probability: "The probability of this loss.",
      cumulative: "The probability of this loss or a smaller one.",
    },
  ),
  example: {
    formula: "=LOSS_DISTRIBUTION(A1:D121)",
    arguments: () => ({ positions: samplePositions() }),
  },
  run: distributionOfLoss,
});
