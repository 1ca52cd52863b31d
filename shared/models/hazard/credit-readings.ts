import { flooredAtZero } from "../../numerics/curve";
import { type HazardCurvePoint, BAND_DEVIATIONS } from "../../pricing/curve-points";
import { defaultLeg, flowsOf, riskyValue } from "../../pricing/price-equation";
import { cdsParSpread } from "../../pricing/simple-cds";
import { type Holding, type Valuation, type WhatIf, valueHolding } from "../../pricing/valuation";
import type { Credit } from "./credit";

/** @param parSpread The CDS model behind `cdsSpread`. */
export function hazardCurvePoint(
  credit: Credit,
  tenor: number,
  parSpread = cdsParSpread,
): HazardCurvePoint {
  const market = credit.market(tenor);
  const cumulative = credit.hazard.orderedIntegral(tenor);
  const rateIntegral = market.rates.integral(tenor);

  // A zero's price over a risk-free one's is survival + this. The log1p form keeps the digits of a
  // safe credit; the plain one, those of a credit that is all but sure to default.
  const recovered = market.recovery * defaultLeg(market, tenor) * Math.exp(rateIntegral);
  const logPrice =
    cumulative < 1
      ? Math.log1p(Math.expm1(-cumulative) + recovered)
      : Math.log(Math.exp(-cumulative) + recovered);

  const error = credit.cumulativeHazardError(tenor);
  const bound = (side: number): number | null =>
    error === null ? null : probabilityOf(Math.max(0, cumulative + side * BAND_DEVIATIONS * error));

  return {
    defaultProbability: probabilityOf(cumulative),
    survival: Math.exp(-cumulative),
    hazard: Math.max(0, market.hazard.value(tenor)),
    recovery: market.recovery,
    spread: -logPrice / tenor,
    cdsSpread: parSpread(market, tenor),
    riskyZeroRate: (rateIntegral + cumulative) / tenor,
    low: bound(-1),
    high: bound(1),
  };
}

/** 1 − exp(−∫h), without losing the digits of a very safe issuer. */
function probabilityOf(cumulativeHazard: number): number {
  return -Math.expm1(-cumulativeHazard);
}

export function valueBond(holding: Holding, credit: Credit, whatIf: WhatIf = {}): Valuation {
  const { schedule } = holding;
  const { rateShift = 0, hazardShift = 0, recovery = credit.recovery(schedule.years) } = whatIf;
  const flows = flowsOf(schedule);
  const shifted = credit.hazard.transformed(1, hazardShift);
  const hazard = hazardShift < 0 ? flooredAtZero(shifted) : shifted;
  return valueHolding(holding, {
    recovery,
    ratesAt: (bump) => credit.rates.transformed(1, rateShift + bump),
    valueOn: (rates) => riskyValue(flows, { rates, hazard, recovery }),
  });
}
