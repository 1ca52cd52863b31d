import { InputError, asInputError } from "../../tables/input-error";
import type { Report } from "../../tables/report";
import { declare } from "../definition";
import { downgradeRates } from "../downgrade/readings";
import { changedOptions, options } from "../options";
import { rows } from "../results";
import { SAMPLE_BONDS } from "../samples/bonds";
import { type GivenModel, isModel, modelOrTable } from "../saved-models";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../table-options";
import { type RateFitOptions, RATE_FIT_OPTIONS } from "./fit-options";
import { readFittedModel } from "./fitted-model";
import { rateCurveOf } from "./rates";
import { type RateReader, hazardRates } from "./readers";
import { TENORS_ARGUMENT } from "./tenors";

export const RATE_CURVE = declare({
  name: "RATE_CURVE",
  summary: "The risk-free curve, from a fitted model, government bonds, or a table of rates.",
  arguments: {
    source: modelOrTable(
      "A model such as H1#; a bond list, whose GOV rows are used (or all, if it has no ratings); " +
        "or a table of rates, such as tenor with zeroRate or parYield, or a published file with a " +
        "row per date, whose day the quoteDate option picks.",
      ["rates"],
      ["model", "bonds"],
    ),
    tenors: TENORS_ARGUMENT,
    options: options(
      { ...RATE_FIT_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS },
      "header=false",
    ),
  },
  result: rows("A row for each tenor. Rates are continuously compounded fractions.", {
    tenor: "In years.",
    discount: "Today's value of 1 paid at the tenor.",
    zeroRate: "−ln(discount)/tenor.",
    forwardRate: "The instantaneous rate at the tenor.",
  }),
  example: { formula: "=RATE_CURVE(A1:G25)", arguments: () => ({ source: SAMPLE_BONDS }) },
  run({ source, tenors, options: settings }, report) {
    const pointAt = isModel(source)
      ? ratesOfModel(source, settings, report)
      : hazardRates(rateCurveOf(source, settings, report));
    return tenors.map((tenor) => {
      if (tenor instanceof InputError) return { note: report.fail(tenor) };
      try {
        return { tenor, ...pointAt(tenor) };
      } catch (error) {
        return { tenor, note: report.fail(asInputError(error).at({ argument: "tenors" })) };
      }
    });
  },
});

function ratesOfModel(given: GivenModel, settings: RateFitOptions, report: Report): RateReader {
  const fitInputs = changedOptions(RATE_FIT_OPTIONS, settings);
  const { kind, parameters } = readFittedModel(given, fitInputs, report);
  return kind === "downgrade" ? downgradeRates(parameters) : hazardRates(parameters.rates);
}
