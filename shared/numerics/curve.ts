import { distinct } from "../base/collections";

/** A function of x ≥ 0 that is smooth between its knots and flat beyond the last. */
export interface Curve {
  readonly knots: readonly number[];
  value(x: number): number;
  /** From 0 to x. */
  integral(x: number): number;
}

/** f + shift. */
export function shiftedBy(curve: Curve, shift: number): Curve {
  if (shift === 0) return curve;
  return {
    knots: curve.knots,
    value: (x) => curve.value(x) + shift,
    integral: (x) => curve.integral(x) + shift * x,
  };
}

/** (1 − share)·f + share·g. */
export function blended(first: Curve, second: Curve, share: number): Curve {
  return {
    knots: distinct([...first.knots, ...second.knots]).sort((a, b) => a - b),
    value: (x) => (1 - share) * first.value(x) + share * second.value(x),
    integral: (x) => (1 - share) * first.integral(x) + share * second.integral(x),
  };
}

/** A cubic piece changes sign at most three times; a dip between samples holds next to no area. */
const SAMPLES_PER_INTERVAL = 32;
const BISECTIONS = 50;

/** max(f, 0), with its exact integral. */
export function flooredAtZero(curve: Curve): Curve {
  const knots = [...curve.knots, ...signChanges(curve)].sort((a, b) => a - b);
  return {
    knots,
    value: (x) => Math.max(0, curve.value(x)),
    integral(x) {
      let total = 0;
      for (let i = 0; i < knots.length && knots[i] < x; i++) {
        const end = Math.min(x, knots[i + 1] ?? Infinity);
        total += Math.max(0, curve.integral(end) - curve.integral(knots[i]));
      }
      return total;
    },
  };
}

function signChanges(curve: Curve): number[] {
  const isPositive = (x: number): boolean => curve.value(x) > 0;
  const changes: number[] = [];
  for (let i = 1; i < curve.knots.length; i++) {
    const width = (curve.knots[i] - curve.knots[i - 1]) / SAMPLES_PER_INTERVAL;
    for (let sample = 0; sample < SAMPLES_PER_INTERVAL; sample++) {
      let low = curve.knots[i - 1] + sample * width;
      let high = low + width;
      const startsPositive = isPositive(low);
      if (startsPositive === isPositive(high)) continue;
      for (let step = 0; step < BISECTIONS; step++) {
        const middle = 0.5 * (low + high);
        if (isPositive(middle) === startsPositive) low = middle;
        else high = middle;
      }
      changes.push(high);
    }
  }
  return changes;
}
