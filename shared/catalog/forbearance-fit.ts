import { fitForbearance } from "../analyses/equity/forbearance-groups";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { flag, list, numberOption, options, withDefault } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { YEARS } from "../tables/quantities";
import { SAMPLE_RATED_FIRMS } from "./samples/rated-firms";

const COLUMNS = {
  group: 'As in the group column, a range of size with breaks, or else "all".',
  forbearance: "The best of 1, 0.99 … 0.5; with curve, each of them.",
  sumOfSquares: "Of ln EDP less ln defaultRate, at that forbearance.",
  count: "The rows fitted.",
};

export const FORBEARANCE_FIT = declare({
  name: "FORBEARANCE_FIT",
  summary:
    "The forbearance that brings each group's EDPs closest, in logarithms, to an agency's default " +
    "rates for their ratings (Funaki).",
  arguments: {
    firms: table(
      "A table with its header, a row for each firm and day: equity, equityVol, debt, rate, " +
        "defaultRate (the agency's, over the horizon), and optionally firm and group.",
    ),
    options: options(
      {
        breaks: list(
          "Amounts at which to group firms by their mean equity, in its money, with no thousands " +
            "separators: Funaki's are 10e9, 100e9 and 500e9 yen. A firm on a break goes above it.",
        ),
        horizon: withDefault(numberOption(YEARS, "Years until the debt is due."), 1),
        curve: flag(false, "Whether to list every point of the grid, and not only the best."),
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
