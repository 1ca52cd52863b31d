import { fitForbearance } from "../analyses/equity/forbearance-groups";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { flag, list, numberOption, options, withDefault } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { YEARS } from "../tables/quantities";
import { SAMPLE_RATED_FIRMS } from "./samples/rated-firms";

const COLUMNS = {
  group: 'The group\'s name, its range of sizes if you gave breaks, or else "all".',
  forbearance:
    "The forbearance that fits best, out of 1, 0.99 … 0.5. With the option curve, each of " +
    "them gets a row.",
  sumOfSquares: "The sum of the squares of ln EDP less ln defaultRate, at that forbearance.",
  count: "The number of rows in the fit.",
};

export const FORBEARANCE_FIT = declare({
  name: "FORBEARANCE_FIT",
  summary:
    "Estimates how much insolvency lenders tolerate, by Funaki's method. It finds the " +
    "forbearance that brings each group's EDPs closest, in logarithms, to an agency's default " +
    "rates.",
  arguments: {
    firms: table(
      "A table with its header, and one row per firm and day: equity, equityVol, debt, rate and " +
        "defaultRate (the agency's rate over the horizon). It may add firm and group.",
    ),
    options: options(
      {
        breaks: list(
          "The amounts of mean equity that divide the firms into size groups, in the same unit as " +
            "equity and with no thousands separators. Funaki used 10e9, 100e9 and 500e9 yen. A firm " +
            "exactly on a break joins the larger group.",
        ),
        horizon: withDefault(numberOption(YEARS, "Years until the debt is due."), 1),
        curve: flag(
          false,
          "Whether to list every forbearance that was tried, and not only the best.",
        ),
        ...READING_OPTIONS,
        ...OUTPUT_OPTIONS,
      },
      "breaks=10e9,100e9,500e9",
    ),
  },
  result: rows(
    "A row for each group, in order of first appearance or of size. The example's firms are made up.",
    COLUMNS,
  ),
  example: {
    formula: "=FORBEARANCE_FIT(A1:G9)",
    arguments: () => ({ firms: SAMPLE_RATED_FIRMS }),
  },
  run: fitForbearance,
});
