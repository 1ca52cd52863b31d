import { FIRM_ARGUMENTS, mertonRows } from "../analyses/equity/firms";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS } from "../engine/table-options";
import { SAMPLE_FIRM } from "./samples/watchlist";
const MERTON_COLUMNS = {
  assetValue: "The market value of the assets, in the same currency and unit as equity.",
  assetVol: "Annualised asset volatility.",
  distanceToDefault: "In standard deviations.",
  edp: "The probability of default by the horizon.",
  debtValue: "assetValue less equity.",
  spread: "The debt's continuous yield less the rate. Risk-neutral, without forbearance.",
  recovery: "The expected share of the debt repaid, given default. Likewise.",
};

export const MERTON = declare({
  name: "MERTON",
  summary:
    "All that Merton's model says of a firm: its assets, default risk, and its debt's worth.",
  arguments: { ...FIRM_ARGUMENTS, options: options(OUTPUT_OPTIONS, "columns=edp,spread") },
  result: rows("A row for each firm. A block of firms is read row by row.", MERTON_COLUMNS),
  division: "rows",
  example: { formula: "=MERTON(3, 0.8, 10, 0.05)", arguments: () => SAMPLE_FIRM },
  run: (firms, report, job) => mertonRows(firms, report, job),
});
