import { range } from "../../numerics/collections";
import { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { differences } from "../../numerics/least-squares/penalties";
import { Spline } from "../../numerics/spline";
import { median } from "../../numerics/statistics";
import { lastMaturity, rateBasis } from "./bases";
import { BasisPricer, byMaturity } from "./basis-pricer";
import { type Miss, missesOf } from "./misses";
import type { RateCurve } from "./model";
import { flowsOf, zSpread } from "./pricing";
import { type Quote, pricePerYield } from "./quotes";
import { type CurveSettings, curveStrength, weakenedForBands } from "./smoothing";

export interface GovernmentFit {
  rates: RateCurve;
  /** In the order of the quotes. */
  misses: Miss[];
  fit: PenalisedFit;
}

/** No government quote is taken as better than this, in yield. */
const PRIOR_SCALE = 0.5e-4;

/**
 * The forward curve r(t) from government bonds alone: errors in yield, Student-t, and second
 * differences of the weights penalised. Rates may be negative.
 */
export function fitGovernment(
  quotes: readonly Quote[],
  settings: CurveSettings = {},
): GovernmentFit {
  const basis = rateBasis(quotes, settings.basisSize);
  const columns = range(basis.size);
  const schedules = quotes.map(({ schedule }) => schedule);
  const bonds = byMaturity(range(quotes.length), schedules);
  const units = quotes.map(pricePerYield);

  // With no other discounting and no recovery, the pricer's "hazard" is the forward rate.
  const noRates = Spline.flat(0);
  const pricer = new BasisPricer(schedules, noRates, basis);
  const start = median(
    quotes.map(({ schedule, dirtyPrice }) => zSpread(flowsOf(schedule), noRates, dirtyPrice)),
  );

  const fit = new PenalisedFit({
    parameters: columns.map(() => ({ start, lower: -Infinity, upper: Infinity })),
    penalties: [
      { terms: differences(columns, 2), strength: curveStrength(settings, quotes.length) },
    ],
    pins: [],
    observations: quotes.map(() => ({ columns, group: 0 })),
    errors: { distribution: "student", pooling: 5, priorScale: PRIOR_SCALE },
    evaluate(weights, _effects, { residuals, slopes }) {
      pricer.price(bonds, weights, 0, (bond, price, priceSlopes) => {
        residuals[bond] = (quotes[bond].dirtyPrice - price) / units[bond];
        for (const k of columns) slopes[bond][k] = priceSlopes[k] / units[bond];
      });
    },
  });

  const forward = new Spline(basis, [...fit.coefficients]).toData();
  const covariance = fit.covariance(weakenedForBands(fit.smoothing)).block(columns);
  return {
    rates: { forward, lastMaturity: lastMaturity(quotes), covariance },
    misses: missesOf(fit, units),
    fit,
  };
}
