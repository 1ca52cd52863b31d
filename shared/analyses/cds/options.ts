import { choice, date, text } from "../../engine/options";
import { READING_OPTIONS } from "../../engine/table-options";
import { HOLIDAYS_OPTION } from "../hazard/cds-options";

/** Of every function that values a standard CDS. Most are for reading its table of rates. */
export const CDS_OPTIONS = {
  holidays: HOLIDAYS_OPTION,
  ...READING_OPTIONS,
  currency: text(
    "The contract's currency, which sets a swap curve's conventions and JPY's holidays. By default that of the rates, or else USD.",
  ),
  spreadUnit: choice(
    ["auto", "bp", "fraction"],
    "Whether a spread or coupon of 1% is written 100 or 0.01. It does not change the unit of a result.",
  ),
};

export const TRADE_DATE_OPTION = date(
  "The valuation date, for a table without a tradeDate column. It never defaults to today.",
);
