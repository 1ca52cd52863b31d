import type { Curve } from "./curve";
import { SplineBasis } from "./spline-basis";
import { dot } from "./statistics";

/** A spline as plain data. It has knots.length − 1 + degree weights. */
export interface SplineData {
  degree: number;
  knots: number[];
  weights: number[];
}

/** A piece is stored as the integral up to its left knot, then a cubic's four coefficients. */
const PIECE = 5;

/** Σ w_k·φ_k(x) for x ≥ 0, on a clamped basis from 0 of degree 3 at most; flat beyond its end. */
export class Spline implements Curve {
  /** One for each interval, and a last, constant one. */
  private readonly pieces: Float64Array;

  constructor(
    readonly basis: SplineBasis,
    readonly weights: readonly number[],
  ) {
    const { knots } = basis;
    const pieces = (this.pieces = new Float64Array(PIECE * knots.length));
    basis.polynomials().forEach((functions, interval) => {
      functions.forEach((coefficients, k) => {
        for (let power = 0; power < coefficients.length; power++) {
          pieces[PIECE * interval + 1 + power] += weights[interval + k] * coefficients[power];
        }
      });
      pieces[PIECE * (interval + 1)] = this.integralIn(interval, knots[interval + 1]);
    });
    pieces[PIECE * (knots.length - 1) + 1] = weights[basis.size - 1];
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
    const { pieces } = this;
    const piece = this.pieceOf(x);
    const at = PIECE * piece;
    const s = x - this.knots[piece];
    return pieces[at + 1] + s * (pieces[at + 2] + s * (pieces[at + 3] + s * pieces[at + 4]));
  }

  integral(x: number): number {
    return this.integralIn(this.pieceOf(x), x);
  }

  /** The same, more slowly, but such that not even rounding lets larger weights give less. */
  orderedIntegral(x: number): number {
    return dot(this.basis.integrals(x), this.weights);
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

  private pieceOf(x: number): number {
    return x > this.basis.end ? this.knots.length - 1 : this.basis.intervalOf(x);
  }

  private integralIn(piece: number, x: number): number {
    const { pieces } = this;
    const at = PIECE * piece;
    const s = x - this.knots[piece];
    const curved = pieces[at + 2] / 2 + s * (pieces[at + 3] / 3 + (s * pieces[at + 4]) / 4);
    return pieces[at] + s * (pieces[at + 1] + s * curved);
  }
}
