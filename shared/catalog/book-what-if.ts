import { BOND_DETAILS } from "../analyses/bonds/bond-details";
import { SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { BOOK_ARGUMENTS } from "../analyses/books/holdings";
import { BOOK_OPTIONS } from "../analyses/books/options";
import { bookWhatIf } from "../analyses/books/what-if";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { choice, options } from "../engine/options";
import { rows } from "../engine/results";
import { sampleHazardModel } from "./hazard-fit";
import { SAMPLE_BOOK, SAMPLE_SCENARIOS } from "./samples/book";

export const BOOK_WHAT_IF = declare({
  name: "BOOK_WHAT_IF",
  summary:
    "The profit and loss of a book of bonds and CDS when rates, spreads, ratings or recoveries " +
    "change, or an issuer defaults. Every position is repriced in full.",
  arguments: {
    ...BOOK_ARGUMENTS,
    scenarios: table(
      'A table with its header: scenario (a name), and any of rateShift and spreadShift (such as "25bp"), ' +
        "spreadScale, notches (down), default (1), recovery and appliesTo. Rows of one name act together.",
      ["scenarios"],
    ),
    options: options(
      {
        by: choice(
          ["total", "position", "issuer", "rating", "industry", "tenor"],
          "How the positions are grouped into rows.",
        ),
        ...BOOK_OPTIONS,
      },
      "by=issuer",
    ),
    schedules: SCHEDULES_ARGUMENT,
  },
  result: rows(
    "For each scenario, a row for each group and a last row named Total.",
    {
      scenario: "The scenario's name.",
      name: "The position, issuer, rating, industry or tenor.",
      pnl: "The money gained, in the currency of notional. A loss is negative.",
    },
    BOND_DETAILS,
  ),
  example: {
    formula: "=BOOK_WHAT_IF(N1#, A1:L9, A12:H18)",
    arguments: () => ({
      model: sampleHazardModel(),
      positions: SAMPLE_BOOK,
      scenarios: SAMPLE_SCENARIOS,
    }),
  },
  run: bookWhatIf,
});
