import { type Method, followsAssetPath } from "../../models/merton/history";
import { isBlankOrZero } from "../../tables/cells";
import { shareOfWork } from "../../tables/division";
import { HISTORY_COLUMNS } from "../../tables/equity/firm-columns";
import { LIMITS } from "../../tables/limits";
import type { Outline } from "../../tables/outline/outline";
import type { RowGroup } from "../../tables/outline/row-groups";
import type { Report } from "../../tables/report";
import { type ReadingOptions, Table } from "../../tables/table";
import type { SeriesSettings } from "./firm-series";

export const SERIES_ADVICE = "Send fewer firms at a time, or raise step.";

// Reading a row and writing its result as CSV cost far more than the quick methods do.
const SECONDS_PER_ROW = 10e-6;
const SECONDS_PER_RESULT = 10e-6;

/** More than the time: it keeps a table of one-row firms, each with its error, within memory. */
const SECONDS_PER_FIRM = 200e-6;

/** Of one solve, or for the methods that follow a path, of one day in one window. */
const SECONDS_PER_SOLVE: Record<Method, number> = {
  "two-equation": 1e-6,
  boness: 6e-6,
  naive: 0,
  iterative: 0.8e-6,
  mle: 0.8e-6,
};

/** @param rows How many the firm has. */
export function firmSeconds(rows: number, { method, window, step }: SeriesSettings): number {
  const solves = followsAssetPath(method) ? window + 1 : 1;
  const perWindow = SECONDS_PER_RESULT + solves * SECONDS_PER_SOLVE[method];
  const windows = Math.ceil(Math.max(0, rows - window) / step);
  return SECONDS_PER_FIRM + rows * SECONDS_PER_ROW + windows * perWindow;
}

/** The work depends only on how many rows each firm has, which one column tells. */
export function screenHistory(
  outline: Outline,
  { options }: { options: SeriesSettings & ReadingOptions },
  report: Report,
): void {
  const table = new Table(outline.top, HISTORY_COLUMNS, options, report);
  const body = outline.below(table);
  const [firm, date] = [table.column("firm"), table.required("date")];
  const mostFirms = Math.ceil(LIMITS.workSeconds / SECONDS_PER_FIRM);
  const groups = firm ? body.groups(firm.index, mostFirms) : [];
  const firms = groups.filter(({ cell }) => !isBlankOrZero(cell));
  const work = {
    units: firms.length > 0 ? firms : body.filled(date.index),
    secondsOf: ({ size }: RowGroup) => firmSeconds(size, options),
    tableRows: body.length,
    advice: SERIES_ADVICE,
  };
  shareOfWork(work, report);
}
