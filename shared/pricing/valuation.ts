import { NoSolutionError } from "../base/no-solution";
import { FACE } from "../market/bond-terms";
import { type Curve } from "../numerics/curve";
import { projected } from "./build-schedule";
import { type HullWhite, USUAL_HULL_WHITE } from "./hull-white";
import { flowsOf, zSpread } from "./price-equation";
import type { Schedule } from "./schedule";
import { optionAdjustedSpread, valueAtSpread } from "./spreads";
import { yieldToWorst } from "./yields";

export const BASIS_POINT = 1e-4;

/** Changes to a model's market. What is not named stays as fitted. */
export interface WhatIf {
  /** Added to r(t). */
  rateShift?: number;
  /** Added to h(t), which stays at or above 0. */
  hazardShift?: number;
  /** Replaces senior unsecured debt's δ, with the hazard left as it is. */
  recovery?: number;
}

/** Prices are per 100 of face. */
export interface Valuation {
  /** Clean. */
  modelPrice: number;
  /** Model less market price: positive is cheap. Null without a market price. */
  cheapness: number | null;
  /** Market less model yield to worst, in basis points. */
  cheapnessBp: number | null;
  recovery: number;
  /** At the market price, or else the model's. */
  zSpread: number;
  /** The price lost when r rises one basis point. */
  dv01: number;
  /** The price lost when the option-adjusted spread rises one basis point. */
  cs01: number;
  /** The dirty price less 100·δ: the loss on default today. */
  jumpToDefault: number;
}

export interface Holding {
  schedule: Schedule;
  accrued: number;
  /** Clean. */
  price?: number;
}

/** How a model prices one bond, with any what-if already applied. */
export interface Pricer {
  recovery: number;
  /** What decides its calls, if that is not the usual model. */
  hullWhite?: HullWhite;
  /** r(t), with `bump` added. */
  ratesAt(bump: number): Curve;
  /** The dirty price on these rates. */
  valueOn(rates: Curve): number;
}

export function valueHolding(holding: Holding, pricer: Pricer): Valuation {
  const { accrued, price } = holding;
  const { recovery, hullWhite: model = USUAL_HULL_WHITE } = pricer;
  const rates = pricer.ratesAt(0);
  const schedule = projected(holding.schedule, rates);
  const modelValue = pricer.valueOn(rates);
  if (modelValue <= 0) {
    throw new NoSolutionError("the model values it at zero or less. Check the fit's warnings.");
  }
  const dirtyPrice = price === undefined ? modelValue : price + accrued;
  const { spread } = optionAdjustedSpread(schedule, rates, dirtyPrice, model);
  const valueAt = (bump: number): number => valueAtSpread(schedule, rates, spread + bump, model);
  const yieldGap = (): number =>
    yieldToWorst(schedule, dirtyPrice).yield - yieldToWorst(schedule, modelValue).yield;

  return {
    modelPrice: modelValue - accrued,
    cheapness: price === undefined ? null : modelValue - dirtyPrice,
    cheapnessBp: price === undefined ? null : yieldGap() / BASIS_POINT,
    recovery,
    zSpread: schedule.calls ? zSpread(flowsOf(schedule), rates, dirtyPrice) : spread,
    dv01: modelValue - pricer.valueOn(pricer.ratesAt(BASIS_POINT)),
    cs01: (schedule.calls ? valueAt(0) : dirtyPrice) - valueAt(BASIS_POINT),
    jumpToDefault: dirtyPrice - FACE * recovery,
  };
}
