import { FIRM_ARGUMENTS, mertonRows } from "../analyses/equity/firms";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS } from "../engine/table-options";
import { SAMPLE_FIRM } from "./samples/watchlist";
const MERTON_COLUMNS = {
  assetValue: "The market value of the assets, in the same currency and unit as equity.",
  assetVol: "Annualised asset volatility.",
  distanceToDefault: "The distance to default, in standard deviations.",
  edp: "The probability of default by the horizon.",
  debtValue: "The market value of the debt, which is assetValue less equity.",
  spread:
    "The debt's credit spread over the risk-free rate, continuously compounded. It is " +
    "risk-neutral, and ignores forbearance.",
  recovery:
    "The expected share of the debt that is repaid on default. It is risk-neutral, and " +
    "ignores forbearance.",
};

export const MERTON = declare({
  name: "MERTON",
  summary:
    "A firm's asset value, asset volatility, default probability, debt value and credit " +
    "spread, by Merton's model.",
  arguments: { ...FIRM_ARGUMENTS, options: options(OUTPUT_OPTIONS, "columns=edp,spread") },
  result: rows("A row for each firm. A block of firms is read row by row.", MERTON_COLUMNS),
  division: "rows",
  example: { formula: "=MERTON(3, 0.8, 10, 0.05)", arguments: () => SAMPLE_FIRM },
  run: (firms, report, job) => mertonRows(firms, report, job),
});
