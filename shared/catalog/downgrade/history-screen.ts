import { maximum, sum } from "../../numerics/statistics";
import { requireFewBonds } from "../../tables/bonds/bond-market";
import { daySizes } from "../../tables/bonds/day-sizes";
import { offerToDivide } from "../../tables/division";
import type { Grid } from "../../tables/grid";
import { LIMITS } from "../../tables/limits";
import { type Outline, SAMPLE_MARGIN } from "../../tables/outline/outline";
import { type RowGroup, countRowsIn, rowsIn } from "../../tables/outline/row-groups";
import { Report } from "../../tables/report";
import { BondHistory, READING_SECONDS_PER_ROW } from "./bond-history";
import { COST_ADVICE } from "./fit-cost";
import type { DowngradeOptions } from "./fit-options";

/** The sample is of whole days: one at least, and about this many rows. */
const SAMPLE_ROWS = 2000;

/** Counts the work of a few days, evenly through the table, and scales it up by rows. */
export function screenBondHistory(
  outline: Outline,
  { options, ratings }: { options: DowngradeOptions; ratings?: Grid },
  report: Report,
): void {
  const { body, days: all } = daySizes(outline, options, "settlement");
  const days = all.filter((day) => countRowsIn(day) <= LIMITS.bondsInFit);
  if (days.length === 0 && all.length > 0) requireFewBonds(countRowsIn(all[0]), outline.argument);
  if (days.length <= 1) return;

  const rows = countRowsIn(days.flat());
  const sample = rowsIn(spreadDays(days, rows).flat());
  const bonds = body.excerpt(sample.sort((a, b) => a - b));
  const { costs } = new BondHistory({ bonds, ratings }, options, new Report());
  const scale = rows / sample.length;
  const total = scale * sum(costs);
  const units = Math.floor(scale * costs.length);
  offerToDivide({ total, largest: maximum(costs), units, tableRows: body.length }, report);
  report.budget.spend(SAMPLE_MARGIN * total + body.length * READING_SECONDS_PER_ROW, COST_ADVICE);
}

/** The days that hold the middle rows of equal stretches of the table. */
function spreadDays(days: readonly RowGroup[][], rows: number): RowGroup[][] {
  const count = Math.max(1, Math.round((SAMPLE_ROWS * days.length) / rows));
  const stretch = rows / count;
  let before = 0;
  return days.filter((day) => {
    const middlesBefore = Math.round(before / stretch);
    before += countRowsIn(day);
    return Math.round(before / stretch) > middlesBefore;
  });
}
