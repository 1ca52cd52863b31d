import { checkDeadline } from "../../base/deadline";
import { InputError, asInputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import type { Report } from "../../base/report";
import { type GivenModel, isModel } from "../../engine/model-arguments";
import { changedOptions } from "../../engine/options";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import type { Grid } from "../../tables/grid";
import { chooseCredits, countCredits } from "../bonds/credit-argument";
import type { CurveReader } from "../bonds/model-readers";
import { downgradeCurves } from "../downgrade/readings";
import { Credits } from "../hazard/credits";
import { fitHazard } from "../hazard/fit";
import { type FitOptions, type GivenRates, FIT_OPTIONS } from "../hazard/fit-options";
import { hazardCurves } from "../hazard/readings";
import { SECONDS_PER_POINT } from "./cost";
import { readFittedModel } from "./fitted-model";

interface CurveValues {
  source: GivenModel | Grid;
  credit?: Grid;
  tenors: (number | InputError)[];
  rates?: GivenRates;
  options: FitOptions;
  ratings?: Grid;
  schedules?: Grid;
}

export function defaultCurves(
  { source, credit: chosen, tenors, rates, options: settings, ratings, schedules }: CurveValues,
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const fitInputs = [
    ...(rates === undefined ? [] : ["rates"]),
    ...(ratings === undefined ? [] : ["ratings"]),
    ...(schedules === undefined ? [] : ["schedules"]),
    ...changedOptions(FIT_OPTIONS, settings),
  ];
  const requireFewPoints = (credits: number): void =>
    requireWithinLimit(credits * tenors.length, LIMITS.curvePoints, "points on curves", "credit");
  if (chosen) requireFewPoints(countCredits(chosen, settings));

  const read = <Found>(reader: CurveReader<Found>): RowOf<TableRecord>[] => {
    const credits = chooseCredits(chosen, reader.credits, settings, report);
    requireFewPoints(credits.length);
    const points = credits.length * tenors.length;
    budget.spend(points * SECONDS_PER_POINT, "Ask for fewer credits or tenors.");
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
    const request = { source, rates, ratings, schedules, options: settings, budget, onIssuers };
    const { saved, failures } = fitHazard(request, report);
    return read(hazardCurves(new Credits(saved.parameters, failures)));
  }
  const { kind, parameters } = readFittedModel(source, fitInputs, report);
  return kind === "downgrade"
    ? read(downgradeCurves(parameters, report))
    : read(hazardCurves(new Credits(parameters)));
}
