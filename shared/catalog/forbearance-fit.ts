import { warnOfBondOptions } from "../analyses/equity/reading-options";
import { groupBySize } from "../analyses/equity/size-groups";
import { groupBy } from "../base/collections";
import { checkDeadline } from "../base/deadline";
import { InputError, asInputError, outOfRange } from "../base/input-error";
import type { Report } from "../base/report";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { flag, list, numberOption, options, withDefault } from "../engine/options";
import { type RowOf, rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { FORBEARANCE_GRID, squaredErrors } from "../models/merton/forbearance";
import { minimum } from "../numerics/statistics";
import { type RatedFirm, readRatedFirms } from "../tables/equity/rated-firms";
import { YEARS } from "../tables/quantities";
import { SAMPLE_RATED_FIRMS } from "./samples/rated-firms";

const COLUMNS = {
  group: 'As in the group column, a range of size with breaks, or else "all".',
  forbearance: "The best of 1, 0.99 … 0.5; with curve, each of them.",
  sumOfSquares: "Of ln EDP less ln defaultRate, at that forbearance.",
  count: "The rows fitted.",
};

const SECONDS_PER_ROW = 12e-6;

/** Set above the measured time, so that the budget also keeps a result small enough for memory. */
const SECONDS_PER_RESULT = 60e-6;

export const FORBEARANCE_FIT = declare({
  name: "FORBEARANCE_FIT",
  summary:
    "The forbearance that brings each group's EDPs closest, in logarithms, to an agency's default " +
    "rates for their ratings (Funaki).",
  arguments: {
    firms: table(
      "A table with its header, a row for each firm and day: equity, equityVol, debt, rate, " +
        "defaultRate (the agency's, over the horizon), and optionally firm and group.",
    ),
    options: options(
      {
        breaks: list(
          "Amounts at which to group firms by their mean equity, in its money, with no thousands " +
            "separators: Funaki's are 10e9, 100e9 and 500e9 yen. A firm on a break goes above it.",
        ),
        horizon: withDefault(numberOption(YEARS, "Years until the debt is due."), 1),
        curve: flag(false, "Whether to list every point of the grid, and not only the best."),
        ...READING_OPTIONS,
        ...OUTPUT_OPTIONS,
      },
      "breaks=10e9,100e9,500e9",
    ),
  },
  result: rows(
    "A row for each group, in order of first appearance or of size. The example's firms are made up.",
    COLUMNS,
  ),
  example: {
    formula: "=FORBEARANCE_FIT(A1:G9)",
    arguments: () => ({ firms: SAMPLE_RATED_FIRMS }),
  },
  run({ firms: grid, options: settings }, report) {
    const { breaks, horizon, curve } = settings;
    warnOfBondOptions(settings, report);
    report.budget.spend(grid.rows.length * SECONDS_PER_ROW, "Send fewer rows.");
    const firms = readRatedFirms(grid, breaks ? "firm" : "group", settings, report);
    const groups = breaks
      ? groupBySize(firms, breaks, report)
      : groupBy(firms, ({ label }) => label ?? "all");
    const results = groups.size * (curve ? FORBEARANCE_GRID.length : 1);
    report.budget.spend(results * SECONDS_PER_RESULT, "Ask for fewer groups.");

    return [...groups].flatMap(([group, members]) =>
      rowsOf(group, sumSquaredErrors(members, horizon, report), curve, report),
    );
  },
});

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
): RowOf<typeof COLUMNS>[] {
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
  const rowAt = (point: number, note: string): RowOf<typeof COLUMNS> => ({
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
