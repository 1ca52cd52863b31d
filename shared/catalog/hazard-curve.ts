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
    "Default probabilities by tenor, for every rating or for the credits named, from a bond list, " +
    "CDS quotes or a fitted model. They are risk-neutral, so higher than default frequencies.",
  arguments: {
    source: modelOrTable(
      "A bonds table with its header, as for HAZARD_FIT; a model such as H1#; or CDS quotes, which " +
        "need rates: tenor, spread (or upfront and coupon) and optionally issuer, or one row per issuer, with tenor columns such as 5Y.",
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
    credit: "The rating or issuer; in a downgrade model, the industry.",
    rating: "Its rating; empty if it has none.",
    tenor: "In years.",
    defaultProbability: "Cumulative, to the tenor: 1 − exp(−∫h).",
    survival: "1 − defaultProbability.",
    hazard: "The annual hazard rate at the tenor.",
    recovery: "The share of face recovered on default.",
    spread:
      "The continuous yield of a zero-coupon bond, recovery included, less the risk-free one.",
    cdsSpread:
      "The par spread of a CDS: with premiums at exact quarters or, under cdsModel=isda, of the standard contract of that tenor.",
    riskyZeroRate:
      "The average of the risk-free rate plus the hazard rate up to the tenor. It ignores recovery, so it is higher than a bond's yield.",
    low:
      "The lower end of a 95% band on defaultProbability. CDS quotes give no band, and a " +
      "downgrade model's takes its recovery and discount function as known.",
    high: "Its upper end.",
  }),
  example: { formula: "=HAZARD_CURVE(A1:G25)", arguments: () => ({ source: SAMPLE_BONDS }) },
  run: defaultCurves,
});
