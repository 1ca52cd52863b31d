import { FREQUENCIES } from "../market/bond-terms";
import { DAY_COUNTS } from "../market/day-counts";
import { dayCountOf, frequencyOf } from "../tables/bonds/conventions";
import {
  choice,
  date,
  flag,
  list,
  spelledChoice,
  text,
  withDefault,
  withoutDefault,
} from "./options";

const DATE_SYSTEMS = [1900, 1904] as const;

/** Options of every function that reads a table. */
export const READING_OPTIONS = {
  map: list(
    "Says which header holds which column, where a header is not recognised, such as " +
      '"price:Ask Price,issuer:Name".',
  ),
  sheet: text("The sheet to read, in a workbook file that has several."),
  settlement: date(
    "The settlement date, for a table without that column. It never defaults to today.",
  ),
  quoteDate: date('Picks one day from a table with a quoteDate column: a date, or "latest".'),
  currency: text(
    "Picks the bonds of one currency for a fit, such as EUR. It also gives the currency of a table without that column.",
  ),
  marketValue: withoutDefault(
    choice(
      ["clean", "dirty"],
      "For a bond list with market values instead of prices, whether they leave out accrued " +
        "interest (clean) or include it (dirty).",
    ),
  ),
  frequency: spelledChoice(
    FREQUENCIES,
    frequencyOf,
    "The number of coupons a year, for a table without that column. By default it is 1 for " +
      "EUR and CHF, and 2 for other currencies.",
  ),
  dayCount: spelledChoice(
    DAY_COUNTS,
    dayCountOf,
    "The day count, for a table without that column. By default it is 30/360 for USD " +
      "corporates, and ACT/ACT for other bonds.",
  ),
  couponUnit: choice(["auto", "percent", "fraction"], "Whether a 5% coupon is written 5 or 0.05."),
  rateUnit: choice(
    ["auto", "percent", "fraction"],
    "Whether a rate of 5% in a table is written 5 or 0.05.",
  ),
  yieldUnit: choice(
    ["auto", "percent", "fraction"],
    "Whether a yield of 5% is written 5 or 0.05, in a bond list that has no prices.",
  ),
  spreadUnit: choice(
    ["auto", "bp", "fraction"],
    "Whether a spread of 1.2% is written 120 or 0.012.",
  ),
  dateOrder: choice(["auto", "dmy", "mdy"], "Whether 03/04/2030 is in April (dmy) or March (mdy)."),
  dateSystem: withDefault(
    spelledChoice(
      DATE_SYSTEMS,
      (cell) => DATE_SYSTEMS.find((system) => system === Number(cell)),
      "The workbook's date system, which decides what a serial number means.",
    ),
    1900,
  ),
  decimalMark: choice(
    ["auto", "point", "comma"],
    "The decimal mark of numbers written as text. With point, 1,234 is 1234. With comma, it " +
      "is 1.234.",
  ),
};

/** Options of every function that returns a table. */
export const OUTPUT_OPTIONS = {
  columns: list("Which columns to return, and in what order."),
  header: flag(true, "Whether the result starts with a header row."),
};
