import { type Cell, isBlankOrZero, plainText, show } from "../../base/cells";
import { InputError, readAt } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import { once } from "../../base/once";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { type CdsTerm, cdsMaturity, rolledQuarterly, standardTenor } from "../../market/cds-dates";
import { type Day, isoDate, yearsBetween } from "../../market/dates";
import { type DateContext, dateOrdersIn, parseDate, rulesOutYearFirst } from "../dates";
import type { MarkFinder } from "../numbers";
import type { ReadingOptions } from "../table";
import { readTenor } from "../tenors";

// The dates and the currency of a standard CDS, as they are typed.

export interface CdsOptions extends ReadingOptions {
  tradeDate?: Cell;
  holidays?: readonly string[];
  cdsModel?: "simple" | "isda";
}

/** A number of up to three digits, with or without a unit. No date is written so. */
const TENOR = /^\d{1,3}([.,]\d+)? ?\p{L}*$/u;
const ZERO_TENOR = /^0 ?[my]$/i;

const MAX_HOLIDAYS = 10_000;

const CURRENCIES = new Set(
  (
    "AED ARS AUD BRL CAD CHF CLP CNH CNY COP CZK DKK EUR GBP HKD HUF IDR ILS INR ISK JPY KRW MXN " +
    "MYR NOK NZD PEN PHP PLN QAR RON RUB SAR SEK SGD THB TRY TWD USD ZAR"
  ).split(" "),
);

/** Whether a cell under "maturity" holds a tenor such as 5Y or 5, and not a date. */
export function isTenor(cell: Cell): boolean {
  return typeof cell === "number" ? cell < 1000 : TENOR.test(plainText(cell));
}

/** A tenor such as 5Y, 6M or 5, which must be whole quarters. */
export function readCdsTenor(cell: Cell, findMark?: MarkFinder): CdsTerm {
  return ZERO_TENOR.test(plainText(cell)) ? { quarters: 0 } : termOf(readTenor(cell, findMark));
}

export function termOf(years: number): CdsTerm {
  const term = standardTenor(years);
  if (term && years >= 0.25) return term;
  throw new InputError(
    `a standard tenor is a whole number of quarters, such as 6M or 5Y; got ${rounded(years)} ` +
      "years. Give the maturity as a date.",
  );
}

/** The day on which a contract ends, which must be after the trade date. */
export function maturityOf(term: CdsTerm, tradeDate: Day, report: Report): Day {
  const maturity = cdsMaturity(tradeDate, term);
  if (maturity <= tradeDate) {
    throw new InputError(
      `maturity (${isoDate(maturity)}) must be after the trade date (${isoDate(tradeDate)}). ` +
        "Give a later date, or a tenor such as 5Y.",
    );
  }
  if ("date" in term && yearsBetween(tradeDate, maturity) > LIMITS.years + 1) {
    throw new InputError(
      `maturity (${isoDate(maturity)}) is over ${LIMITS.years} years after the trade date ` +
        `(${isoDate(tradeDate)}). Check both dates.`,
    );
  }
  if ("quarters" in term && rolledQuarterly(tradeDate)) {
    report.warn(
      "Tenors were given today's maturities, which roll in March and September. Before December " +
        "2015 they rolled every quarter, so these contracts ended three months later: give their dates.",
    );
  }
  return maturity;
}

export function readCurrency(cell: Cell): string {
  const code = plainText(cell).toUpperCase();
  if (CURRENCIES.has(code)) return code;
  throw new InputError(`currency must be a code such as USD, EUR or JPY; got ${show(cell)}.`);
}

export function currencyOption({ currency }: ReadingOptions): string | undefined {
  if (currency === undefined) return undefined;
  return readAt({ argument: "options" }, () => readCurrency(currency));
}

/** The `holidays` option: undefined if it is left out, and empty for "none". */
export function holidaysOption(options: CdsOptions, report: Report): Day[] | undefined {
  const { holidays } = options;
  if (holidays === undefined) return undefined;
  if (holidays.length === 1 && /^none$/i.test(holidays[0])) return [];
  requireWithinLimit(holidays.length, MAX_HOLIDAYS, "holidays", "options");
  const context = dateContextOf(holidays, options, report);
  return readAt({ argument: "options" }, () =>
    holidays.filter((text) => text !== "0").map((text) => parseDate(text, "holidays", context)),
  );
}

/** Reads dates that are in no table. Any of `cells` may show whether the day or month comes first. */
export function dateReader(
  cells: readonly Cell[],
  options: ReadingOptions,
  report: Report,
): (cell: Cell, name: string) => Day {
  const context = dateContextOf(cells, options, report);
  return (cell, name) => {
    if (isBlankOrZero(cell)) throw new InputError(`${name} is blank. Fill it in.`);
    return parseDate(cell, name, context);
  };
}

/** A date that came as an option. */
export function dayOption(
  name: "tradeDate" | "quoteDate" | "settlement",
  options: CdsOptions,
  report: Report,
): Day | undefined {
  const cell = options[name];
  if (cell === undefined) return undefined;
  return readAt({ argument: "options" }, () => dateReader([cell], options, report)(cell, name));
}

function dateContextOf(
  cells: readonly Cell[],
  { dateOrder = "auto", dateSystem = 1900 }: ReadingOptions,
  report: Report,
): DateContext {
  return {
    system: dateSystem,
    isYearLast: once(() => dateOrder !== "auto" || rulesOutYearFirst(cells)),
    findOrder: once(() => {
      const orders = dateOrder === "auto" ? dateOrdersIn(cells) : [dateOrder];
      return orders.length === 1 ? orders[0] : undefined;
    }),
    onShortYear: () => report.warn("Two-digit years were read as 1970 to 2069."),
  };
}
