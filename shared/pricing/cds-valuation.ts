import type { Curve } from "../numerics/curve";
import { impliedHazard } from "./implied-cds-hazard";
import { StandardCds, parSpreadOf, upfrontOf } from "./standard-cds";
import { BASIS_POINT } from "./valuation";

const RECOVERY_POINT = 0.01;

/** Of the loss on default, to each side, for the slope in recovery. */
const RECOVERY_STEP = 1e-4;

/** For the buyer of protection on a notional of 1. A risk is null if its bump has no hazard. */
export interface CdsValuation {
  /** The par spread. On a flat hazard it is the quoted spread. */
  spread: number;
  /** Clean, and paid by the buyer. */
  upfront: number;
  /** The premium accrued, which the buyer is paid back. */
  accrued: number;
  riskyAnnuity: number;
  /** The gain when the spread rises one basis point. */
  cs01: number | null;
  /** The gain on the raised rates, at the same spread. */
  ir01: number | null;
  /** The slope of the gain in recovery, for one point, at the same spread. */
  recovery01: number | null;
  /** The gain on default today. */
  jumpToDefault: number;
  /** To maturity. */
  defaultProbability: number;
}

export interface CdsScenario {
  coupon: number;
  recovery: number;
  /** Added to the contract's hazard curve; the flat hazard, if it has none. */
  shift: number;
  /** The rates, with every quote one basis point higher. */
  raisedRates: Curve;
}

/** A contract's value and risks. Each bump moves the whole hazard in parallel to meet its spread. */
export function valueCds(
  cds: StandardCds,
  { coupon, recovery, shift, raisedRates }: CdsScenario,
): CdsValuation {
  const legs = cds.legs(shift);
  const spread = parSpreadOf(legs, recovery);
  const upfront = upfrontOf(legs, coupon, recovery);

  const gain = (contract: StandardCds, newSpread: number, newRecovery: number): number | null => {
    const hazard = impliedHazard(contract, { spread: newSpread }, newRecovery);
    if (typeof hazard !== "number") return null;
    return upfrontOf(contract.legs(hazard), coupon, newRecovery) - upfront;
  };
  const step = RECOVERY_STEP * (1 - recovery);
  const [up, down] = [step, -step].map((change) => gain(cds, spread, recovery + change));

  return {
    spread,
    upfront,
    accrued: coupon * cds.accrued,
    riskyAnnuity: legs.annuity,
    cs01: gain(cds, spread + BASIS_POINT, recovery),
    ir01: gain(new StandardCds(cds.dates, raisedRates, cds.hazard), spread, recovery),
    recovery01: up === null || down === null ? null : (RECOVERY_POINT * (up - down)) / (2 * step),
    jumpToDefault: 1 - recovery - upfront,
    defaultProbability: -Math.expm1(-legs.cumulativeHazard),
  };
}
