import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import { WorthDividing, shareOfWork } from "../../engine/division";
import type { Job } from "../../engine/work-budget";
import { isoDate } from "../../market/dates";
import { type FirmRows, HistoryTable, openHistory } from "../../tables/equity/history-table";
import { type Grid, asPart } from "../../tables/grid";
import type { ReadingOptions } from "../../tables/table";
import { SERIES_ADVICE, firmSeconds, seriesRates } from "./cost";
import { type SeriesRow, type SeriesSettings, FirmSeries, rowWithoutResult } from "./firm-series";
import { warnOfBondOptions } from "./reading-options";

export function edpHistory(
  {
    history,
    options: settings,
  }: { history: Grid; options: SeriesSettings & ReadingOptions & { rate?: number } },
  report: Report,
  job: Job,
): SeriesRow[] {
  const { part } = job;
  if (part === "layout") {
    const { table } = openHistory(history, settings, report);
    const firmColumn = table.column("firm")?.index ?? null;
    const layout = { headerRow: table.titles.length, firmColumn, ...seriesRates(settings) };
    throw new WorthDividing({ layout });
  }
  warnOfBondOptions(settings, report);
  const grid =
    typeof part === "object" && "rowNumbers" in part ? asPart(history, part.rowNumbers) : history;
  const source = new HistoryTable(grid, settings, report);
  const work = {
    units: source.firms,
    secondsOf: (firm: FirmRows) => firmSeconds(firm.rows.length, settings),
    tableRows: history.rows.length,
    advice: SERIES_ADVICE,
  };
  const dateOf = remembered(isoDate);
  const results: SeriesRow[] = [];
  for (const { firm, rows: own } of shareOfWork(work, report, job)) {
    checkDeadline();
    if (firm instanceof InputError) {
      results.push(rowWithoutResult(null, null, report.fail(firm)));
      continue;
    }
    const timeline = source.timeline(own);
    if (timeline instanceof InputError) {
      results.push(rowWithoutResult(firm, null, report.fail(timeline)));
      continue;
    }
    const context = { argument: history.argument, settings, report, dateOf };
    for (const row of new FirmSeries(firm, timeline, context).rows()) results.push(row);
  }
  return results;
}
