import { recoveryBySeniority } from "../../market/seniority";
import { flooredAtZero } from "../../numerics/curve";
import { type Assumptions, assumptionsOf, hullWhiteOf } from "../../pricing/assumptions";
import { type HazardCurvePoint, BAND_DEVIATIONS } from "../../pricing/curve-points";
import { bondValue } from "../../pricing/expected-flows";
import { defaultLeg } from "../../pricing/price-equation";
import type { Schedule } from "../../pricing/schedule";
import { cdsParSpread } from "../../pricing/simple-cds";
import {
  type Holding,
  type Pricer,
  type Valuation,
  type WhatIf,
  valueHolding,
} from "../../pricing/valuation";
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

/** How a credit prices one bond. Calls are decided afresh on whatever curves it is priced on. */
export function bondPricer(
  schedule: Schedule,
  credit: Credit,
  whatIf: WhatIf & Assumptions = {},
): Pricer {
  const { rateShift = 0, hazardShift = 0 } = whatIf;
  const assumptions = assumptionsOf(credit.model.assumptions, whatIf);
  const senior = whatIf.recovery ?? credit.recovery(schedule.years);
  const recovery = recoveryBySeniority(schedule.terms.seniority, senior, assumptions);
  const shifted = credit.hazard.transformed(1, hazardShift);
  const hazard = hazardShift < 0 ? flooredAtZero(shifted) : shifted;
  const hullWhite = hullWhiteOf(assumptions);
  return {
    recovery,
    hullWhite,
    ratesAt: (bump) => credit.rates.transformed(1, rateShift + bump),
    valueOn: (rates) => bondValue(schedule, { rates, hazard, recovery }, hullWhite),
  };
}

export function valueBond(
  holding: Holding,
  credit: Credit,
  whatIf: WhatIf & Assumptions = {},
): Valuation {
  return valueHolding(holding, bondPricer(holding.schedule, credit, whatIf));
}
