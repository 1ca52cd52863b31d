import { toGrid } from "../../tables/grid";
import { Report } from "../../tables/report";
import { optional, table } from "../arguments";
import { RATINGS_ARGUMENT } from "../bonds/ratings-argument";
import { declare } from "../definition";
import { options } from "../options";
import { savedModel } from "../results";
import { SAMPLE_BONDS } from "../samples/bonds";
import { READING_OPTIONS } from "../table-options";
import { fitHazard } from "./fit";
import { FIT_OPTIONS } from "./fit-options";
import { RATES_ARGUMENT } from "./rates";
import type { SavedHazard } from "./saved-hazard";

const OPTIONS_ARGUMENT = options({ ...FIT_OPTIONS, ...READING_OPTIONS }, "recovery=0.3");

export const HAZARD_FIT = declare({
  name: "HAZARD_FIT",
  summary:
    "Fits risk-free and default curves to one day's bond prices or CDS quotes, and returns the " +
    "model for HAZARD_CURVE, RATE_CURVE, BOND_PRICE, COEFFICIENTS and FIT_STATS to read.",
  arguments: {
    bonds: table(
      "A table with its header: coupon (percent), maturity, price (clean), settlement, and " +
        "optionally id, issuer, rating (GOV for government bonds), frequency, dayCount, accrued. " +
        "Or the JSDA's daily file, or CDS quotes as for HAZARD_CURVE.",
      ["bonds", "cds"],
    ),
    rates: RATES_ARGUMENT,
    options: OPTIONS_ARGUMENT,
    defaultRates: optional(
      table(
        "A table of rating and defaultRate (one year, as a fraction). It selects the paper method, " +
          "and pins each rating's one-year default probability.",
      ),
    ),
    ratings: RATINGS_ARGUMENT,
  },
  result: savedModel("The model. It holds no quotes, and may be pasted as values or saved."),
  example: { formula: "=HAZARD_FIT(A1:G25)", arguments: () => ({ bonds: SAMPLE_BONDS }) },
  run: ({ bonds, ...others }, report) => fitHazard({ source: bonds, ...others }, report).saved,
});

/** For the examples of the functions that read a model. */
export function sampleHazardModel(): SavedHazard {
  const source = toGrid(SAMPLE_BONDS, "bonds");
  return fitHazard({ source, options: OPTIONS_ARGUMENT.read(null, "options") }, new Report()).saved;
}
