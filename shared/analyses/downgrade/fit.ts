import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { type SavedModel, sealModel } from "../../engine/saved-model";
import type { Job } from "../../engine/work-budget";
import { sum } from "../../numerics/statistics";
import { BondTable } from "../../tables/bonds/bond-table";
import { COST_ADVICE, discountSeconds, ratingSeconds } from "./cost";
import { readCrossSection } from "./cross-section";
import { DayFit } from "./day-fit";
import type { DowngradeValues } from "./fit-options";
import { type RatingResult, summariseFits } from "./fit-summary";
import { DOWNGRADE_MODEL } from "./saved-downgrade";

export function fitDowngrades(
  { bonds, options: settings, ratings, schedules }: DowngradeValues,
  report: Report,
  { budget }: Job,
): SavedModel {
  const quotes = new BondTable(bonds, settings, report, { ratings, schedules });
  const section = readCrossSection(quotes, settings, report);
  const seconds = section.ratings.map((group) => ratingSeconds(group, settings));
  budget.spend(discountSeconds(section, settings) + sum(seconds), COST_ADVICE);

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
}
