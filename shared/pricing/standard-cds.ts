import {
  type CdsDates,
  type StandardCdsTerms,
  cdsDates,
  cdsHolidays,
  maturityAtTenor,
} from "../market/cds-dates";
import { DAYS_PER_YEAR } from "../market/dates";
import type { Curve } from "../numerics/curve";
import { Spline } from "../numerics/spline";
import type { Market } from "./price-equation";

/** A contract's two legs for a notional of 1, valued on the day that cash settles. */
export interface CdsLegs {
  /** The value of 1 paid on default. */
  protection: number;
  /** The value of a premium of 1 a year, less what has accrued: the clean risky annuity. */
  annuity: number;
  /** ∫h, up to maturity. */
  cumulativeHazard: number;
}

/** A span in which the forward rate and the hazard are flat, inside one premium period. */
interface Step {
  /** In years from the trade date. */
  start: number;
  length: number;
  rate: number;
  hazard: number;
  /** The premium that default at its start would pay, for a coupon of 1. */
  accrued: number;
  /** The premium that survival to its end earns, discounted to then. */
  premium: number;
}

const PREMIUM_DAYS_PER_YEAR = 360;
const ACCRUAL_PER_YEAR = DAYS_PER_YEAR / PREMIUM_DAYS_PER_YEAR;

/** The standard takes a default to come in the middle of its day. */
const HALF_DAY = 0.5;

/** A smooth curve is taken as flat for a week at a time, which moves 10 million by under 1. */
const SMOOTH_STEP = 7 / DAYS_PER_YEAR;

/** Below this decay the closed forms lose digits, and three terms of their series lose none. */
const SMALL_DECAY = 1e-4;

const NO_HAZARD = Spline.flat(0);

/**
 * One contract under the ISDA standard model, on any rate curve and hazard curve. Both are read in
 * actual days over 365 from the trade date.
 *
 * Its dates and discounting are worked out once, so that a search over the hazard is quick.
 */
export class StandardCds {
  /** The premium accrued up to the step-in date, for a coupon of 1. */
  readonly accrued: number;
  /** To maturity. */
  readonly years: number;
  private readonly steps: Step[] = [];
  private readonly settlementDiscount: number;

  /** @param hazard Without it the hazard is zero, so that a shift is a flat hazard. */
  constructor(
    readonly dates: CdsDates,
    readonly rates: Curve,
    readonly hazard: Curve = NO_HAZARD,
  ) {
    const { tradeDate, stepIn, cashSettlement, maturity, periods } = dates;
    const timeOf = (day: number): number => (day - tradeDate) / DAYS_PER_YEAR;
    this.accrued = (stepIn - periods[0].start) / PREMIUM_DAYS_PER_YEAR;
    this.years = timeOf(maturity);
    this.settlementDiscount = Math.exp(-rates.integral(timeOf(cashSettlement)));

    const nodes = nodesOf([rates, hazard], this.years);
    let [node, start, rateIntegral, hazardIntegral] = [0, 0, 0, 0];
    for (const period of periods) {
      // Protection covers the whole of each day, so survival is read one day before each date.
      const accruesFrom = timeOf(period.start - 1 - HALF_DAY);
      const periodEnd = timeOf(period.end - 1);
      while (start < periodEnd) {
        while (nodes[node] <= start) node++;
        const end = Math.min(nodes[node], periodEnd);
        const length = end - start;
        const [rateToEnd, hazardToEnd] = [rates.integral(end), hazard.integral(end)];
        this.steps.push({
          start,
          length,
          rate: (rateToEnd - rateIntegral) / length,
          hazard: (hazardToEnd - hazardIntegral) / length,
          accrued: (start - accruesFrom) * ACCRUAL_PER_YEAR,
          premium: 0,
        });
        [start, rateIntegral, hazardIntegral] = [end, rateToEnd, hazardToEnd];
      }
      const delay = Math.exp(rateIntegral - rates.integral(timeOf(period.payment)));
      const amount = (period.end - period.start) / PREMIUM_DAYS_PER_YEAR;
      this.steps[this.steps.length - 1].premium = amount * delay;
    }
  }

  /** The shift that takes the whole hazard down to zero. */
  get lowestShift(): number {
    return -this.steps.reduce((highest, { hazard }) => Math.max(highest, hazard), 0);
  }

  /**
   * Over a step of length d, with x = (r + h)·d and the risky discount S at its start:
   *
   *     protection          S·h·d·∫₀¹ exp(−x·u) du
   *     accrual on default  S·h·d·∫₀¹ (accrued + u·d·365/360)·exp(−x·u) du
   *
   * @param shift Added to the hazard, which stays at or above zero.
   * @param from The time from which it is added: zero, or one of the hazard curve's knots.
   */
  legs(shift = 0, from = 0): CdsLegs {
    let protection = 0;
    let premiums = 0;
    let cumulativeHazard = 0;
    let riskyDiscount = 1 / this.settlementDiscount;
    for (const step of this.steps) {
      const hazard = Math.max(0, step.start >= from ? step.hazard + shift : step.hazard);
      const x = (step.rate + hazard) * step.length;
      const lost = -Math.expm1(-x);
      const isSmall = Math.abs(x) < SMALL_DECAY;
      const level = isSmall ? 1 - x / 2 + (x * x) / 6 : lost / x;
      const ramp = isSmall ? 1 / 2 - x / 3 + (x * x) / 8 : (level - 1 + lost) / x;

      const defaults = riskyDiscount * hazard * step.length;
      protection += defaults * level;
      premiums += defaults * (step.accrued * level + step.length * ACCRUAL_PER_YEAR * ramp);
      riskyDiscount *= 1 - lost;
      premiums += riskyDiscount * step.premium;
      cumulativeHazard += hazard * step.length;
    }
    return { protection, annuity: premiums - this.accrued, cumulativeHazard };
  }
}

/** The clean upfront that the buyer of protection pays, as a fraction of notional. */
export function upfrontOf(legs: CdsLegs, coupon: number, recovery: number): number {
  return (1 - recovery) * legs.protection - coupon * legs.annuity;
}

/** The coupon at which the clean upfront is zero. */
export function parSpreadOf(legs: CdsLegs, recovery: number): number {
  return ((1 - recovery) * legs.protection) / legs.annuity;
}

/** The par spread of the contract that stands for each tenor on a curve. */
export function standardParSpreads(
  terms: StandardCdsTerms,
): (market: Market, tenor: number) => number {
  const { tradeDate } = terms;
  const holidays = cdsHolidays(terms);
  return ({ rates, hazard, recovery }, tenor) => {
    const dates = cdsDates(tradeDate, maturityAtTenor(tradeDate, tenor), holidays);
    return parSpreadOf(new StandardCds(dates, rates, hazard).legs(), recovery);
  };
}

/** The times at which a curve may change, in rising order and ending in Infinity. */
function nodesOf(curves: readonly Curve[], years: number): number[] {
  const nodes = [Infinity];
  for (const { knots } of curves) nodes.push(...knots.filter((knot) => knot > 0 && knot < years));
  if (!curves.every(isStepped)) {
    for (let week = 1; week * SMOOTH_STEP < years; week++) nodes.push(week * SMOOTH_STEP);
  }
  return nodes.sort((a, b) => a - b);
}

function isStepped(curve: Curve): boolean {
  const { knots } = curve;
  return knots.every((knot, i) => {
    const width = (knots[i + 1] ?? knot) - knot;
    return curve.value(knot + 0.2 * width) === curve.value(knot + 0.7 * width);
  });
}
