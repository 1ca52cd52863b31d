import { CREDIT_ARGUMENT } from "../analyses/bonds/credit-argument";
import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { TENORS_ARGUMENT } from "../analyses/bonds/tenors";
import { SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { defaultCurves } from "../analyses/curves/default-curves";
import { FIT_OPTIONS } from "../analyses/hazard/fit-options";
import { RATES_ARGUMENT } from "../analyses/hazard/rates";
import { declare } from "../engine/definition";
import { modelOrTable } from "../engine/model-arguments";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { SAMPLE_BONDS } from "./samples/bonds";

export const HAZARD_CURVE = declare({
  name: "HAZARD_CURVE",
  summary:
    "Default probabilities and spreads by tenor, for each rating or issuer, from a bond list, " +
    "CDS quotes or a fitted model. The probabilities are risk-neutral, so they are higher " +
    "than historical default rates.",
  arguments: {
    source: modelOrTable(
      "A bond list as for HAZARD_FIT, a model such as H1#, or CDS quotes. Quotes need rates. " +
        "They have tenor, spread (or upfront and coupon) and optionally issuer, or else one row " +
        "per issuer with tenor columns such as 5Y.",
      ["bonds", "cds", "model"],
    ),
    credit: CREDIT_ARGUMENT,
    tenors: TENORS_ARGUMENT,
    rates: RATES_ARGUMENT,
    options: options({ ...FIT_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS }, "recovery=0.3"),
    ratings: RATINGS_ARGUMENT,
    schedules: SCHEDULES_ARGUMENT,
  },
  result: rows("A row for each credit and tenor. Probabilities, rates and spreads are fractions.", {
    credit: "The rating or issuer. For a downgrade model it is the industry.",
    rating: "Its rating, if it has one.",
    tenor: "The tenor in years.",
    defaultProbability: "The cumulative probability of default by the tenor.",
    survival: "The probability of no default by the tenor, which is 1 − defaultProbability.",
    hazard: "The annual hazard rate at the tenor.",
    recovery: "The share of face recovered on default.",
    spread:
      "The spread of a zero-coupon bond over the risk-free rate, continuously compounded and " +
      "allowing for recovery.",
    cdsSpread:
      "The par spread of a CDS with premiums at exact quarters. Under cdsModel=isda it is that " +
      "of the standard contract.",
    riskyZeroRate:
      "The average of the risk-free rate plus the hazard rate up to the tenor. It ignores recovery, so it is higher than a bond's yield.",
    low:
      "The lower end of a 95% confidence band on defaultProbability. CDS quotes give no band. A " +
      "downgrade model's band takes its recovery and discount function as known.",
    high: "The upper end of that band.",
  }),
  example: { formula: "=HAZARD_CURVE(A1:G25)", arguments: () => ({ source: SAMPLE_BONDS }) },
  run: defaultCurves,
});
