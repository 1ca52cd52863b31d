import { InputError } from "../../base/input-error";
import { Report } from "../../base/report";
import { isoDate } from "../../market/dates";
import { RATE_BASIS_SIZES } from "../../models/hazard/bases";
import { type GovernmentFit, fitGovernment } from "../../models/hazard/government-fit";
import type { RateCurve } from "../../models/hazard/model";
import { isOutlier } from "../../models/hazard/pricing-errors";
import { BOND_COLUMNS } from "../../tables/bonds/bond-columns";
import { BondTable } from "../../tables/bonds/bond-table";
import { isJsdaFile } from "../../tables/bonds/jsda";
import { MAX_DAYS_STALE } from "../../tables/bonds/quote-dates";
import type { Grid } from "../../tables/grid";
import type { DayOfQuotes } from "../../tables/rates/rate-history";
import { isRateTable } from "../../tables/rates/rates";
import { type ReadingOptions, Table } from "../../tables/table";
import { type MarketBond, readBondMarket } from "../bonds/bond-market";
import { spendOnFit } from "./cost";
import { type RateFitOptions, smoothingOf } from "./fit-options";
import { warnOfOutlier } from "./method";

/** The risk-free curve of a table's government bonds, with its outliers named. */
export function governmentCurve(
  bonds: readonly MarketBond[],
  options: RateFitOptions,
  report: Report,
): GovernmentFit {
  const { rateBasis } = options;
  const size = typeof rateBasis === "number" ? rateBasis : Math.max(...RATE_BASIS_SIZES);
  const fits = rateBasis === "bic" ? RATE_BASIS_SIZES.length : 1;
  spendOnFit({ bonds, slopes: size, parameters: size, fits }, report);

  const government = fitGovernment(bonds, {
    basisSize: rateBasis,
    smoothing: smoothingOf(options),
  });
  government.pricingErrors.forEach((pricingError, bond) => {
    if (isOutlier(pricingError, bonds.length))
      warnOfOutlier(bonds[bond].label, pricingError, report);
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
  options: RateFitOptions,
  report: Report,
  { settlement }: DayOfQuotes,
): RateCurve {
  const isRated = new BondTable(grid, options, new Report(), {
    defaults: { settlement },
  }).hasRatings();
  const bonds = new BondTable(grid, options, report, {
    defaults: { settlement },
    isRiskFree: !isRated,
  });
  if (isRated) bonds.keepGovernments();
  else report.warn(`${grid.argument} has no rating column, so every bond was taken as risk-free.`);
  if (bonds.rows.length === 0) throw noGovernmentBonds(grid.argument, "", report);

  const { governments, corporates, conventions } = readBondMarket(bonds, {}, report);
  if (settlement !== undefined && Math.abs(conventions.settlement - settlement) > MAX_DAYS_STALE) {
    report.warn(
      `${grid.argument} settles on ${isoDate(conventions.settlement)}, but the bonds on ${isoDate(settlement)}.`,
      "urgent",
    );
  }
  return governmentCurve(isRated ? governments : corporates, options, report).rates;
}

export function noGovernmentBonds(argument: string, otherwise: string, report: Report): InputError {
  const fix = otherwise
    ? `${otherwise}, or add government bonds with the rating GOV.`
    : "Give them the rating GOV.";
  return new InputError(
    `${argument} has no government bonds for the risk-free curve. ${fix} ${report.brief}`.trim(),
    { argument },
  );
}
