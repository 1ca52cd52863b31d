import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { COST_ADVICE, discountSeconds, ratingSeconds } from "../analyses/downgrade/cost";
import { readCrossSection } from "../analyses/downgrade/cross-section";
import { DayFit } from "../analyses/downgrade/day-fit";
import { DOWNGRADE_OPTIONS } from "../analyses/downgrade/fit-options";
import { type RatingResult, summariseFits } from "../analyses/downgrade/fit-summary";
import { DOWNGRADE_MODEL } from "../analyses/downgrade/saved-downgrade";
import { InputError } from "../base/input-error";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { savedModel } from "../engine/results";
import { sealModel } from "../engine/saved-model";
import { sum } from "../numerics/statistics";
import { BondTable } from "../tables/bonds/bond-table";
import { downgradeMarket } from "./samples/downgrade-market";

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
