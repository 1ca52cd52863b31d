import { maximum, sum } from "../statistics";
import type { ErrorModel, Observation } from "./problem";

const STUDENT_FREEDOM = 4;

/** ln of the density at 0 of Student's t with 4 degrees of freedom, which is 3/8. */
const STUDENT_LOG_PEAK = Math.log(3 / 8);
const NORMAL_LOG_PEAK = -0.5 * Math.log(2 * Math.PI);

/** The error scale of each group of observations, and the weights that follow from it. */
export class ErrorScales {
  scales: number[];

  constructor(
    private readonly model: ErrorModel,
    private readonly observations: readonly Observation[],
    firstScale: number,
  ) {
    const groupCount = maximum(observations.map(({ group }) => group)) + 1;
    this.scales = new Array<number>(groupCount).fill(Math.max(firstScale, model.priorScale));
  }

  /**
   * Reweighting by t overstates the information by (ν + 3)/(ν + 1): its weights average 1, while
   * the Fisher information of a location is (ν + 1)/(ν + 3).
   */
  get informationShare(): number {
    return this.model.distribution === "student"
      ? (STUDENT_FREEDOM + 1) / (STUDENT_FREEDOM + 3)
      : 1;
  }

  /** 1/scale², times (ν + 1)/(ν + z²) when errors are t and `isRobust`. */
  weights(residuals: Float64Array, isRobust: boolean): Float64Array {
    const discountsOutliers = isRobust && this.model.distribution === "student";
    const weights = new Float64Array(residuals.length);
    for (let i = 0; i < weights.length; i++) {
      const scale = this.scales[this.observations[i].group];
      const variance = scale * scale;
      weights[i] = discountsOutliers
        ? (STUDENT_FREEDOM + 1) / (STUDENT_FREEDOM * variance + residuals[i] * residuals[i])
        : 1 / variance;
    }
    return weights;
  }

  /**
   * Sets each scale² to its weighted squares over its residual degrees of freedom, pooled.
   *
   * @returns The largest relative change of a scale.
   */
  update(residuals: Float64Array, weights: Float64Array, leverages: Float64Array): number {
    const { pooling, priorScale } = this.model;
    const before = this.scales;
    const squares = new Float64Array(before.length);
    const freedom = new Float64Array(before.length);
    for (let i = 0; i < residuals.length; i++) {
      const { group } = this.observations[i];
      const scaled = before[group] * residuals[i];
      squares[group] += weights[i] * scaled * scaled;
      freedom[group] += Math.max(0, 1 - leverages[i]);
    }
    const overall = (sum(squares) + priorScale ** 2) / (sum(freedom) + 1);
    this.scales = before.map((_, group) =>
      Math.sqrt((squares[group] + pooling * overall) / (freedom[group] + pooling)),
    );
    return maximum(this.scales.map((scale, group) => Math.abs(scale / before[group] - 1)));
  }

  logLikelihood(residuals: Float64Array): number {
    let total = 0;
    this.observations.forEach(({ group }, i) => {
      const square = (residuals[i] / this.scales[group]) ** 2;
      total -= Math.log(this.scales[group]);
      total +=
        this.model.distribution === "student"
          ? STUDENT_LOG_PEAK - 0.5 * (STUDENT_FREEDOM + 1) * Math.log1p(square / STUDENT_FREEDOM)
          : NORMAL_LOG_PEAK - 0.5 * square;
    });
    return total;
  }
}
