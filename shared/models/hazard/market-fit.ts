import { FACE } from "../../bonds/schedule";
import { groupBy } from "../../numerics/collections";
import type { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { Spline } from "../../numerics/spline";
import { type Estimate, ladderCurves } from "./ladder-curves";
import { Ladder, type LadderSettings, type Rung } from "./ladder-fit";
import { type Miss, isOutlier, missesOf } from "./misses";
import type { CreditCurve, HazardModel, RateCurve } from "./model";
import type { CorporateQuote } from "./quotes";

/** The name of the curve of bonds that have neither a rating nor an issuer. */
export const UNNAMED_ISSUER = "unrated";

export interface MarketSettings extends LadderSettings {
  /** Best first. Every rating of a quote is among them. */
  ratings: readonly string[];
  /** Whether a letter grade among them took in its notches. */
  coversNotches: boolean;
  ratioNames: readonly string[];
}

export interface FittedLadder {
  kind: CreditCurve["kind"];
  ladder: Ladder;
  fit: PenalisedFit;
}

export interface FittedQuote {
  quote: CorporateQuote;
  miss: Miss;
  isOutlier: boolean;
  isAboveRiskFree: boolean;
}

export interface MarketFit {
  model: HazardModel;
  /** The ratings' ladder if there is one, then one for each unrated issuer. */
  ladders: FittedLadder[];
  fitted: FittedQuote[];
  ratios: Estimate[];
}

/** A bond that is worth no more than its recovery fits no hazard, however high. */
export function isBelowRecovery({ dirtyPrice }: CorporateQuote, recovery: number): boolean {
  return dirtyPrice <= FACE * recovery;
}

/**
 * The `market` method on given rates and recovery: one ladder of curves for the ratings, and a
 * curve of its own for each unrated issuer. Bonds below recovery are passed over.
 */
export function fitMarket(
  allQuotes: readonly CorporateQuote[],
  rates: RateCurve,
  recovery: number,
  settings: MarketSettings,
): MarketFit {
  const quotes = allQuotes.filter((quote) => !isBelowRecovery(quote, recovery));
  const forward = Spline.from(rates.forward);
  const fitLadder = (kind: CreditCurve["kind"], rungs: Rung[]): FittedLadder => {
    const ladder = new Ladder(rungs, forward, settings);
    return { kind, ladder, fit: ladder.fit(recovery) };
  };

  const byRating = groupBy(quotes, ({ rating }) => rating);
  const rungs = settings.ratings.flatMap((name) => {
    const rated = byRating.get(name);
    return rated ? { name, quotes: rated, coversNotches: settings.coversNotches } : [];
  });
  const ladders = rungs.length > 0 ? [fitLadder("rating", rungs)] : [];

  // An issuer's own curve already holds whatever its ratios would say.
  const unrated = byRating.get(undefined) ?? [];
  const byIssuer = groupBy(unrated, ({ issuer }) => issuer ?? UNNAMED_ISSUER);
  for (const [name, own] of byIssuer) {
    const withoutRatios = own.map((quote) => ({ ...quote, ratios: [] }));
    ladders.push(fitLadder("issuer", [{ name, quotes: withoutRatios }]));
  }

  const parts = ladders.map(({ kind, ladder, fit }) => ladderCurves(ladder, fit, kind, recovery));
  const ratios = parts.flatMap((part) => part.ratios);
  const model = {
    rates,
    curves: parts.flatMap((part) => part.curves),
    issuers: parts.flatMap((part) => part.issuers),
    ratios: ratios.map(({ estimate }, k) => ({
      name: settings.ratioNames[k],
      hazard: estimate,
      recovery: 0,
    })),
    recoverySlope: 0,
  };
  return { model, ladders, fitted: ladders.flatMap(fittedQuotes), ratios };
}

/** Prices are quoted to about this, per 100, so less is no sign of anything. */
const PRICE_ROUNDING = 1e-6;

function fittedQuotes({ ladder, fit }: FittedLadder): FittedQuote[] {
  return missesOf(fit, ladder.units).map((miss, bond) => ({
    quote: ladder.quotes[bond],
    miss,
    isOutlier: isOutlier(miss, ladder.quotes.length),
    isAboveRiskFree: ladder.quotes[bond].dirtyPrice > ladder.riskFreeValues[bond] + PRICE_ROUNDING,
  }));
}
