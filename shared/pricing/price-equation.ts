import { FACE } from "../market/bond-terms";
import type { Curve } from "../numerics/curve";
import { visitPanels } from "../numerics/quadrature";
import { findFallingRoot } from "../numerics/roots";
import { type Schedule, paymentTimes } from "./schedule";

/** The two curves of a reduced-form model, and the share of face recovered on default. */
export interface Market {
  rates: Curve;
  hazard: Curve;
  recovery: number;
}

/** Default within days: past this a price says nothing more about hazard. */
export const MAX_HAZARD = 100;

/** Promised payments per 100 of face, at rising times in years. */
export interface Flows {
  times: readonly number[];
  amounts: readonly number[];
  /** The face outstanding up to each time, on which recovery is paid. By default it is 100. */
  faces?: readonly number[];
}

/** The payments to maturity, with no regard to calls. */
export function flowsOf(schedule: Schedule): Flows {
  const flows = { times: paymentTimes(schedule), amounts: schedule.amounts };
  return schedule.faces ? { ...flows, faces: schedule.faces } : flows;
}

/** Panels double in width, so a high hazard is resolved where survival has not yet vanished. */
const DOUBLING_EDGES = [1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 16, 32, 64];

/** Where to split an integral over time so that each panel is smooth. */
export function panelEdges(...curves: { readonly knots: readonly number[] }[]): number[] {
  let edges = DOUBLING_EDGES;
  for (const { knots } of curves) edges = mergedAboveZero(edges, knots);
  return edges;
}

/** The distinct positive values of two rising lists, in order. Every price asks for this, so nothing is sorted. */
function mergedAboveZero(first: readonly number[], second: readonly number[]): number[] {
  const merged: number[] = [];
  for (let i = 0, j = 0, last = 0; i < first.length || j < second.length;) {
    const isFirst = j === second.length || (i < first.length && first[i] <= second[j]);
    const next = isFirst ? first[i++] : second[j++];
    if (next > last) merged.push((last = next));
  }
  return merged;
}

/** S(t) = exp(−∫(r + h)). */
export function riskyDiscount({ rates, hazard }: Market, years: number): number {
  return Math.exp(-rates.integral(years) - hazard.integral(years));
}

/** ∫₀ᵀ h·S dt: today's value of 1 paid at the moment of default, if that comes by T. */
export function defaultLeg(market: Market, years: number): number {
  return defaultLegBetween(market, 0, years, panelEdges(market.rates, market.hazard));
}

function defaultLegBetween(market: Market, from: number, to: number, edges: number[]): number {
  let value = 0;
  visitPanels(from, to, edges, (time, weight) => {
    value += weight * market.hazard.value(time) * riskyDiscount(market, time);
  });
  return value;
}

/**
 * A bond's dirty price under recovery of face: Ando and Yamashita, equation (1), with a face F that
 * may fall.
 *
 *     Σ cash_i·S(t_i) + δ·∫₀ᵀ F(t)·h(t)·S(t) dt
 */
export function riskyValue({ times, amounts, faces }: Flows, market: Market): number {
  const edges = panelEdges(market.rates, market.hazard);
  let value = 0;
  let from = 0;
  times.forEach((time, i) => {
    const face = faces?.[i] ?? FACE;
    if (i < times.length - 1 && (faces?.[i + 1] ?? FACE) === face) return;
    value += face * market.recovery * defaultLegBetween(market, from, time, edges);
    from = time;
  });
  times.forEach((time, i) => (value += amounts[i] * riskyDiscount(market, time)));
  return value;
}

/** The promised flows, discounted at the rates plus a continuous spread. */
export function promisedValue({ times, amounts }: Flows, rates: Curve, spread = 0): number {
  let value = 0;
  times.forEach((time, i) => {
    value += amounts[i] * Math.exp(-rates.integral(time) - spread * time);
  });
  return value;
}

/** The continuous spread over the rates at which the promised flows are worth `dirtyPrice`. */
export function zSpread(
  { times, amounts }: Flows,
  rates: Curve,
  dirtyPrice: number,
  start = 0,
): number {
  const riskFree = times.map((time, i) => amounts[i] * Math.exp(-rates.integral(time)));
  return findFallingRoot((spread) => {
    let value = 0;
    let slope = 0;
    times.forEach((time, i) => {
      const present = riskFree[i] * Math.exp(-spread * time);
      value += present;
      slope -= time * present;
    });
    return { value: Math.log(value / dirtyPrice), slope: slope / value };
  }, start);
}
