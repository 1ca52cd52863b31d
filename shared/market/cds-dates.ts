import {
  type Holidays,
  NO_HOLIDAYS,
  TOKYO_CDS_HOLIDAYS,
  addBusinessDays,
  following,
  listedHolidays,
} from "./business-days";
import { type Day, DAYS_PER_YEAR, calendarDate, dayOf } from "./dates";

/** When a contract ends: a standard tenor in whole quarters, or a date that is taken as given. */
export type CdsTerm = { quarters: number } | { date: Day };

/** What settles a contract's business days. */
export interface CdsCalendar {
  currency?: string;
  /** In place of the currency's own. */
  holidays?: readonly Day[];
}

/** What fixes the dates of every standard contract on a curve. */
export interface StandardCdsTerms extends CdsCalendar {
  tradeDate: Day;
}

export interface PremiumPeriod {
  start: Day;
  /** The first day that does not accrue. */
  end: Day;
  payment: Day;
}

/** The dates of a standard contract. */
export interface CdsDates {
  tradeDate: Day;
  /** The day after the trade. Accrued premium is counted up to it. */
  stepIn: Day;
  cashSettlement: Day;
  maturity: Day;
  /** From the one that is accruing on the step-in date. */
  periods: PremiumPeriod[];
}

const CASH_SETTLEMENT_DAYS = 3;

/** Before this day, standard maturities rolled every quarter and not every half year. */
const FIRST_SEMIANNUAL_ROLL = dayOf(2015, 12, 20);

export function cdsHolidays({ currency, holidays }: CdsCalendar): Holidays {
  if (holidays) return listedHolidays(holidays);
  return currency === "JPY" ? TOKYO_CDS_HOLIDAYS : NO_HOLIDAYS;
}

/** The 20th of March, June, September or December. Quarter 0 is March of the year 0. */
function twentieth(quarter: number): Day {
  return dayOf(Math.floor(quarter / 4), 3 * (quarter % 4) + 3, 20);
}

/** The last quarter whose 20th is on or before the day. */
function quarterOf(day: Day): number {
  const { year, month } = calendarDate(day);
  const quarter = 4 * year + Math.floor(month / 3) - 1;
  return twentieth(quarter) <= day ? quarter : quarter - 1;
}

/** A tenor runs from the last 20 March or 20 September on or before the trade, plus three months. */
export function cdsMaturity(tradeDate: Day, term: CdsTerm): Day {
  if ("date" in term) return term.date;
  const quarter = quarterOf(tradeDate);
  return twentieth(quarter - (quarter % 2) + 1 + term.quarters);
}

/** Whether the market of that day put a tenor's maturity three months later than today's rule does. */
export function rolledQuarterly(tradeDate: Day): boolean {
  return tradeDate < FIRST_SEMIANNUAL_ROLL && quarterOf(tradeDate) % 2 === 1;
}

/** The standard tenor of so many years, if they are whole quarters. */
export function standardTenor(years: number): CdsTerm | undefined {
  const quarters = Math.round(4 * years);
  return Math.abs(4 * years - quarters) < 1e-6 ? { quarters } : undefined;
}

/** The maturity that a point on a curve stands for: the standard one, or else so many years on. */
export function maturityAtTenor(tradeDate: Day, years: number): Day {
  const standard = years >= 0.25 ? standardTenor(years) : undefined;
  if (standard) return cdsMaturity(tradeDate, standard);
  return tradeDate + Math.max(1, Math.round(DAYS_PER_YEAR * years));
}

/**
 * Premiums accrue between the quarterly 20ths, each moved to the next business day. The maturity
 * is not moved, and accrues too.
 *
 * @param maturity After the trade date.
 */
export function cdsDates(tradeDate: Day, maturity: Day, holidays = NO_HOLIDAYS): CdsDates {
  const stepIn = tradeDate + 1;
  const couponDate = (quarter: number): Day => following(twentieth(quarter), holidays);
  let quarter = quarterOf(stepIn);
  while (couponDate(quarter) > Math.min(stepIn, maturity - 1)) quarter--;

  const periods: PremiumPeriod[] = [];
  let start = couponDate(quarter);
  for (let end = couponDate(++quarter); end < maturity; end = couponDate(++quarter)) {
    periods.push({ start, end, payment: end });
    start = end;
  }
  periods.push({ start, end: maturity + 1, payment: following(maturity, holidays) });
  const cashSettlement = addBusinessDays(tradeDate, CASH_SETTLEMENT_DAYS, holidays);
  return { tradeDate, stepIn, cashSettlement, maturity, periods };
}
