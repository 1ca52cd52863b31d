import { BOND_DETAILS } from "../analyses/bonds/bond-details";
import { bondYields } from "../analyses/bonds/bond-yields";
import { SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { SAMPLE_BONDS } from "./samples/bonds";

export const BOND_YIELD = declare({
  name: "BOND_YIELD",
  summary: "Accrued interest, yield and duration of each bond in a list, by Excel's conventions.",
  arguments: {
    bonds: table(
      "A table with its header: coupon (percent), maturity, price (clean) and settlement. It " +
        "may add id, frequency, dayCount and accrued.",
      ["bonds"],
    ),
    options: options({ ...READING_OPTIONS, ...OUTPUT_OPTIONS }, "settlement=2025-06-20"),
    schedules: SCHEDULES_ARGUMENT,
  },
  result: rows(
    "A row for each bond.",
    {
      id: "The bond's id, or its row number if it has none.",
      accrued: "The accrued interest per 100 of face, as you gave it or else by the day count.",
      yield: "The yield to maturity as a fraction, the same as Excel's YIELD.",
      simpleYield:
        "The Japanese simple yield: (coupon + (100 − price)/years)/price, with years counted by " +
        "NL/365.",
      duration: "The modified duration in years, the same as Excel's MDURATION.",
    },
    {
      ...BOND_DETAILS,
      yieldToWorst: "The lowest of the yields to maturity and to each call date.",
      workoutDate: "The date that gives yieldToWorst.",
    },
  ),
  example: { formula: "=BOND_YIELD(A1:G25)", arguments: () => ({ bonds: SAMPLE_BONDS }) },
  run: bondYields,
});
