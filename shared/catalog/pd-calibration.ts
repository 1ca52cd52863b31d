import { calibrationTable } from "../analyses/validation/calibration-table";
import { numbers, optional } from "../engine/arguments";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { ANY_NUMBER, PROBABILITY } from "../tables/quantities";
import { samplePredictions } from "./samples/scores";

export const PD_CALIBRATION = declare({
  name: "PD_CALIBRATION",
  summary:
    "Compares predicted default probabilities with observed default rates, group by group, to " +
    "show whether the PDs are too low or too high (Jeffreys' test).",
  arguments: {
    pds: numbers(
      PROBABILITY,
      "The predicted default probabilities, as fractions. A header is optional. A row with no PD " +
        "or no outcome is left out.",
    ),
    outcomes: numbers(
      ANY_NUMBER,
      "Beside each PD, 1 or TRUE if the firm defaulted within the PD's horizon, and 0 or FALSE if not.",
    ),
    groups: optional(
      numbers(
        ANY_NUMBER,
        "A label beside each PD, such as a rating or a year, or one number of equal groups by PD. " +
          "The default is ten equal groups.",
      ),
    ),
  },
  result: rows("A row for each group, then one named Total. The example's PDs are made up.", {
    group: "The group's label, or its rank by PD, where 1 is the safest.",
    count: "The number of rows in the group.",
    meanPd: "The mean predicted default probability.",
    defaults: "The number of defaults observed.",
    defaultRate: "defaults divided by count.",
    low: "The lower end of a 95% interval for the true default rate, if defaults are independent.",
    high: "The upper end of that interval.",
    pValue:
      "The probability that the true default rate is no higher than meanPd. Near 0, the PDs are " +
      "too low. Near 1, they are too high.",
  }),
  example: { formula: "=PD_CALIBRATION(A2:A1001, B2:B1001)", arguments: samplePredictions },
  run: calibrationTable,
});
