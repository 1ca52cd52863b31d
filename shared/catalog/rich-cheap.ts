import { BOND_DETAILS } from "../analyses/bonds/bond-details";
import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { MARKET_FIT_OPTIONS } from "../analyses/hazard/fit-options";
import { RATES_ARGUMENT } from "../analyses/hazard/rates";
import { richAndCheap } from "../analyses/relative-value/rich-cheap";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { SAMPLE_BONDS } from "./samples/bonds";

export const RICH_CHEAP = declare({
  name: "RICH_CHEAP",
  summary:
    "Which bonds of a list are rich or cheap, in basis points, against their issuer's other bonds " +
    "and against their rating.",
  arguments: {
    bonds: table(
      "A table with its header: coupon (percent), maturity, price (clean), settlement, issuer and " +
        "rating. It needs government bonds, rated GOV, unless you give rates.",
      ["bonds"],
    ),
    rates: RATES_ARGUMENT,
    options: options(
      { ...MARKET_FIT_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS },
      "settlement=2025-06-20",
    ),
    ratings: RATINGS_ARGUMENT,
    schedules: SCHEDULES_ARGUMENT,
  },
  result: rows(
    "A row for each corporate bond, cheapest to its issuer first. Positive is cheap.",
    {
      id: "The bond's id, or its row number if it has none.",
      issuer: BOND_DETAILS.issuer,
      rating: BOND_DETAILS.rating,
      coupon: BOND_DETAILS.coupon,
      maturity: BOND_DETAILS.maturity,
      price: "The clean price per 100 of face.",
      oasBp:
        "The option-adjusted spread in basis points, continuously compounded. For a bond with no " +
        "calls it equals the Z-spread.",
      cheapToIssuerBp:
        "How much more it yields than its issuer's curve implies, with that curve fitted without " +
        "this bond. It is empty for an issuer's only bond.",
      cheapToRatingBp:
        "How much more it yields than its rating's curve implies. It is empty for an unrated bond.",
      score: "cheapToIssuerBp in standard errors. Between -2 and 2 it may well be noise.",
    },
    BOND_DETAILS,
  ),
  example: { formula: "=RICH_CHEAP(A1:G25)", arguments: () => ({ bonds: SAMPLE_BONDS }) },
  run: richAndCheap,
});
