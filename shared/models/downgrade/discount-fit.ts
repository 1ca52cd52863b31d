import { range } from "../../base/collections";
import { checkDeadline } from "../../base/deadline";
import { NoSolutionError } from "../../base/no-solution";
import { Cholesky } from "../../numerics/cholesky";
import { type LinearFit, generalisedLeastSquares } from "../../numerics/generalised-least-squares";
import { zeroRows } from "../../numerics/matrices";
import { maximumLikelihoodOf, maximumLikelihoodWithin } from "../../numerics/maximise";
import { dot, sum } from "../../numerics/statistics";
import { akaike, degreesToTry } from "./degrees";
import { discountExtremes, scaledTime } from "./discount-function";
import { type DiscountFunction, type PricedFlows, MAX_CORRELATION, maturityOf } from "./model";
import { PriceCovariance } from "./price-covariance";

export const MAX_DISCOUNT_DEGREE = 6;
export const ALPHAS = range(10, 1).map((tenths) => tenths / 10);

/** Governments are few and their likelihood may have two peaks, so the grid is a close one. */
const CORRELATION_GRID = [0, 0.2, 0.4, 0.6, 0.8, 0.9, 0.97, MAX_CORRELATION];
const CORRELATION_TOLERANCE = 1e-5;

export interface DiscountSettings {
  alpha: number | "auto";
  rhoB: number | "auto";
  discountDegree: number | "aic";
  /** How far out D must stay at or below 1. */
  maxYears: number;
}

export interface DiscountFit extends DiscountFunction, Omit<LinearFit, "coefficients"> {
  rhoB: number;
  /** Whether D passes 1 within `maxYears`, as it does where rates are negative. */
  exceedsOne: boolean;
}

/**
 * Step 1: the discount function of government bonds, by generalised least squares (5.4).
 *
 * α is the smallest that keeps D ≤ 1, or the likeliest if none does.
 *
 * @throws NoSolutionError if the bonds determine no such function.
 */
export function fitDiscount(
  bonds: readonly PricedFlows[],
  settings: DiscountSettings,
): DiscountFit {
  const fitAt = discountFitter(bonds, settings);
  const alphas = settings.alpha === "auto" ? ALPHAS : [settings.alpha];
  const degrees = degreesToTry(settings.discountDegree, MAX_DISCOUNT_DEGREE, [
    bonds.map(maturityOf),
  ]);

  const fits = degrees.flatMap((degree) => {
    const tried: DiscountFit[] = [];
    for (const alpha of alphas) {
      const fit = fitAt(alpha, degree);
      if (fit && !fit.exceedsOne) return fit;
      if (fit) tried.push(fit);
    }
    return maximumLikelihoodOf(tried) ?? [];
  });
  if (fits.length === 0) {
    throw new NoSolutionError(
      "the government bonds are not enough to fit a discount function. Add more maturities, or lower " +
        "discountDegree.",
    );
  }
  const criterion = (fit: DiscountFit): number =>
    akaike(fit.logLikelihood, fit.coefficients.length);
  return fits.sort((a, b) => criterion(a) - criterion(b))[0];
}

/** The fit for one α and degree, at the given or the maximum-likelihood ρb. */
function discountFitter(
  bonds: readonly PricedFlows[],
  { rhoB, maxYears }: DiscountSettings,
): (alpha: number, degree: number) => DiscountFit | undefined {
  const covariance = new PriceCovariance(bonds);
  const promised = Float64Array.from(bonds.flatMap(({ amounts }) => amounts));
  const gaps = Float64Array.from(bonds, ({ dirtyPrice, amounts }) => dirtyPrice - sum(amounts));

  const factorAt = (correlation: number): Cholesky | undefined => {
    checkDeadline();
    const matrix = zeroRows(bonds.length);
    covariance.addTo(matrix, promised, correlation);
    return Cholesky.of(matrix);
  };
  // The covariance depends on neither α nor the degree, so the grid is factorised once for all.
  const grid = rhoB === "auto" ? CORRELATION_GRID : [rhoB];
  const gridFactors = new Map(grid.map((correlation) => [correlation, factorAt(correlation)]));

  return (alpha, degree) => {
    const columns = range(degree, 1).map((power) =>
      Float64Array.from(bonds, ({ times, amounts }) =>
        dot(
          amounts,
          times.map((time) => scaledTime(alpha, time) ** power),
        ),
      ),
    );
    const fitAt = (correlation: number): Omit<DiscountFit, "exceedsOne"> | undefined => {
      const factor = gridFactors.get(correlation) ?? factorAt(correlation);
      const fit = generalisedLeastSquares(columns, gaps, factor);
      return fit && { ...fit, alpha, rhoB: correlation };
    };
    const fit =
      rhoB === "auto" ? maximumLikelihoodWithin(fitAt, grid, CORRELATION_TOLERANCE) : fitAt(rhoB);
    return fit && { ...fit, exceedsOne: discountExtremes(fit, maxYears).greatest > 1 };
  };
}
