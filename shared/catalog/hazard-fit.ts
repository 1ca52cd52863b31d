import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { fitHazard } from "../analyses/hazard/fit";
import { FIT_OPTIONS } from "../analyses/hazard/fit-options";
import { RATES_ARGUMENT } from "../analyses/hazard/rates";
import type { SavedHazard } from "../analyses/hazard/saved-hazard";
import { Report } from "../base/report";
import { optional, table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { savedModel } from "../engine/results";
import { READING_OPTIONS } from "../engine/table-options";
import { WorkBudget } from "../engine/work-budget";
import { toGrid } from "../tables/grid";
import { SAMPLE_BONDS } from "./samples/bonds";

const OPTIONS_ARGUMENT = options({ ...FIT_OPTIONS, ...READING_OPTIONS }, "recovery=0.3");

export const HAZARD_FIT = declare({
  name: "HAZARD_FIT",
  summary:
    "Fits risk-free and default curves to one day's bond prices or CDS quotes. It returns a " +
    "model for other functions to read, such as HAZARD_CURVE, BOND_PRICE and BOOK_RISK.",
  arguments: {
    bonds: table(
      "A table with its header: coupon (percent), maturity, price (clean) and settlement. It " +
        "may add id, issuer, rating (GOV for government bonds), frequency, dayCount and accrued. " +
        "It may also be the JSDA's daily file, or CDS quotes.",
      ["bonds", "cds"],
    ),
    rates: RATES_ARGUMENT,
    options: OPTIONS_ARGUMENT,
    defaultRates: optional(
      table(
        "A table of rating and defaultRate (one year, as a fraction). It selects the paper method, " +
          "and fixes each rating's one-year default probability.",
      ),
    ),
    ratings: RATINGS_ARGUMENT,
    schedules: SCHEDULES_ARGUMENT,
  },
  result: savedModel(
    "The fitted model. It holds none of your quotes, and you may paste it as values or save it.",
  ),
  example: { formula: "=HAZARD_FIT(A1:G25)", arguments: () => ({ bonds: SAMPLE_BONDS }) },
  run: ({ bonds, ...others }, report, { budget }) =>
    fitHazard({ source: bonds, ...others, budget }, report).saved,
});

/** For the examples of the functions that read a model. */
export function sampleHazardModel(): SavedHazard {
  const source = toGrid(SAMPLE_BONDS, "bonds");
  return fitHazard(
    { source, options: OPTIONS_ARGUMENT.read(null, "options"), budget: new WorkBudget() },
    new Report(),
  ).saved;
}
