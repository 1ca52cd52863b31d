import { LISTING_ARGUMENTS, listCoefficients } from "../analyses/models/listings";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { sampleHazardModel } from "./hazard-fit";

export const COEFFICIENTS = declare({
  name: "COEFFICIENTS",
  summary: "A fitted model's coefficients, with their standard errors.",
  arguments: LISTING_ARGUMENTS,
  result: rows("A row for each coefficient.", {
    term:
      "The variable that the coefficient multiplies. A hazard model's ratios appear as " +
      "hazard:NAME and recovery:NAME.",
    estimate: "The coefficient, per unit of the variable as you gave it.",
    stdError: "Its standard error.",
    z: "The estimate divided by stdError.",
    p:
      "The two-sided p-value, from the normal distribution, of the test that the coefficient is " +
      "zero.",
  }),
  example: { formula: "=COEFFICIENTS(H1#)", arguments: () => ({ model: sampleHazardModel() }) },
  run: listCoefficients,
});
