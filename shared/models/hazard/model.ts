import type { StandardCdsTerms } from "../../market/cds-dates";
import type { Day } from "../../market/dates";
import type { RateCurve } from "../../market/rate-curve";
import type { SplineData } from "../../numerics/spline";
import type { Assumptions } from "../../pricing/assumptions";

/** Everything that reading curves and pricing bonds needs, as plain data. It holds no quotes. */
export interface HazardModel {
  rates: RateCurve;
  /** Ratings best first, then issuers that have a curve of their own. */
  curves: CreditCurve[];
  /** Rated issuers. */
  issuers: IssuerEffect[];
  /** All unrated bonds as one credit, in a fit whose issuers came from the bonds' names. */
  pool?: CreditCurve;
  ratios: RatioEffect[];
  /** α: the change in recovery's log-odds for each year to maturity. */
  recoverySlope: number;
  /** Present if its CDS follow the ISDA standard model. */
  standardCds?: StandardCdsTerms;
  /** Those that the fit was given, which its bonds are then priced with. */
  assumptions?: Assumptions;
}

/** The day of the quotes that a model was fitted to, if it has one. */
export function quoteDayOf({ standardCds, rates }: HazardModel): Day | undefined {
  return standardCds?.tradeDate ?? rates.valuationDate;
}

export interface CreditCurve {
  name: string;
  kind: "rating" | "issuer";
  /** Whether a letter grade stands for its notches too: BBB for BBB+ and BBB-. */
  coversNotches: boolean;
  /** How many bonds or quotes it rests on. */
  count: number;
  /** Years to the last of them. */
  lastMaturity: number;
  /** Years to the first bond, for an issuer's own curve. */
  firstMaturity?: number;
  /** Years from which the bonds still to mature are priced near recovery, if any are. */
  nearRecoveryFrom?: number;
  /** h(t), for ratios at `ratioCentre` and no issuer effect. */
  hazard: SplineData;
  /** δ, for ratios at `ratioCentre` and no time to maturity. */
  recovery: number;
  ratioCentre: number[];
  /** Of the hazard's weights, then the ratios' hazard coefficients. Null where nothing is fitted. */
  covariance: number[][] | null;
}

export interface IssuerEffect {
  name: string;
  /** Its commonest rating, the lowest on a tie. */
  rating: string;
  count: number;
  /** u: the issuer's hazard is its rating's times exp(u). */
  effect: number;
  /** Its ratios, averaged over its bonds. */
  ratios: number[];
  /** Of u with each entry of its rating's covariance, then with itself. Empty if u is not fitted. */
  covariance: number[];
}

export interface Estimate {
  estimate: number;
  /** Null for a value that was given. */
  stdError: number | null;
}

/** Per unit of the ratio as the user gave it. */
export interface RatioEffect {
  name: string;
  /** βh: the change in the log of hazard. */
  hazard: number;
  /** βδ: the change in the log-odds of recovery. */
  recovery: number;
}
