import type { InputError } from "../../base/input-error";
import { rounded } from "../../base/wording";
import { type StandardCdsTerms, cdsHolidays } from "../../market/cds-dates";
import { isoDate } from "../../market/dates";
import { Spline } from "../../numerics/spline";
import { bootstrapStandardHazard } from "../../pricing/implied-cds-hazard";
import { bootstrapHazard } from "../../pricing/simple-cds-bootstrap";
import type { CdsRow } from "../../tables/cds/cds-quotes";
import { unreachablePrice, upfrontAboveLoss } from "./unreachable-cds";

/** One issuer's hazard from its quotes, or the reason that one of them allows none. */
export type Bootstrap = (quotes: readonly CdsRow[], recovery: number) => Spline | InputError;

export function simpleBootstrap(rates: Spline): Bootstrap {
  return (rows, recovery) => {
    const quotes = rows.flatMap((own) => ("spread" in own.price ? { ...own, ...own.price } : []));
    const hazard = bootstrapHazard(quotes, rates, recovery);
    if (hazard instanceof Spline) return hazard;
    const { quote, nearest } = hazard;
    const reach = { isTooLow: quote.spread < nearest, nearest };
    const where = ` at ${rounded(quote.tenor)} years`;
    return unreachablePrice(quote.price, reach, where).at({ row: quote.row.number });
  };
}

export function standardBootstrap(rates: Spline, terms: StandardCdsTerms): Bootstrap {
  const market = { tradeDate: terms.tradeDate, holidays: cdsHolidays(terms), rates };
  return (rows, recovery) => {
    const quotes = rows.flatMap(({ maturity, price, row }) =>
      maturity === undefined ? [] : { maturity, price, row, where: ` to ${isoDate(maturity)}` },
    );
    for (const { price, row, where } of quotes) {
      const error = upfrontAboveLoss(price, recovery, where);
      if (error) return error.at({ row: row.number });
    }
    const hazard = bootstrapStandardHazard(quotes, market, recovery);
    if (hazard instanceof Spline) return hazard;
    const { price, row, where } = hazard.quote;
    return unreachablePrice(price, hazard, where).at({ row: row.number });
  };
}
