import { findFallingRoot } from "../numerics/roots";
import { type SplineData, Spline } from "../numerics/spline";
import { SplineBasis } from "../numerics/spline-basis";
import { sum } from "../numerics/statistics";
import type { Day } from "./dates";

/** A risk-free curve, as plain data. */
export interface RateCurve {
  /** The day on which its time is zero. Undefined for rates that were given without one. */
  valuationDate?: Day;
  /** r(t), the instantaneous forward rate. */
  forward: SplineData;
  /** Years to the last bond or tenor behind the curve; null for a flat rate. */
  lastMaturity: number | null;
  /** Of the weights, where the hazard was fitted on this curve as if it were known; else null. */
  covariance: number[][] | null;
}

/** A rate for a tenor in years. Lists of them are in rising order of tenor. */
export interface RatePoint {
  tenor: number;
  rate: number;
}

export function flatRates(rate: number): RateCurve {
  return { forward: Spline.flat(rate).toData(), lastMaturity: null, covariance: null };
}

/** Flat forward rates between the tenors, which give back each continuous zero rate exactly. */
export function ratesFromZeros(points: readonly RatePoint[]): RateCurve {
  const forwards = points.map(({ tenor, rate }, i) => {
    const before = points[i - 1] ?? { tenor: 0, rate: 0 };
    return (rate * tenor - before.rate * before.tenor) / (tenor - before.tenor);
  });
  return curveOf(stepCurve(points, forwards));
}

/**
 * Flat forward rates between the tenors, such that a bond paying each par yield is worth 1.
 * Coupons run back from the tenor and the first is cut to its period, so that a tenor of one period
 * or less earns simple interest, as a bill does.
 */
export function ratesFromParYields(points: readonly RatePoint[], frequency: number): RateCurve {
  const forwards: number[] = [];
  points.forEach(({ tenor, rate }, i) => {
    const start = points[i - 1]?.tenor ?? 0;
    const known = stepCurve(points, [...forwards, 0]);
    const flows: { value: number; exposure: number }[] = [];
    for (let period = 0; period / frequency < tenor - 1e-9; period++) {
      const time = tenor - period / frequency;
      const amount = rate * Math.min(time, 1 / frequency) + (period === 0 ? 1 : 0);
      const exposure = Math.max(0, time - start);
      flows.push({ value: amount * Math.exp(-known.integral(time)), exposure });
    }
    const forward = findFallingRoot((trial) => {
      const values = flows.map(({ value, exposure }) => value * Math.exp(-trial * exposure));
      const slope = -sum(values.map((value, k) => value * flows[k].exposure));
      return { value: sum(values) - 1, slope };
    }, rate);
    forwards.push(forward);
  });
  return curveOf(stepCurve(points, forwards));
}

/** A level for each of the first tenors, held from the tenor before. */
export function stepCurve(points: readonly { tenor: number }[], levels: number[]): Spline {
  const tenors = points.slice(0, levels.length).map(({ tenor }) => tenor);
  return new Spline(new SplineBasis(0, [0, ...tenors]), levels);
}

function curveOf(forward: Spline): RateCurve {
  return { forward: forward.toData(), lastMaturity: forward.basis.end, covariance: null };
}
