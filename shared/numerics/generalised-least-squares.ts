import { Cholesky } from "./cholesky";
import type { Rows } from "./matrices";
import { dot } from "./statistics";

export interface LinearFit {
  coefficients: number[];
  /** −(n/2)·(ln(2π·e'V⁻¹e/n) + 1) − ½·ln det V: the likelihood with σ² at its best. */
  logLikelihood: number;
  /** Of the coefficients, with σ² estimated on n − p degrees of freedom. */
  covariance: number[][];
}

/** A residual this small beside the observations is rounding, which must not decide a search. */
const ROUNDING = 1e-12;

/**
 * Fits y = X·β + e, where e has covariance σ²·V. Undefined if V is not positive definite, or the
 * columns do not determine β.
 *
 * @param columns Of X. There must be fewer of them than observations.
 * @param factor Of V.
 */
export function generalisedLeastSquares(
  columns: Rows,
  observations: Float64Array,
  factor: Cholesky | undefined,
): LinearFit | undefined {
  if (factor === undefined) return undefined;
  const whitened = columns.map((column) => factor.whiten(column));
  const information = Cholesky.of(
    whitened.map((left, a) =>
      Float64Array.from(whitened, (right, b) => (b <= a ? dot(left, right) : 0)),
    ),
  );
  if (information === undefined) return undefined;

  const residuals = factor.whiten(observations);
  const roundingSquares = ROUNDING ** 2 * (dot(residuals, residuals) || 1);
  const coefficients = columns.map(() => 0);
  // The normal equations square the condition of X. A second pass wins back the digits.
  for (let pass = 0; pass < 2; pass++) {
    const steps = information.solve(whitened.map((column) => dot(column, residuals)));
    steps.forEach((step, k) => {
      coefficients[k] += step;
      for (let i = 0; i < residuals.length; i++) residuals[i] -= step * whitened[k][i];
    });
  }

  const count = observations.length;
  const squares = Math.max(dot(residuals, residuals), roundingSquares);
  const logLikelihood =
    -0.5 * count * (Math.log((2 * Math.PI * squares) / count) + 1) - 0.5 * factor.logDeterminant();
  if (!Number.isFinite(logLikelihood)) return undefined;

  const variance = squares / (count - columns.length);
  const covariance = information
    .inverse()
    .map((row) => Array.from(row, (entry) => variance * entry));
  return { coefficients, logLikelihood, covariance };
}
