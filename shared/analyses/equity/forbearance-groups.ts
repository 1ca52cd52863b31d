import { groupBy } from "../../base/collections";
import { checkDeadline } from "../../base/deadline";
import { InputError, asInputError, outOfRange } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { FORBEARANCE_GRID, squaredErrors } from "../../models/merton/forbearance";
import { minimum } from "../../numerics/statistics";
import { type RatedFirm, readRatedFirms } from "../../tables/equity/rated-firms";
import type { Grid } from "../../tables/grid";
import type { ReadingOptions } from "../../tables/table";
import { SECONDS_PER_FORBEARANCE_ROW, SECONDS_PER_RATED_FIRM } from "./cost";
import { warnOfBondOptions } from "./reading-options";
import { groupBySize } from "./size-groups";

interface ForbearanceOptions extends ReadingOptions {
  breaks?: string[];
  horizon: number;
  curve: boolean;
}

export function fitForbearance(
  { firms: grid, options: settings }: { firms: Grid; options: ForbearanceOptions },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const { breaks, horizon, curve } = settings;
  warnOfBondOptions(settings, report);
  budget.spend(grid.rows.length * SECONDS_PER_RATED_FIRM, "Send fewer rows.");
  const firms = readRatedFirms(grid, breaks ? "firm" : "group", settings, report);
  const groups = breaks
    ? groupBySize(firms, breaks, report)
    : groupBy(firms, ({ label }) => label ?? "all");
  const results = groups.size * (curve ? FORBEARANCE_GRID.length : 1);
  budget.spend(results * SECONDS_PER_FORBEARANCE_ROW, "Ask for fewer groups.");

  return [...groups].flatMap(([group, members]) =>
    rowsOf(group, sumSquaredErrors(members, horizon, report), curve, report),
  );
}

interface GroupErrors {
  /** At each point of the grid. */
  sums: number[];
  count: number;
}

function sumSquaredErrors(
  members: readonly RatedFirm[],
  horizon: number,
  report: Report,
): GroupErrors {
  const sums = FORBEARANCE_GRID.map(() => 0);
  let count = 0;
  for (const { row, equity, equityVol, debt, rate, defaultRate } of members) {
    checkDeadline();
    try {
      const errors = squaredErrors({ equity, equityVol, debt, rate, horizon }, defaultRate);
      if (!errors.every(Number.isFinite)) throw outOfRange("its EDP");
      errors.forEach((error, point) => (sums[point] += error));
      count++;
    } catch (error) {
      report.leaveOut("row", `row ${row}`, asInputError(error));
    }
  }
  return { sums, count };
}

function rowsOf(
  group: string,
  { sums, count }: GroupErrors,
  isCurve: boolean,
  report: Report,
): RowOf<TableRecord>[] {
  if (count === 0) {
    const reason = `No row of the group ${group} could be solved. Check the units of its inputs.`;
    return [{ group, count, note: report.fail(new InputError(reason, { argument: "firms" })) }];
  }
  const best = sums.indexOf(minimum(sums));
  const edge = edgeNote(best);
  if (edge) {
    const item = `${group} at ${FORBEARANCE_GRID[best]}`;
    report.warnOf("group", "with the minimum on the edge of the grid", item);
  }
  const rowAt = (point: number, note: string): RowOf<TableRecord> => ({
    group,
    forbearance: FORBEARANCE_GRID[point],
    sumOfSquares: sums[point],
    count,
    note,
  });
  if (!isCurve) return [rowAt(best, edge)];
  return sums.map((_, point) => rowAt(point, point === best ? `The minimum. ${edge}`.trim() : ""));
}

function edgeNote(point: number): string {
  if (point === 0) return "On the edge of the grid: no forbearance improves the fit.";
  const isLast = point === FORBEARANCE_GRID.length - 1;
  return isLast ? "On the edge of the grid: the best forbearance may be lower still." : "";
}
