import { InputError, asInputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { type GivenModel, isModel } from "../../engine/model-arguments";
import { changedOptions } from "../../engine/options";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import type { Grid } from "../../tables/grid";
import type { RateReader } from "../bonds/model-readers";
import { downgradeRates } from "../downgrade/readings";
import { type RateFitOptions, RATE_FIT_OPTIONS } from "../hazard/fit-options";
import { rateCurveOf } from "../hazard/rates";
import { hazardRates } from "../hazard/readings";
import { readFittedModel } from "./fitted-model";

export function ratePoints(
  {
    source,
    tenors,
    options: settings,
  }: { source: GivenModel | Grid; tenors: (number | InputError)[]; options: RateFitOptions },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const pointAt = isModel(source)
    ? ratesOfModel(source, settings, report)
    : hazardRates(rateCurveOf(source, { options: settings, budget }, report));
  return tenors.map((tenor) => {
    if (tenor instanceof InputError) return { note: report.fail(tenor) };
    try {
      return { tenor, ...pointAt(tenor) };
    } catch (error) {
      return { tenor, note: report.fail(asInputError(error).at({ argument: "tenors" })) };
    }
  });
}

function ratesOfModel(given: GivenModel, settings: RateFitOptions, report: Report): RateReader {
  const fitInputs = changedOptions(RATE_FIT_OPTIONS, settings);
  const { kind, parameters } = readFittedModel(given, fitInputs, report);
  return kind === "downgrade" ? downgradeRates(parameters) : hazardRates(parameters.rates);
}
