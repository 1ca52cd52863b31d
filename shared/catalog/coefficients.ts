import { LISTING_ARGUMENTS, listCoefficients } from "../analyses/models/listings";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { sampleHazardModel } from "./hazard-fit";

export const COEFFICIENTS = declare({
  name: "COEFFICIENTS",
  summary: "A fitted model's coefficients, with their standard errors.",
  arguments: LISTING_ARGUMENTS,
  result: rows("A row for each coefficient.", {
    term: "What it multiplies. A hazard model's ratios are hazard:NAME and recovery:NAME.",
    estimate: "Per unit of the term, as it was given.",
    stdError: "Its standard error.",
    z: "estimate over stdError.",
    p: "The two-sided normal probability of so large a z if the true value were 0.",
  }),
  example: { formula: "=COEFFICIENTS(H1#)", arguments: () => ({ model: sampleHazardModel() }) },
  run: listCoefficients,
});
