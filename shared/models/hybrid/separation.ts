import { distinct, range } from "../../base/collections";
import { dot, maximum } from "../../numerics/statistics";
import { type LikelihoodProblem, penaltyAt } from "./problem";

/** What is left in a Newton step of the coefficients that have converged, beside those that never will. */
const NOISE = 1e-6;

/**
 * The columns of a direction along which the likelihood rises for ever; none if this is not one.
 * The test is a proof from the rows themselves, so a coefficient that is merely large never meets it.
 */
export function separatingColumns(problem: LikelihoodProblem, guess: Float64Array): string[] {
  const { design } = problem;
  const direction = guess.slice(0, design.size).fill(0, 0, 1);
  const largest = maximum(direction.map(Math.abs));
  direction.forEach(
    (value, j) => (direction[j] = Math.abs(value) > NOISE * largest ? value / largest : 0),
  );
  if (!separates(problem, direction)) return [];

  const alone = loneSeparators(problem);
  if (alone.length > 0) return alone;
  for (const { first, size } of design.blocks) {
    const without = direction.slice().fill(0, first, first + size);
    if (separates(problem, without)) direction.set(without);
  }
  return distinct(design.names.filter((_, j) => direction[j] !== 0));
}

/** The columns that separate the outcomes by themselves. */
export function loneSeparators(problem: LikelihoodProblem): string[] {
  const { size, names } = problem.design;
  const along = (column: number, sign: number): Float64Array =>
    new Float64Array(size).fill(sign, column, column + 1);
  return range(size - 1, 1)
    .filter((j) => separates(problem, along(j, 1)) || separates(problem, along(j, -1)))
    .map((j) => names[j]);
}

/** Whether no survivor scores above a default of its group, and the scores are not all equal. */
function separates(problem: LikelihoodProblem, direction: Float64Array): boolean {
  const { design, outcomes, fixedGroups } = problem;
  const { values, columns, width } = design;
  if (penaltyAt(problem, direction) > NOISE * dot(direction, direction)) return false;

  let isVaried = false;
  for (const rows of fixedGroups.length > 0 ? fixedGroups : [outcomes.keys()]) {
    let [lowestDefault, highestSurvivor] = [Infinity, -Infinity];
    let firstScore: number | undefined;
    for (const row of rows) {
      let score = 0;
      let slack = 0;
      for (let at = row * width; at < (row + 1) * width; at++) {
        const term = values[at] * direction[columns[at]];
        score += term;
        slack += NOISE * Math.abs(term);
      }
      if (outcomes[row] === 1) lowestDefault = Math.min(lowestDefault, score + slack);
      else highestSurvivor = Math.max(highestSurvivor, score - slack);
      if (lowestDefault < highestSurvivor) return false;
      firstScore ??= score;
      isVaried ||= Math.abs(score - firstScore) > slack;
    }
  }
  return isVaried;
}
