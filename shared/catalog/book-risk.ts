import { BOND_DETAILS } from "../analyses/bonds/bond-details";
import { SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { BOOK_ARGUMENTS } from "../analyses/books/holdings";
import { BOOK_OPTIONS } from "../analyses/books/options";
import { bookRisk } from "../analyses/books/risk";
import { declare } from "../engine/definition";
import { choice, options } from "../engine/options";
import { rows } from "../engine/results";
import { sampleHazardModel } from "./hazard-fit";
import { SAMPLE_BOOK } from "./samples/book";

export const BOOK_RISK = declare({
  name: "BOOK_RISK",
  summary:
    "The market value, DV01, CS01 and jump to default of a book of long and short bonds and CDS, " +
    "by position, issuer, rating, industry or tenor.",
  arguments: {
    ...BOOK_ARGUMENTS,
    options: options(
      {
        by: choice(
          ["position", "issuer", "rating", "industry", "tenor", "total"],
          "How the positions are grouped into rows.",
        ),
        ...BOOK_OPTIONS,
      },
      "by=issuer",
    ),
    schedules: SCHEDULES_ARGUMENT,
  },
  result: rows(
    "A row for each group, and a last row named Total. Amounts are in the currency of notional.",
    {
      name: "The position, issuer, rating, industry or tenor.",
      notional: "The net notional. It is positive for a bond bought or protection sold.",
      marketValue: "The value to the holder, with accrued interest.",
      dv01: "The money lost when rates rise one basis point.",
      cs01: "The money lost when each bond's OAS and each CDS's quoted spread rise one basis point.",
      jumpToDefault:
        "The money lost on default today. The total is for every issuer defaulting at once.",
    },
    BOND_DETAILS,
  ),
  example: {
    formula: "=BOOK_RISK(N1#, A1:L9)",
    arguments: () => ({ model: sampleHazardModel(), positions: SAMPLE_BOOK }),
  },
  run: bookRisk,
});
