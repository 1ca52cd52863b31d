import { PORTFOLIO_OPTIONS_ARGUMENT, POSITIONS_ARGUMENT } from "../analyses/portfolio/book";
import { distributionOfLoss } from "../analyses/portfolio/losses";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { samplePositions } from "./samples/positions";

export const LOSS_DISTRIBUTION = declare({
  name: "LOSS_DISTRIBUTION",
  summary: "The probability of each loss that a portfolio can suffer from defaults, for a chart.",
  arguments: { positions: POSITIONS_ARGUMENT, options: PORTFOLIO_OPTIONS_ARGUMENT },
  result: rows("A row for each loss, smallest first, until less than 1e-12 is left.", {
    loss: "In the same currency and unit as exposure. Losses with no modest common unit are put on a fine grid.",
    probability: "Of this loss.",
    cumulative: "Of this loss or less.",
  }),
  example: {
    formula: "=LOSS_DISTRIBUTION(A1:D121)",
    arguments: () => ({ positions: samplePositions() }),
  },
  run: distributionOfLoss,
});
