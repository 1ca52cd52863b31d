import { Report } from "../../base/report";
import type { RateCurve } from "../../market/rate-curve";
import { type GovernmentFit, fitGovernment } from "../../models/hazard/government-fit";
import { isOutlier } from "../../models/hazard/pricing-errors";
import { BOND_COLUMNS } from "../../tables/bonds/bond-columns";
import { BondTable } from "../../tables/bonds/bond-table";
import { isJsdaFile } from "../../tables/bonds/jsda";
import { daysIn } from "../../tables/bonds/quote-dates";
import type { Grid } from "../../tables/grid";
import { rowsOfRateDay } from "../../tables/rates/rate-days";
import type { DayOfQuotes } from "../../tables/rates/rate-history";
import { isRateTable } from "../../tables/rates/rates";
import { type ReadingOptions, Table } from "../../tables/table";
import { type MarketBond, noGovernmentBonds, readBondMarket } from "../bonds/bond-market";
import { chargeForGovernmentFit } from "./cost";
import { type RateContext, smoothingOf } from "./fit-options";
import { warnOfOutlier } from "./method";

/** The risk-free curve of a table's government bonds, with its outliers named. */
export function governmentCurve(
  bonds: readonly MarketBond[],
  context: RateContext,
  report: Report,
): GovernmentFit {
  chargeForGovernmentFit(bonds, context);
  const { options } = context;
  const government = fitGovernment(bonds, {
    basisSize: options.rateBasis,
    smoothing: smoothingOf(options),
  });
  government.pricingErrors.forEach((pricingError, bond) => {
    if (isOutlier(pricingError, bonds.length)) {
      warnOfOutlier(bonds[bond].label, pricingError, report);
    }
  });
  return government;
}

/** Whether a source of rates is a list of bonds, and not a table of rates. */
export function isBondList(grid: Grid, options: ReadingOptions): boolean {
  if (isJsdaFile(grid)) return true;
  if (isRateTable(grid, options)) return false;
  const table = new Table(grid, BOND_COLUMNS, options, new Report());
  return table.has("coupon") || (table.has("maturity") && table.has("price"));
}

/**
 * The curve of a list's GOV rows, or of all its rows if it has no ratings.
 *
 * @param quotes The day of the corporates that the curve is for, if there are any.
 */
export function curveOfGovernmentList(
  grid: Grid,
  context: RateContext,
  report: Report,
  { quoteDate, settlement }: DayOfQuotes,
): RateCurve {
  const { options } = context;
  const isRated = new BondTable(grid, options, new Report(), {
    defaults: { settlement },
  }).hasRatings();
  const bonds = new BondTable(grid, options, report, {
    defaults: { settlement },
    isRiskFree: !isRated,
  });
  const [day, dates] = [quoteDate ?? settlement, bonds.dates.quoteDates];
  const { table } = bonds;
  if (day !== undefined && dates && daysIn(table, dates, table.rows).length > 1) {
    bonds.rows = rowsOfRateDay(table, dates, table.rows, options, day).rows;
  }
  if (isRated) bonds.keepGovernments();
  else report.warn(`${grid.argument} has no rating column, so every bond was taken as risk-free.`);
  if (bonds.rows.length === 0) throw noGovernmentBonds(grid.argument, "", report);

  const { governments, corporates, conventions } = readBondMarket(bonds, {}, report);
  const { rates } = governmentCurve(isRated ? governments : corporates, context, report);
  return { ...rates, valuationDate: conventions.settlement };
}
