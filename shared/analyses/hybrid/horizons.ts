import { InputError } from "../../base/input-error";
import { Report } from "../../base/report";
import type { Histories } from "../../tables/panels/histories";
import type { PanelTable } from "../../tables/panels/panel-table";

/** How far one horizon is from the next, by `periodsApart`. */
export function horizonStep(
  panel: PanelTable,
  { observations, periodLength }: Histories,
  report: Report,
): number {
  if (!panel.firm) panel.table.lacks("firm", " for horizons");
  if (!panel.period) panel.table.lacks("period", " for horizons");
  const place = { argument: panel.table.argument };
  if (periodLength === null) {
    throw new InputError(
      "horizons needs each firm's rows for several periods, and no firm has two. Check the firm " +
        "and period columns, or remove horizons.",
      place,
    );
  }
  if (periodLength === 0) {
    throw new InputError(
      "horizons needs dates that are a month or more apart. For shorter periods, number them 1, 2, 3.",
      place,
    );
  }
  for (const { row, firm, period } of observations) {
    if (firm !== undefined && period !== undefined) continue;
    report.warnOf(
      "row",
      "with no firm or period, and so used for horizon 1 alone",
      `row ${row.number}`,
    );
  }
  return periodLength;
}

/** Runs a later horizon's fit, so that its refusal and any new warning say which horizon it is. */
export function atLaterHorizon<Fit>(
  horizon: number,
  report: Report,
  fit: (report: Report) => Fit,
): Fit {
  const own = new Report();
  try {
    return fit(own);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `At horizon ${horizon}: ${error.reason} To stop before it, set "horizons=${horizon - 1}".`,
      error.place,
      error.code,
    );
  } finally {
    const said = new Set(report.warnings);
    for (const warning of own.warnings) {
      if (!said.has(warning)) report.warn(`At horizon ${horizon}: ${warning}`);
    }
  }
}
