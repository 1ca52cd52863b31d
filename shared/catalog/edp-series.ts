import { edpHistory } from "../analyses/equity/edp-history";
import { SERIES_COLUMNS } from "../analyses/equity/firm-series";
import { LIMITS } from "../base/limits";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { choice, numberOption, options, withDefault } from "../engine/options";
import { completeRows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { METHODS } from "../models/merton/history";
import { TRADING_DAYS_PER_YEAR } from "../models/merton/volatility";
import { DAYS_IN_YEAR, FORBEARANCE, RATE, YEARS } from "../tables/quantities";
import { slidingFirm } from "./samples/history";

const SERIES_OPTIONS = {
  method: choice([...METHODS], "How the assets' value, volatility and drift are estimated."),
  window: withDefault(
    numberOption(
      { atLeast: 2, atMost: LIMITS.tableRows, isWhole: true },
      "The returns behind each result, which takes one more date than this.",
    ),
    TRADING_DAYS_PER_YEAR,
  ),
  step: withDefault(
    numberOption(
      { atLeast: 1, isWhole: true },
      "Gives every so many dates, counted back from each firm's last.",
    ),
    1,
  ),
  horizon: withDefault(numberOption(YEARS, "Years until the debt is due."), 1),
  forbearance: withDefault(
    numberOption(
      FORBEARANCE,
      "The share of the debt at which lenders stop waiting, where the table gives none. Funaki's " +
        "0.92 to 0.98 were fitted to property firms; on a highly levered firm they can erase all risk.",
    ),
    1,
  ),
  daysPerYear: withDefault(
    numberOption(DAYS_IN_YEAR, "Prices a year: 52 if they are weekly."),
    TRADING_DAYS_PER_YEAR,
  ),
  balanceSheet: choice(
    ["latest", "actual"],
    "For iterative and mle: whether a window's prices go with its last day's share count, debt " +
      "and rate, or each day with its own, so that a step in debt reads as a jump in assets.",
  ),
  rate: numberOption(RATE, "The risk-free rate, as a fraction, for a table without that column."),
};

export const EDP_SERIES = declare({
  name: "EDP_SERIES",
  summary:
    "Default probability on each date of a share-price history, for one firm or many, from a " +
    "rolling window that never looks ahead.",
  arguments: {
    history: table(
      "A table with its header: date, equity (market value), debt, rate, and optionally price " +
        "(adjusted for splits), firm and forbearance. Dates may be in any order. A blank debt, " +
        "rate or forbearance keeps its last value.",
      ["history"],
    ),
    options: options(
      { ...SERIES_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS },
      "method=mle; step=20",
    ),
  },
  result: completeRows(
    "A row for each date that ends a full window, and for each bad row. Firms are in order of " +
      "first appearance, each oldest first. The example's firm is made up.",
    SERIES_COLUMNS,
  ),
  division: "firms",
  example: {
    formula: '=EDP_SERIES(A1:E501, "step=25")',
    arguments: () => ({ history: slidingFirm(), options: "step=25" }),
  },
  run: edpHistory,
});
