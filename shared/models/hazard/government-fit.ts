import { range } from "../../base/collections";
import type { RateCurve } from "../../market/rate-curve";
import { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { differences } from "../../numerics/least-squares/penalties";
import { Spline } from "../../numerics/spline";
import type { SplineBasis } from "../../numerics/spline-basis";
import { median } from "../../numerics/statistics";
import { BasisPricer } from "../../pricing/basis-pricer";
import { flowsOf, zSpread } from "../../pricing/price-equation";
import { byMaturity } from "../../pricing/pricing-times";
import { lastMaturity } from "../../pricing/schedule";
import { RATE_BASIS_SIZES, fitAtSize, rateBasis } from "./bases";
import { type PricingError, pricingErrorsOf } from "./pricing-errors";
import { type Quote, pricePerYield } from "./quotes";
import { type CurveSettings, curveStrength, weakenedForBands } from "./smoothing";

export interface GovernmentFit {
  rates: RateCurve;
  /** In the order of the quotes. */
  pricingErrors: PricingError[];
  fit: PenalisedFit;
}

/** No government quote is taken as better than this, in yield. */
const PRIOR_SCALE = 0.5e-4;

const NO_RATES = Spline.flat(0);

/** Reports each bond's dirty price, and its slopes in the weights of the forward curve. */
export type GovernmentPricer = (
  weights: Float64Array,
  report: (bond: number, dirtyPrice: number, slopes: Float64Array) => void,
) => void;

export function governmentPricer(quotes: readonly Quote[], basis: SplineBasis): GovernmentPricer {
  const schedules = quotes.map(({ schedule }) => schedule);
  const bonds = byMaturity(range(quotes.length), schedules);
  // With no other discounting and no recovery, the pricer's "hazard" is the forward rate.
  const pricer = new BasisPricer(quotes, NO_RATES, basis);
  return (weights, report) => pricer.price(bonds, weights, () => 0, report);
}

/** The median continuous yield: a flat curve to start from. */
export function typicalRate(quotes: readonly Quote[]): number {
  return median(
    quotes.map(({ schedule, dirtyPrice }) => zSpread(flowsOf(schedule), NO_RATES, dirtyPrice)),
  );
}

/**
 * The forward curve r(t) from government bonds alone: errors in yield, Student-t, and second
 * differences of the weights penalised. Rates may be negative.
 */
export function fitGovernment(
  quotes: readonly Quote[],
  settings: CurveSettings = {},
): GovernmentFit {
  return fitAtSize(settings.basisSize, RATE_BASIS_SIZES, (size) =>
    fitOnBasis(quotes, rateBasis(quotes, size), settings),
  );
}

function fitOnBasis(
  quotes: readonly Quote[],
  basis: SplineBasis,
  settings: CurveSettings,
): GovernmentFit {
  const columns = range(basis.size);
  const units = quotes.map(pricePerYield);
  const priceAll = governmentPricer(quotes, basis);
  const start = typicalRate(quotes);

  const fit = new PenalisedFit({
    parameters: columns.map(() => ({ start, lower: -Infinity, upper: Infinity })),
    penalties: [
      { terms: differences(columns, 2), strength: curveStrength(settings, quotes.length) },
    ],
    constraints: [],
    observations: quotes.map(() => ({ columns, group: 0 })),
    errors: { distribution: "student", pooling: 5, priorScale: PRIOR_SCALE },
    evaluate(weights, _effects, { residuals, slopes }) {
      priceAll(weights, (bond, price, priceSlopes) => {
        residuals[bond] = (quotes[bond].dirtyPrice - price) / units[bond];
        for (const k of columns) slopes[bond][k] = priceSlopes[k] / units[bond];
      });
    },
  });

  const forward = new Spline(basis, [...fit.coefficients]).toData();
  const covariance = fit.covariance(weakenedForBands(fit.smoothing)).block(columns);
  return {
    rates: { forward, lastMaturity: lastMaturity(quotes), covariance },
    pricingErrors: pricingErrorsOf(fit, units),
    fit,
  };
}
