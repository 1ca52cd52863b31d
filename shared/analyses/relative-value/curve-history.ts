import { nameKey } from "../../base/cells";
import { InputError, asInputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import type { Report } from "../../base/report";
import type { TableRecord } from "../../engine/reply";
import { type RowOf, NOT_APPLICABLE } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { isoDate } from "../../market/dates";
import { BASIS_POINT } from "../../pricing/valuation";
import type { QuoteDay } from "../../tables/bonds/quote-days";
import type { Grid } from "../../tables/grid";
import { chooseCredits, countCredits } from "../bonds/credit-argument";
import { SECONDS_PER_POINT } from "../curves/cost";
import { Credits } from "../hazard/credits";
import { bondMethodOf } from "../hazard/fit";
import type { BondFitRequest } from "../hazard/method";
import { hazardCurves } from "../hazard/readings";
import { DailyMarkets } from "./daily-markets";
import type { MarketValues } from "./market-values";

interface HistoryValues extends MarketValues {
  credit?: Grid;
  tenors: (number | InputError)[];
}

interface Point {
  credit: string;
  tenor: number;
  values: { defaultProbability?: number | null; spreadBp: number; note: string } | InputError;
}

interface DayCurves {
  points: Point[];
  /** The forward rates, if they were given rather than fitted, as text to compare. */
  givenRates?: string;
}

/** About as many ratings as a list has. */
const USUAL_CREDITS = 20;

export function curveHistory(given: HistoryValues, report: Report, job: Job): RowOf<TableRecord>[] {
  const markets = new DailyMarkets(given, report);
  const tenors = given.tenors.filter((tenor) => typeof tenor === "number");
  for (const tenor of given.tenors) if (tenor instanceof InputError) report.fail(tenor);
  if (markets.days.length === 1) {
    report.warn("changeBp is empty, since the table holds only one day. Add a quoteDate column.");
  }
  const credits = Math.max(
    USUAL_CREDITS,
    given.credit ? countCredits(given.credit, given.options) : 0,
  );
  const days = markets.share(job, credits * tenors.length * SECONDS_PER_POINT);
  const curvesOn = (day: QuoteDay): DayCurves | InputError =>
    markets.fitDay(day, (request) => dayCurves(request, given.credit, tenors, report));

  const dayBefore = markets.days[markets.days.indexOf(days[0]) - 1] as QuoteDay | undefined;
  let previous = dayBefore && report.withoutWarnings(() => curvesOn(dayBefore));
  const failures: InputError[] = [];
  let pointCount = 0;
  const rows = days.flatMap((day): RowOf<TableRecord>[] => {
    const date = isoDate(day.date);
    const [before, today] = [previous, curvesOn(day)];
    previous = today;
    if (today instanceof InputError) {
      failures.push(today);
      return [{ date, credit: "", note: report.fail(today) }];
    }
    requireWithinLimit(
      (pointCount += today.points.length),
      LIMITS.curvePoints,
      "points on curves",
      "credit",
    );
    warnOfUnchangedRates(before, today, report);
    const changeOf = changeFinder(before);
    return today.points.map((point) => {
      const { credit, tenor, values } = point;
      if (values instanceof InputError) return { date, credit, tenor, note: report.fail(values) };
      const { changeBp, note } = changeOf(point, values.spreadBp);
      return { date, credit, tenor, ...values, changeBp, note: `${values.note} ${note}`.trim() };
    });
  });
  markets.requireSomeFit(days, failures);
  return rows;
}

function dayCurves(
  request: BondFitRequest,
  chosen: Grid | undefined,
  tenors: readonly number[],
  report: Report,
): DayCurves {
  const { model, failures } = bondMethodOf(request)(request, report);
  const reader = hazardCurves(new Credits(model, failures));
  const credits = chooseCredits(chosen, reader.credits, request.options, report);
  requireWithinLimit(
    credits.length * tenors.length,
    LIMITS.curvePoints,
    "points on curves",
    "credit",
  );
  const points = credits.flatMap(({ name, credit }) =>
    tenors.map((tenor): Point => {
      try {
        if (credit instanceof InputError) throw credit;
        const { defaultProbability, spread, note } = reader.pointOf(credit, tenor);
        const spreadBp = (spread ?? NaN) / BASIS_POINT;
        return { credit: name, tenor, values: { defaultProbability, spreadBp, note } };
      } catch (error) {
        return { credit: name, tenor, values: asInputError(error) };
      }
    }),
  );
  return { points, givenRates: request.givenRates && JSON.stringify(request.givenRates.forward) };
}

function changeFinder(
  before: DayCurves | InputError | undefined,
): (point: Point, spreadBp: number) => { changeBp: number | string; note: string } {
  if (before === undefined) return () => ({ changeBp: NOT_APPLICABLE, note: "" });
  const keyOf = ({ credit, tenor }: Point): string => `${tenor} ${nameKey(credit)}`;
  const points = before instanceof InputError ? [] : before.points;
  const known = new Map(points.map((point) => [keyOf(point), point.values]));
  return (point, spreadBp) => {
    const values = known.get(keyOf(point));
    return values === undefined || values instanceof InputError
      ? { changeBp: NOT_APPLICABLE, note: "It had no curve on the previous day." }
      : { changeBp: spreadBp - values.spreadBp, note: "" };
  };
}

function warnOfUnchangedRates(
  before: DayCurves | InputError | undefined,
  { givenRates }: DayCurves,
  report: Report,
): void {
  if (givenRates === undefined || before instanceof InputError) return;
  if (before?.givenRates !== givenRates) return;
  report.warn(
    "Some days have the same rates as the day before, so any move in rates shows in changeBp as a " +
      "move in spreads. Give rates with a row for each date, or add each day's government bonds.",
    "urgent",
  );
}
