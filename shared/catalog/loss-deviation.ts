import { BOND_DETAILS } from "../analyses/bonds/bond-details";
import { HISTORY_ARGUMENTS, lossDeviations } from "../analyses/downgrade/bond-history";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { downgradeMarket } from "./samples/downgrade-market";

export const LOSS_DEVIATION = declare({
  name: "LOSS_DEVIATION",
  summary:
    "How cheap each bond is against its own rating and industry, on one day or through a " +
    "history of days. A rising deviation may come before a downgrade.",
  arguments: HISTORY_ARGUMENTS,
  result: rows(
    "A row for each bond that was fitted: by date, then rating, then as in the table. Prices are " +
      "per 100 of face. The example's bonds are made up.",
    {
      date: "The quoteDate, or else the day's most common settlement date.",
      id: "The bond's id, or its row number if it has none.",
      issuer: "The bond's issuer, if it has one.",
      rating: "The bond's rating. If it has several, this is the lowest.",
      modelPrice: "The clean price on the curve of its rating and industry.",
      deviation: "modelPrice − price. Positive is cheap.",
      perYear: "The deviation divided by the years to maturity.",
    },
    BOND_DETAILS,
  ),
  division: "table",
  example: { formula: "=LOSS_DEVIATION(A1:I57)", arguments: () => ({ bonds: downgradeMarket(1) }) },
  run: lossDeviations,
});
