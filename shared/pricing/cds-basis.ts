import { findFallingRootBySecant } from "../numerics/roots";
import { Spline } from "../numerics/spline";
import { maximum } from "../numerics/statistics";
import { bondValue } from "./expected-flows";
import type { HullWhite } from "./hull-white";
import { type Market, MAX_HAZARD } from "./price-equation";
import type { Schedule } from "./schedule";

/** Per 100 of face: a price this near to the edge is on it. */
const PRICE_ROUNDING = 1e-6;

/**
 * A CDS curve's hazard, shifted in parallel until it gives a bond its dirty price. It stays at or
 * above zero. If no shift does, the result is the nearest value that one gives.
 *
 * @param market With a hazard that is flat between its knots, and the bond's own recovery.
 */
export function hazardOfBond(
  schedule: Schedule,
  dirtyPrice: number,
  market: Market & { hazard: Spline },
  model: HullWhite,
): Spline | { nearest: number } {
  const { basis, weights } = market.hazard;
  const shifted = (shift: number): Spline =>
    new Spline(
      basis,
      weights.map((level) => Math.max(0, level + shift)),
    );
  const valueAt = (shift: number): number =>
    bondValue(schedule, { ...market, hazard: shifted(shift) }, model);

  // Only the hazard up to maturity moves the price.
  const lowest = -maximum(weights.filter((_, i) => basis.knots[i] < schedule.years));
  const bounded = (shift: number): number => Math.min(Math.max(shift, lowest), MAX_HAZARD);
  const slope = -dirtyPrice * (1 - market.recovery) * Math.min(schedule.years, 10);
  // Past the bounds the price goes on in a straight line, so there is always a root to find.
  const root = findFallingRootBySecant(
    (shift) => valueAt(bounded(shift)) - dirtyPrice + slope * (shift - bounded(shift)),
    0,
    slope,
  );
  const shift = bounded(root);
  const nearest = shift === root ? dirtyPrice : valueAt(shift);
  return Math.abs(nearest - dirtyPrice) <= PRICE_ROUNDING ? shifted(shift) : { nearest };
}
