import { volatilitiesOf } from "../analyses/equity/volatilities";
import { number, optional, table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { flag, options, text } from "../engine/options";
import { valuesAcross } from "../engine/results";
import { READING_OPTIONS } from "../engine/table-options";
import { DAYS_IN_YEAR } from "../tables/quantities";

const { map, sheet, dateOrder, dateSystem, decimalMark } = READING_OPTIONS;

export const HIST_VOL = declare({
  name: "HIST_VOL",
  summary:
    "The annualised volatility of a price history, from the standard deviation of its log returns.",
  arguments: {
    prices: table(
      "Prices in date order, adjusted for splits, with one column per firm. A header is " +
        "optional, and a column headed date sorts the rows. Blanks and #N/A are skipped as " +
        "holidays.",
    ),
    daysPerYear: optional(
      number(
        DAYS_IN_YEAR,
        "The number of prices in a year: 250 (the default) for daily prices, or 52 for weekly ones.",
      ),
    ),
    options: options(
      {
        column: text("The header of the one column to use, such as Adj Close."),
        header: flag(false, "Whether to put each column's header above its result."),
        map,
        sheet,
        dateOrder,
        dateSystem,
        decimalMark,
      },
      "column=Close",
    ),
  },
  result: valuesAcross("The annualised volatility of each column of prices, as a fraction."),
  example: {
    formula: "=HIST_VOL(B2:B252)",
    arguments: () => ({ prices: [100, 101.5, 99.8, 102.3, 101.1, 103.4] }),
  },
  run: volatilitiesOf,
});
