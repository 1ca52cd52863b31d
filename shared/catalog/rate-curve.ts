import { TENORS_ARGUMENT } from "../analyses/bonds/tenors";
import { ratePoints } from "../analyses/curves/rate-points";
import { RATE_FIT_OPTIONS } from "../analyses/hazard/fit-options";
import { declare } from "../engine/definition";
import { modelOrTable } from "../engine/model-arguments";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { SAMPLE_BONDS } from "./samples/bonds";

export const RATE_CURVE = declare({
  name: "RATE_CURVE",
  summary: "The risk-free curve, from a fitted model, government bonds, or a table of rates.",
  arguments: {
    source: modelOrTable(
      "A model such as H1#, a bond list or a table of rates. A bond list's GOV rows are used, " +
        "or all its rows if it has no ratings. Rates may be tenor with zeroRate, parYield or " +
        "swapRate, or a published file with a row per date.",
      ["rates"],
      ["model", "bonds"],
    ),
    tenors: TENORS_ARGUMENT,
    options: options(
      { ...RATE_FIT_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS },
      "header=false",
    ),
  },
  result: rows("A row for each tenor. Rates are continuously compounded fractions.", {
    tenor: "The tenor in years.",
    discount: "The discount factor: today's value of 1 paid at the tenor.",
    zeroRate: "The zero rate to the tenor, which is −ln(discount)/tenor.",
    forwardRate: "The instantaneous forward rate at the tenor.",
  }),
  example: { formula: "=RATE_CURVE(A1:G25)", arguments: () => ({ source: SAMPLE_BONDS }) },
  run: ratePoints,
});
