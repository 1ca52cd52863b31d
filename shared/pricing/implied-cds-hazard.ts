import type { Holidays } from "../market/business-days";
import { cdsDates } from "../market/cds-dates";
import { type Day, yearsBetween } from "../market/dates";
import { stepCurve } from "../market/rate-curve";
import type { Curve } from "../numerics/curve";
import { findFallingRootBySecant } from "../numerics/roots";
import type { Spline } from "../numerics/spline";
import { MAX_HAZARD } from "./price-equation";
import { type CdsLegs, StandardCds, parSpreadOf, upfrontOf } from "./standard-cds";

/** A spread, or a clean upfront beside a running coupon. All are fractions. */
export type CdsPrice = { spread: number } | { upfront: number; coupon: number };

/** A price that no hazard gives. */
export interface OutOfReach {
  /** Whether it would take a negative hazard, rather than default sooner than is possible. */
  isTooLow: boolean;
  /** The nearest spread or upfront that a hazard does give. */
  nearest: number;
}

/** A ten-thousandth of a basis point: a price this near to the edge is on it. */
const PRICE_ROUNDING = 1e-8;

/**
 * What must be added to a contract's hazard to give it a price. For a contract made without a
 * hazard curve, that is the flat hazard of a quoted spread or of an upfront.
 */
export function impliedHazard(
  cds: StandardCds,
  price: CdsPrice,
  recovery: number,
): number | OutOfReach {
  // The credit triangle: a spread is about the hazard times the loss on default.
  const spread = "spread" in price ? price.spread : price.coupon + price.upfront / cds.years;
  const average = cds.hazard.integral(cds.years) / cds.years;
  const guess = ((365 / 360) * spread) / (1 - recovery) - average;
  return solveShift(cds, price, recovery, { guess, from: 0, lowest: cds.lowestShift });
}

export interface StandardCdsQuote {
  maturity: Day;
  /** A spread here is a par spread. */
  price: CdsPrice;
}

export interface CdsMarket {
  tradeDate: Day;
  holidays: Holidays;
  rates: Curve;
}

/**
 * The hazard, flat between maturities, at which every contract has its price; or else the first
 * quote that no hazard reprices, given those before it.
 *
 * @param quotes In rising order of maturity, all after the trade date.
 */
export function bootstrapStandardHazard<Quote extends StandardCdsQuote>(
  quotes: readonly Quote[],
  { tradeDate, holidays, rates }: CdsMarket,
  recovery: number,
): Spline | (OutOfReach & { quote: Quote }) {
  const nodes = quotes.map(({ maturity }) => ({ tenor: yearsBetween(tradeDate, maturity) }));
  const levels: number[] = [];
  for (const [i, quote] of quotes.entries()) {
    const { maturity, price } = quote;
    const known = stepCurve(nodes, [...levels, 0]);
    const cds = new StandardCds(cdsDates(tradeDate, maturity, holidays), rates, known);
    const level = i === 0 ? impliedHazard(cds, price, recovery) : nextLevel(cds, price, i - 1);
    if (typeof level !== "number") return { ...level, quote };
    levels.push(level);
  }
  return stepCurve(nodes, levels);

  function nextLevel(cds: StandardCds, price: CdsPrice, last: number): number | OutOfReach {
    const [guess, from] = [levels[last], nodes[last].tenor];
    // Once default is all but sure, a longer quote says nothing new, and the hazard carries on.
    const gap = quoted(price) - priceOf(cds.legs(guess, from), price, recovery);
    const isAllButSure = cds.hazard.integral(from) > -Math.log(PRICE_ROUNDING);
    if (isAllButSure && Math.abs(gap) <= PRICE_ROUNDING) return guess;
    return solveShift(cds, price, recovery, { guess, from, lowest: 0 });
  }
}

function solveShift(
  cds: StandardCds,
  price: CdsPrice,
  recovery: number,
  { guess, from, lowest }: { guess: number; from: number; lowest: number },
): number | OutOfReach {
  const target = quoted(price);
  const priceAt = (shift: number): number => priceOf(cds.legs(shift, from), price, recovery);
  const bounded = (shift: number): number => Math.min(Math.max(shift, lowest), MAX_HAZARD);
  const share = (cds.years - from) / cds.years;
  const slope = (1 - recovery) * share * ("spread" in price ? 360 / 365 : cds.years);

  // Past the bounds the price goes on in a straight line, so there is always a root to find.
  const root = findFallingRootBySecant(
    (shift) => target - priceAt(bounded(shift)) - slope * (shift - bounded(shift)),
    bounded(guess),
    -slope,
  );
  const shift = bounded(root);
  if (shift === root) return shift;
  const nearest = priceAt(shift);
  return Math.abs(nearest - target) <= PRICE_ROUNDING ? shift : { isTooLow: root < shift, nearest };
}

function quoted(price: CdsPrice): number {
  return "spread" in price ? price.spread : price.upfront;
}

/** What the legs give for a price of the same form. */
function priceOf(legs: CdsLegs, like: CdsPrice, recovery: number): number {
  return "spread" in like ? parSpreadOf(legs, recovery) : upfrontOf(legs, like.coupon, recovery);
}
