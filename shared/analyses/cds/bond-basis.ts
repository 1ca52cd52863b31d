import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import type { TableRecord } from "../../engine/reply";
import { type RowOf, NOT_APPLICABLE } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { FACE } from "../../market/bond-terms";
import { type StandardCdsTerms, cdsDates, cdsHolidays } from "../../market/cds-dates";
import { type Day, isoDate } from "../../market/dates";
import { GOVERNMENT } from "../../market/ratings";
import { recoveryBySeniority } from "../../market/seniority";
import type { Credit } from "../../models/hazard/credit";
import { quoteDayOf } from "../../models/hazard/model";
import type { Spline } from "../../numerics/spline";
import { maximum, minimum } from "../../numerics/statistics";
import { type Assumptions, hullWhiteOf } from "../../pricing/assumptions";
import { hazardOfBond } from "../../pricing/cds-basis";
import type { Market } from "../../pricing/price-equation";
import type { Schedule } from "../../pricing/schedule";
import { cdsParSpread } from "../../pricing/simple-cds";
import { StandardCds, parSpreadOf } from "../../pricing/standard-cds";
import { BASIS_POINT } from "../../pricing/valuation";
import { BondTable } from "../../tables/bonds/bond-table";
import { MAX_DAYS_STALE } from "../../tables/bonds/quote-dates";
import { isCdsTable } from "../../tables/cds/cds-quotes";
import type { CdsOptions } from "../../tables/cds/cds-terms";
import type { Row } from "../../tables/column";
import type { Grid } from "../../tables/grid";
import { agencyRating } from "../../tables/ratings";
import { type Bond, rowForEachBond } from "../bonds/bond-list";
import { extrapolationNote } from "../bonds/tenors";
import { bootstrapQuotes } from "../hazard/cds-method";
import { Credits } from "../hazard/credits";
import type { GivenRates } from "../hazard/fit-options";
import { basisCreditFinder } from "./basis-credits";
import { chargeForBasis } from "./cost";

type BasisOptions = CdsOptions & Assumptions & { recovery?: number };

interface BasisValues {
  bonds: Grid;
  quotes: Grid;
  rates: GivenRates;
  options: BasisOptions;
  schedules?: Grid;
}

const NO_BASIS = {
  cdsSpreadBp: NOT_APPLICABLE,
  bondSpreadBp: NOT_APPLICABLE,
  basisBp: NOT_APPLICABLE,
};

export function cdsBases(
  { bonds: grid, quotes, rates, options, schedules }: BasisValues,
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const bonds = new BondTable(grid, options, report, { schedules });
  bonds.requirePrices();
  chargeForBasis(bonds, budget);
  const quoteOptions = optionsOfQuotes(options, bonds);
  requireQuotes(quotes, quoteOptions);
  const currency = bonds.rows.map((row) => bonds.conventions.currency(row)).find(Boolean);
  const { model, failures } = bootstrapQuotes(
    { source: quotes, rates, recovery: options.recovery, currency, options: quoteOptions, budget },
    report,
  );
  const creditOf = basisCreditFinder(bonds, new Credits(model, failures));
  const day = quoteDayOf(model);

  return rowForEachBond(
    bonds,
    (bond): TableRecord => {
      checkDeadline();
      const { schedule, notes, row } = bond;
      if (agencyRating(bonds.ratingText(bond) ?? "") === GOVERNMENT) {
        notes.push("A government bond is taken as free of default.");
        return NO_BASIS;
      }
      requireSameDay(dayOfPrice(bonds, row), day);
      const credit = creditOf(bond);
      const market = credit.market(schedule.years);
      const cdsSpreadBp = parSpreadTo(schedule, market, model.standardCds) / BASIS_POINT;
      notes.push(extrapolationNote(schedule.years, credit.curve.lastMaturity));
      notes.push(
        currencyNote(bonds.conventions.currency(row), model.standardCds?.currency ?? currency),
      );

      const price = bond.price ?? bonds.missingPrice();
      const hazard = bonds.table.tryRow(row, () => impliedByBond(bond, price, credit, options));
      if (hazard instanceof InputError) {
        notes.unshift(report.fail(hazard));
        return { cdsSpreadBp };
      }
      const bondSpreadBp =
        parSpreadTo(schedule, { ...market, hazard }, model.standardCds) / BASIS_POINT;
      return { cdsSpreadBp, bondSpreadBp, basisBp: cdsSpreadBp - bondSpreadBp };
    },
    ["issuer", "maturity"],
  );
}

