import { BOND_DETAILS } from "../analyses/bonds/bond-details";
import { HISTORY_ARGUMENTS, lossDeviations } from "../analyses/downgrade/bond-history";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { downgradeMarket } from "./samples/downgrade-market";

export const LOSS_DEVIATION = declare({
  name: "LOSS_DEVIATION",
  summary:
    "How cheap each bond is against its own rating and industry, on one day or through a " +
    "history of days. A deviation that rises may run ahead of a downgrade.",
  arguments: HISTORY_ARGUMENTS,
  result: rows(
    "A row for each bond that was fitted: by date, then rating, then as in the table. Prices are " +
      "per 100 of face. The example's bonds are made up.",
    {
      date: "The quoteDate, or else the day's commonest settlement.",
      id: "The bond's id, or its row.",
      issuer: "Empty if it has none.",
      rating: "The lowest, if it has several.",
      modelPrice: "Clean, on the curve of its rating and industry.",
      deviation: "modelPrice − price. Positive is cheap.",
      perYear: "deviation over the years to maturity.",
    },
    BOND_DETAILS,
  ),
  division: "table",
  example: { formula: "=LOSS_DEVIATION(A1:I57)", arguments: () => ({ bonds: downgradeMarket(1) }) },
  run: lossDeviations,
});
