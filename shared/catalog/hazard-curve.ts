import { CREDIT_ARGUMENT, chooseCredits, countCredits } from "../analyses/bonds/credit-argument";
import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { TENORS_ARGUMENT } from "../analyses/bonds/tenors";
import { readFittedModel } from "../analyses/curves/fitted-model";
import { downgradeCurves } from "../analyses/downgrade/readings";
import { Credits } from "../analyses/hazard/credits";
import { fitHazard } from "../analyses/hazard/fit";
import { FIT_OPTIONS } from "../analyses/hazard/fit-options";
import { RATES_ARGUMENT } from "../analyses/hazard/rates";
import { type CurveReader, hazardCurves } from "../analyses/hazard/readings";
import { checkDeadline } from "../base/deadline";
import { InputError, asInputError } from "../base/input-error";
import { LIMITS, requireWithinLimit } from "../base/limits";
import { declare } from "../engine/definition";
import { isModel, modelOrTable } from "../engine/model-arguments";
import { changedOptions, options } from "../engine/options";
import { type RowOf, rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { SAMPLE_BONDS } from "./samples/bonds";

const SECONDS_PER_POINT = 5e-5;

export const HAZARD_CURVE = declare({
  name: "HAZARD_CURVE",
  summary:
    "Default probabilities by tenor, for every rating or for the credits named, from a bond list, " +
    "CDS quotes or a fitted model. They are risk-neutral, so higher than default frequencies.",
  arguments: {
    source: modelOrTable(
      "A bonds table with its header, as for HAZARD_FIT; a model such as H1#; or CDS quotes, which " +
        "need rates: tenor, spread and optionally issuer, or a row an issuer and columns such as 5Y.",
      ["bonds", "cds", "model"],
    ),
    credit: CREDIT_ARGUMENT,
    tenors: TENORS_ARGUMENT,
    rates: RATES_ARGUMENT,
    options: options({ ...FIT_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS }, "recovery=0.3"),
    ratings: RATINGS_ARGUMENT,
  },
  result: rows("A row for each credit and tenor. Probabilities, rates and spreads are fractions.", {
    credit: "The rating or issuer; in a downgrade model, the industry.",
    rating: "Its rating; empty if it has none.",
    tenor: "In years.",
    defaultProbability: "Cumulative, to the tenor: 1 − exp(−∫h).",
    survival: "1 − defaultProbability.",
    hazard: "h at the tenor, a year.",
    recovery: "The share of face recovered on default.",
    spread:
      "The continuous yield of a zero-coupon bond, recovery included, less the risk-free one.",
    cdsSpread: "The par spread of a CDS with quarterly premiums. Not the ISDA standard model.",
    riskyZeroRate: "The mean of r + h up to the tenor. It is no bond's yield.",
    low:
      "The lower end of a 95% band on defaultProbability. CDS quotes give no band, and a " +
      "downgrade model's takes its recovery and discount function as known.",
    high: "Its upper end.",
  }),
  example: { formula: "=HAZARD_CURVE(A1:G25)", arguments: () => ({ source: SAMPLE_BONDS }) },
  run({ source, credit: chosen, tenors, rates, options: settings, ratings }, report) {
    const fitInputs = [
      ...(rates === undefined ? [] : ["rates"]),
      ...(ratings === undefined ? [] : ["ratings"]),
      ...changedOptions(FIT_OPTIONS, settings),
    ];
    const requireFewPoints = (credits: number): void =>
      requireWithinLimit(credits * tenors.length, LIMITS.curvePoints, "points on curves", "credit");
    if (chosen) requireFewPoints(countCredits(chosen, settings));

    const read = <Found>(reader: CurveReader<Found>): RowOf<Record<string, string>>[] => {
      const credits = chooseCredits(chosen, reader.credits, settings, report);
      requireFewPoints(credits.length);
      const points = credits.length * tenors.length;
      report.budget.spend(points * SECONDS_PER_POINT, "Ask for fewer credits or tenors.");
      for (const tenor of tenors) if (tenor instanceof InputError) report.fail(tenor);

      return credits.flatMap(({ name, credit }) => {
        if (credit instanceof InputError) {
          const note = report.fail(credit);
          return tenors.map((tenor) => ({
            credit: name,
            rating: "",
            tenor: tenor instanceof InputError ? null : tenor,
            note,
          }));
        }
        checkDeadline();
        const names = reader.namesOf(credit, name);
        return tenors.map((tenor) => {
          if (tenor instanceof InputError) return { ...names, tenor: null, note: tenor.message };
          try {
            return { ...names, tenor, ...reader.pointOf(credit, tenor) };
          } catch (error) {
            const note = report.fail(asInputError(error).at({ argument: "tenors" }));
            return { ...names, tenor, note };
          }
        });
      });
    };

    if (!isModel(source)) {
      const onIssuers = chosen ? undefined : requireFewPoints;
      const request = { source, rates, ratings, options: settings, onIssuers };
      const { saved, failures } = fitHazard(request, report);
      return read(hazardCurves(new Credits(saved.parameters, failures)));
    }
    const { kind, parameters } = readFittedModel(source, fitInputs, report);
    return kind === "downgrade"
      ? read(downgradeCurves(parameters, report))
      : read(hazardCurves(new Credits(parameters)));
  },
});
