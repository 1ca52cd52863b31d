import { range } from "../../base/collections";
import { type Rows, zeroRows } from "../../numerics/matrices";
import { SplineBasis } from "../../numerics/spline-basis";
import { clamp, mean, quantile, sorted } from "../../numerics/statistics";

/** From a feature to its quantile in the training rows: linear between points, flat beyond them. */
export interface QuantileMap {
  /** Rising. */
  values: number[];
  quantiles: number[];
}

/** Defaults are a fraction of a percent of the rows, so the map must resolve as little. */
const MAX_POINTS = 199;
const ROWS_PER_POINT = 5;

const INTERVALS = 7;

/** Ten cubic B-splines on equal knots. The penalty, not their number, sets how much a curve bends. */
export const SMOOTH_BASIS = new SplineBasis(
  3,
  range(INTERVALS + 1).map((knot) => knot / INTERVALS),
);

export function quantileMapOf(feature: Float64Array): QuantileMap {
  const rising = sorted(feature);
  const count = clamp(Math.floor(rising.length / ROWS_PER_POINT), 3, MAX_POINTS);
  // Ties take their middle quantile. A saved model keeps 15 digits, so values must differ in fewer.
  const levelsOfValue = new Map<number, number[]>();
  for (const level of range(count, 1).map((point) => point / (count + 1))) {
    const value = Number(quantile(rising, level).toPrecision(12));
    levelsOfValue.set(value, [...(levelsOfValue.get(value) ?? []), level]);
  }
  return { values: [...levelsOfValue.keys()], quantiles: [...levelsOfValue.values()].map(mean) };
}

export function quantileOf({ values, quantiles }: QuantileMap, value: number): number {
  let [low, high] = [0, values.length - 1];
  if (value <= values[low]) return quantiles[low];
  if (value >= values[high]) return quantiles[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (value < values[middle]) high = middle;
    else low = middle;
  }
  const share = (value - values[low]) / (values[high] - values[low]);
  return quantiles[low] + share * (quantiles[high] - quantiles[low]);
}

/**
 * K in the roughness w'Kw, for the weights after the first, which is held at 0. It sums the squared
 * changes in slope between the basis functions' centres, so a straight line costs nothing.
 */
export function roughnessMatrix(): Rows {
  const { size } = SMOOTH_BASIS;
  // Greville's abscissae, in intervals: the mean of three neighbouring knots.
  const centres = range(size).map((k) =>
    mean([k - 2, k - 1, k].map((i) => clamp(i, 0, INTERVALS))),
  );
  const matrix = zeroRows(size - 1);
  for (let k = 1; k < size - 1; k++) {
    const [left, right] = [1 / (centres[k] - centres[k - 1]), 1 / (centres[k + 1] - centres[k])];
    const bend = [left, -left - right, right];
    for (let a = k === 1 ? 1 : 0; a < 3; a++) {
      for (let b = k === 1 ? 1 : 0; b < 3; b++) matrix[k - 2 + a][k - 2 + b] += bend[a] * bend[b];
    }
  }
  return matrix;
}
