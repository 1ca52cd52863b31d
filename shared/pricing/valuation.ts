import { NoSolutionError } from "../base/no-solution";
import { FACE } from "../market/bond-terms";
import { type Curve } from "../numerics/curve";
import { flowsOf, promisedValue, zSpread } from "./price-equation";
import { type Schedule } from "./schedule";
import { yieldToMaturity } from "./yields";

const BASIS_POINT = 1e-4;

/** Changes to a model's market. What is not named stays as fitted. */
export interface WhatIf {
  /** Added to r(t). */
  rateShift?: number;
  /** Added to h(t), which stays at or above 0. */
  hazardShift?: number;
  /** Replaces δ, with the hazard left as it is. */
  recovery?: number;
}

/** Prices are per 100 of face. */
export interface Valuation {
  /** Clean. */
  modelPrice: number;
  /** Model less market price: positive is cheap. Null without a market price. */
  cheapness: number | null;
  /** Market less model yield, in basis points. */
  cheapnessBp: number | null;
  recovery: number;
  /** At the market price, or else the model's. */
  zSpread: number;
  /** The price lost when r rises one basis point. */
  dv01: number;
  /** The price lost when the Z-spread rises one basis point. */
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
  /** r(t), with `bump` added. */
  ratesAt(bump: number): Curve;
  /** The dirty price on these rates. */
  valueOn(rates: Curve): number;
}

export function valueHolding({ schedule, accrued, price }: Holding, pricer: Pricer): Valuation {
  const { recovery } = pricer;
  const flows = flowsOf(schedule);
  const rates = pricer.ratesAt(0);
  const modelValue = pricer.valueOn(rates);
  if (modelValue <= 0) {
    throw new NoSolutionError("the model gives it no value above zero. Check the fit's warnings.");
  }
  const dirtyPrice = price === undefined ? modelValue : price + accrued;
  const spread = zSpread(flows, rates, dirtyPrice);
  const yieldGap = (): number =>
    yieldToMaturity(schedule, dirtyPrice) - yieldToMaturity(schedule, modelValue);

  return {
    modelPrice: modelValue - accrued,
    cheapness: price === undefined ? null : modelValue - dirtyPrice,
    cheapnessBp: price === undefined ? null : yieldGap() / BASIS_POINT,
    recovery,
    zSpread: spread,
    dv01: modelValue - pricer.valueOn(pricer.ratesAt(BASIS_POINT)),
    cs01: dirtyPrice - promisedValue(flows, rates, spread + BASIS_POINT),
    jumpToDefault: dirtyPrice - FACE * recovery,
  };
}