/** Quotes with no date are of the bonds' day, and a history of quotes gives that day's. */
function optionsOfQuotes(options: BasisOptions, bonds: BondTable): CdsOptions {
  const days = bonds.rows.flatMap((row) => {
    const day = bonds.table.tryRow(row, () => dayOfPrice(bonds, row));
    return day instanceof InputError ? [] : day;
  });
  const isOneDay = days.length > 0 && maximum(days) - minimum(days) <= MAX_DAYS_STALE;
  return {
    ...options,
    cdsModel: options.cdsModel ?? "isda",
    settlement: isOneDay ? isoDate(maximum(days)) : options.settlement,
    // That option is for the bonds' coupons, which are never in the same unit as a CDS's.
    couponUnit: "auto",
  };
}

function requireQuotes(quotes: Grid, options: CdsOptions): void {
  if (isCdsTable(quotes, options)) return;
  const { argument } = quotes;
  throw new InputError(
    `${argument} is not a table of CDS quotes. Give issuer, tenor and spread (or upfront and ` +
      "coupon), or one row per issuer with tenor columns such as 5Y.",
    { argument },
  );
}

function dayOfPrice({ dates }: BondTable, row: Row): Day {
  return dates.quoteDate(row) ?? dates.settlement(row);
}

function currencyNote(own: string | undefined, quoted: string | undefined): string {
  if (own === undefined || own === quoted) return "";
  return `It is in ${own}, but was priced on the rates and CDS of ${quoted}.`;
}

function requireSameDay(bondDay: Day, quoteDay: Day | undefined): void {
  if (quoteDay === undefined || Math.abs(bondDay - quoteDay) <= MAX_DAYS_STALE) return;
  throw new InputError(
    `its price is of ${isoDate(bondDay)}, but the CDS quotes are of ${isoDate(quoteDay)}. ` +
      "Give both for the same day.",
  );
}

/** The issuer's hazard, shifted to the bond's price. The CDS's recovery is that of senior debt. */
function impliedByBond(
  { schedule, accrued }: Bond,
  price: number,
  { rates, hazard, curve }: Credit,
  options: Assumptions,
): Spline {
  const recovery = recoveryBySeniority(schedule.terms.seniority, curve.recovery, options);
  const dirtyPrice = price + accrued;
  const implied =
    dirtyPrice > FACE * recovery
      ? hazardOfBond(schedule, dirtyPrice, { rates, hazard, recovery }, hullWhiteOf(options))
      : { nearest: Infinity };
  if (!("nearest" in implied)) return implied;
  const reason =
    implied.nearest < dirtyPrice
      ? `its price is above its risk-free value of ${rounded(implied.nearest - accrued, 6)}, so no ` +
        "hazard reprices it. Check the price, the rates and any calls."
      : `its price is no more than its recovery of ${rounded(FACE * recovery)}. Lower the recovery option.`;
  throw new InputError(reason, {}, "no-solution");
}

/** The par spread of a CDS that ends with the bond. */
function parSpreadTo(
  { terms, years }: Schedule,
  market: Market,
  standard: StandardCdsTerms | undefined,
): number {
  if (standard === undefined) return cdsParSpread(market, years);
  const { tradeDate } = standard;
  const dates = cdsDates(tradeDate, Math.max(terms.maturity, tradeDate + 1), cdsHolidays(standard));
  return parSpreadOf(new StandardCds(dates, market.rates, market.hazard).legs(), market.recovery);
}
