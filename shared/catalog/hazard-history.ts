import { CREDIT_ARGUMENT } from "../analyses/bonds/credit-argument";
import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { TENORS_ARGUMENT } from "../analyses/bonds/tenors";
import { BOND_FIT_OPTIONS } from "../analyses/hazard/fit-options";
import { RATES_ARGUMENT } from "../analyses/hazard/rates";
import { curveHistory } from "../analyses/relative-value/curve-history";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { downgradeMarket } from "./samples/downgrade-market";

export const HAZARD_HISTORY = declare({
  name: "HAZARD_HISTORY",
  summary:
    "Default probabilities and spreads on each day of a bond list, and how far each spread moved " +
    "since the day before.",
  arguments: {
    bonds: table(
      "A bonds table with its header, as for HAZARD_FIT, that holds several days. They are told " +
        "apart by quoteDate, or else by settlement.",
      ["bonds"],
    ),
    credit: CREDIT_ARGUMENT,
    tenors: TENORS_ARGUMENT,
    rates: RATES_ARGUMENT,
    options: options(
      { ...BOND_FIT_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS },
      "quoteDate=latest",
    ),
    ratings: RATINGS_ARGUMENT,
    schedules: SCHEDULES_ARGUMENT,
  },
  result: rows("A row for each day, credit and tenor, oldest day first.", {
    date: "The quoteDate, or else the day's most common settlement date.",
    credit: "The rating or issuer.",
    tenor: "The tenor in years.",
    defaultProbability: "The risk-neutral probability of default by the tenor.",
    spreadBp: "The spread of a zero-coupon bond, as in HAZARD_CURVE, but in basis points.",
    changeBp:
      "The change in spreadBp since the table's previous day. Positive is wider. It is empty on " +
      "the first day.",
  }),
  division: "table",
  example: {
    formula: '=HAZARD_HISTORY(A1:I113, "issuer:*", 5)',
    arguments: () => ({ bonds: downgradeMarket(2), credit: "issuer:*", tenors: 5 }),
  },
  run: curveHistory,
});
