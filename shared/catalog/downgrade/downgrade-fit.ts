import { sum } from "../../numerics/statistics";
import { BondTable } from "../../tables/bonds/bond-table";
import { InputError } from "../../tables/input-error";
import { sealModel } from "../../tables/saved-model";
import { table } from "../arguments";
import { RATINGS_ARGUMENT } from "../bonds/ratings-argument";
import { declare } from "../definition";
import { options } from "../options";
import { savedModel } from "../results";
import { downgradeMarket } from "../samples/downgrade-market";
import { readCrossSection } from "./cross-section";
import { DayFit } from "./day-fit";
import { COST_ADVICE, discountSeconds, ratingSeconds } from "./fit-cost";
import { DOWNGRADE_OPTIONS } from "./fit-options";
import { type RatingResult, summariseFits } from "./fit-summary";
import { DOWNGRADE_MODEL } from "./saved-downgrade";

export const DOWNGRADE_FIT = declare({
  name: "DOWNGRADE_FIT",
  summary:
    "Fits Tsuda's model to one day's bond prices: a discount function, and a default curve for " +
    "each rating and industry. HAZARD_CURVE, RATE_CURVE, BOND_PRICE, COEFFICIENTS and FIT_STATS " +
    "read it.",
  arguments: {
    bonds: table(
      "A table with its header: coupon (percent), maturity, price (clean), settlement, rating " +
        "(GOV for government bonds), and optionally id, issuer, industry, frequency, dayCount, " +
        "accrued.",
      ["bonds"],
    ),
    options: options(DOWNGRADE_OPTIONS, "recovery=0.4; degree=aic"),
    ratings: RATINGS_ARGUMENT,
  },
  result: savedModel(
    "The model. It holds no quotes, and may be pasted as values or saved. The example's bonds " +
      "are made up.",
  ),
  example: { formula: "=DOWNGRADE_FIT(A1:I57)", arguments: () => ({ bonds: downgradeMarket(1) }) },
  run({ bonds, options: settings, ratings }, report) {
    const quotes = new BondTable(bonds, settings, report, { ratings });
    const section = readCrossSection(quotes, settings, report);
    const seconds = section.ratings.map((group) => ratingSeconds(group, settings));
    report.budget.spend(discountSeconds(section, settings) + sum(seconds), COST_ADVICE);

    const day = new DayFit(section, settings);
    const results: RatingResult[] = [];
    const failures: InputError[] = [];
    for (const group of section.ratings) {
      const fit = day.rating(group, report);
      if (fit instanceof InputError) failures.push(fit);
      else results.push({ group, fit });
    }
    if (results.length === 0) throw failures[0];
    // A model outlives its reply, so it must itself say which ratings it lacks.
    for (const failure of failures) report.warn(report.fail(failure), "urgent");

    const { statistics, coefficients, parameters } = summariseFits(section, results, settings);
    return sealModel({
      model: DOWNGRADE_MODEL.name,
      format: DOWNGRADE_MODEL.formats.length,
      statistics,
      coefficients,
      warnings: report.warnings,
      parameters,
    });
  },
});
