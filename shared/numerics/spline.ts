import type { Curve } from "./curve";
import { SplineBasis } from "./spline-basis";
import { dot } from "./statistics";

/** A spline as plain data. It has knots.length − 1 + degree weights. */
export interface SplineData {
  degree: number;
  knots: number[];
  weights: number[];
}

/** Σ w_k·φ_k(x) on a clamped basis, flat beyond its last knot. */
export class Spline implements Curve {
  private readonly scratch: Float64Array;

  constructor(
    readonly basis: SplineBasis,
    readonly weights: readonly number[],
  ) {
    this.scratch = new Float64Array(basis.size);
  }

  static from({ degree, knots, weights }: SplineData): Spline {
    return new Spline(new SplineBasis(degree, knots), weights);
  }

  static flat(level: number): Spline {
    return new Spline(new SplineBasis(0, [0, 1]), [level]);
  }

  get knots(): readonly number[] {
    return this.basis.knots;
  }

  value(x: number): number {
    return dot(this.basis.values(x, this.scratch), this.weights);
  }

  /** The integral from the first knot to x. */
  integral(x: number): number {
    return dot(this.basis.integrals(x, this.scratch), this.weights);
  }

  /** factor·f(x) + shift; the functions sum to 1, so a shift of the weights shifts the curve. */
  transformed(factor: number, shift = 0): Spline {
    return new Spline(
      this.basis,
      this.weights.map((weight) => factor * weight + shift),
    );
  }

  toData(): SplineData {
    return { degree: this.basis.degree, knots: [...this.knots], weights: [...this.weights] };
  }
}
