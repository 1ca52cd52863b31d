import { stepCurve } from "../market/rate-curve";
import type { Curve } from "../numerics/curve";
import { findFallingRoot } from "../numerics/roots";
import type { Spline } from "../numerics/spline";
import { cdsParSpread } from "./simple-cds";

/** A par spread, as a fraction, for a tenor in years. */
export interface CdsQuote {
  tenor: number;
  spread: number;
}

/** A quote that no hazard reprices, given those before it. */
export interface UnreachableQuote<Quote extends CdsQuote> {
  quote: Quote;
  /** The nearest spread that one does. */
  nearest: number;
}

/** Default within three weeks. Up to here the quadrature of a quarter keeps six digits. */
const MAX_CDS_HAZARD = 20;

/** A millionth of a basis point: a quote this near to the edge is on it. */
const SPREAD_ROUNDING = 1e-10;
const SLOPE_STEP = 1e-6;

/**
 * The hazard, flat between tenors, at which every quote is at par.
 *
 * @param quotes In rising order of tenor.
 */
export function bootstrapHazard<Quote extends CdsQuote>(
  quotes: readonly Quote[],
  rates: Curve,
  recovery: number,
): Spline | UnreachableQuote<Quote> {
  const levels: number[] = [];
  for (const quote of quotes) {
    const spreadAt = (level: number): number => {
      const hazard = stepCurve(quotes, [...levels, level]);
      return cdsParSpread({ rates, hazard, recovery }, quote.tenor);
    };
    const [least, most] = [0, MAX_CDS_HAZARD].map(spreadAt);
    if (quote.spread < least - SPREAD_ROUNDING) return { quote, nearest: least };
    if (quote.spread > most) return { quote, nearest: most };

    const shortfall = (level: number): { value: number; slope: number } => {
      const spread = spreadAt(level);
      const slope = (spread - spreadAt(level + SLOPE_STEP)) / SLOPE_STEP;
      return { value: quote.spread - spread, slope };
    };
    // The spread is concave in the hazard, so Newton's steps from 0 rise to the root.
    levels.push(quote.spread <= least ? 0 : findFallingRoot(shortfall, 0, SPREAD_ROUNDING));
  }
  return stepCurve(quotes, levels);
}
