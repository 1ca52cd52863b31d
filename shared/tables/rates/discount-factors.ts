import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { type Day, yearsBetween } from "../../market/dates";
import { CURRENCY_NAMES } from "../bonds/bond-columns";
import type { Row } from "../column";
import type { Grid } from "../grid";
import type { Quantity } from "../quantities";
import { type ReadingOptions, Table } from "../table";
import { rowsOfCurrency } from "./rate-currency";
import { rowsOfRateDay } from "./rate-days";

export const DISCOUNT_NAMES = ["discount factor", "df", "割引係数", "ディスカウントファクター"];

const COLUMNS = {
  date: ["maturity", "maturity date", "pillar", "pillar date", "end date", "日付"],
  discount: DISCOUNT_NAMES,
  quoteDate: ["trade date", "curve date", "valuation date", "as of", "as of date", "基準日"],
  currency: CURRENCY_NAMES,
};

/** Above 1 where rates are negative. */
export const DISCOUNT: Quantity = { above: 0, atMost: 3 };

/**
 * A table of date and discount, as continuous zero rates. The curve starts on its quoteDate; or
 * else on the date whose discount is 1; or else on the day that it is wanted for.
 */
export function readDiscountFactors(
  grid: Grid,
  options: ReadingOptions,
  report: Report,
  { day: wanted, currency: wantedCurrency }: { day?: Day; currency?: string },
): { day: Day; currency?: string; points: { tenor: number; rate: number; row: Row }[] } {
  const table = new Table(grid, COLUMNS, options, report);
  const [dates, discounts] = [table.required("date"), table.required("discount")];
  table.requireRows();
  const { currency, rows } = rowsOfCurrency(table, wantedCurrency);
  const quoteDates = table.column("quoteDate");
  const picked = quoteDates && rowsOfRateDay(table, quoteDates, rows, options, wanted);
  const nodes = (picked?.rows ?? rows).map((row) => {
    const node = table.tryRow(row, () => ({
      row,
      date: dates.date(row) ?? dates.missing(),
      discount: discounts.number(row, DISCOUNT) ?? discounts.missing(),
    }));
    if (node instanceof InputError) throw node;
    return node;
  });

  const first = nodes.reduce((a, b) => (b.date < a.date ? b : a));
  const day =
    picked?.day ??
    (first.discount === 1 ? first.date : undefined) ??
    wanted ??
    table.dateOption("quoteDate", options.quoteDate) ??
    table.dateOption("settlement", options.settlement);
  if (day === undefined) {
    throw new InputError(
      `${table.argument} does not say which day it discounts to. Give the option, such as ` +
        '"quoteDate=2025-06-20", or add that day with a discount of 1.',
      { argument: table.argument },
    );
  }
  const points = nodes.flatMap(({ row, date, discount }) => {
    const tenor = yearsBetween(day, date);
    return tenor > 0 ? { row, tenor, rate: -Math.log(discount) / tenor } : [];
  });
  return { day, currency, points };
}
