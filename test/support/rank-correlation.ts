import { dot } from "../../shared/numerics/statistics";

/** Each value's rank less the mean rank. Ties share theirs. */
function centredRanks(values) {
  const first = new Map();
  const last = new Map();
  Float64Array.from(values)
    .sort()
    .forEach((value, rank) => {
      if (!first.has(value)) first.set(value, rank);
      last.set(value, rank);
    });
  return values.map((value) => (first.get(value) + last.get(value) - (values.length - 1)) / 2);
}

/** Spearman's. */
export function rankCorrelation(left, right) {
  const [x, y] = [centredRanks(left), centredRanks(right)];
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}
