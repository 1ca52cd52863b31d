import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { ResultValue } from "../../engine/reply";
import { TRADING_DAYS_PER_YEAR, historicalVolatility } from "../../models/merton/volatility";
import type { Nested } from "../../tables/block";
import { type PriceOptions, readPriceSeries } from "../../tables/equity/price-series";
import type { Grid } from "../../tables/grid";

export function volatilitiesOf(
  {
    prices,
    daysPerYear = TRADING_DAYS_PER_YEAR,
    options: settings,
  }: { prices: Grid; daysPerYear?: number; options: PriceOptions },
  report: Report,
): Nested<ResultValue> {
  const columns = readPriceSeries(prices, daysPerYear, settings, report);
  const volatilities = columns.map(({ prices: series }) => {
    if (!(series instanceof InputError)) return historicalVolatility(series, daysPerYear);
    if (columns.length === 1) throw series;
    report.fail(series);
    return null;
  });
  if (settings.header) return [columns.map(({ header }) => header), volatilities];
  return volatilities.length === 1 ? volatilities[0] : volatilities;
}
