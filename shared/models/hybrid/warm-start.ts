import { sum } from "../../numerics/statistics";
import { checkCollinearity } from "./collinearity";
import { Design } from "./design";
import { FitFailure } from "./fit-failure";
import { maximiseLikelihood } from "./maximum-likelihood";
import type { Feature } from "./panel";
import type { LikelihoodProblem } from "./problem";

const SURVIVORS_PER_DEFAULT = 8;
const MIN_SURVIVORS = 2000;

/** Thinning by less than this saves nothing. */
const MIN_STRIDE = 4;

/** A survivor that scores above this is an outlier that the sample missed. */
const HIGHEST_SCORE = 10;

/**
 * Where defaults are rare, the maximum for all of them and every k-th survivor counted k times. It is
 * close to the true one, which saves several passes over all the rows, and it proves that no
 * columns are collinear. Undefined if the sample is in any way doubtful.
 */
export function warmStart(
  problem: LikelihoodProblem,
  features: readonly Feature[],
): Float64Array | undefined {
  const { design, outcomes, rowWeights, fixedGroups } = problem;
  const events = sum(outcomes);
  const wanted = Math.max(MIN_SURVIVORS, SURVIVORS_PER_DEFAULT * events);
  const stride = Math.floor((outcomes.length - events) / wanted);
  if (stride < MIN_STRIDE || fixedGroups.length > 0) return undefined;

  const rows: number[] = [];
  for (let row = 0, survivors = 0; row < outcomes.length; row++) {
    if (outcomes[row] === 1 || survivors++ % stride === 0) rows.push(row);
  }
  const sample: LikelihoodProblem = {
    ...problem,
    design: new Design(
      rows.length,
      features.map((feature) => thinned(feature, rows)),
      design,
    ),
    outcomes: new Uint8Array(rows.map((row) => outcomes[row])),
    rowWeights: new Float64Array(
      rows.map((row) => (outcomes[row] === 1 ? 1 : stride) * (rowWeights?.[row] ?? 1)),
    ),
  };
  try {
    if (checkCollinearity(sample).length > 0) return undefined;
    const start = maximiseLikelihood(sample).parameters;
    const scores = design.times(start);
    for (let row = 0; row < scores.length; row++) {
      if (outcomes[row] === 0 && scores[row] > HIGHEST_SCORE) return undefined;
    }
    return start;
  } catch (error) {
    if (error instanceof FitFailure) return undefined;
    throw error;
  }
}

function thinned(feature: Feature, rows: readonly number[]): Feature {
  return feature.kind === "category"
    ? { ...feature, codes: new Int32Array(rows.map((row) => feature.codes[row])) }
    : { ...feature, values: new Float64Array(rows.map((row) => feature.values[row])) };
}
