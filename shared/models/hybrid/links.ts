import { logistic, logit } from "../../numerics/logistic";
import {
  logNormalCdf,
  millsRatio,
  normalCdf,
  normalDensity,
  normalQuantile,
} from "../../numerics/normal";
import { clamp } from "../../numerics/statistics";

export const LINK_NAMES = ["logit", "probit"] as const;

export type LinkName = (typeof LINK_NAMES)[number];

/** ln F(t) and its derivatives. One object is filled again and again, to spare the collector. */
export class LogTerms {
  value = 0.5;
  slope = 0.5;
  /** Minus the second derivative. */
  curvature = 0.5;
}

/**
 * F in PD = F(η). Both links are symmetric, so a row's log-likelihood is ln F(t), with t = η for a
 * default and −η for a survivor.
 */
export interface Link {
  probability(score: number): number;
  quantile(probability: number): number;
  logTerms(t: number, out: LogTerms): void;
  /** The derivative of `curvature`, given the terms at t. */
  curvatureSlope(t: number, terms: LogTerms): number;
}

export const LINKS: Record<LinkName, Link> = {
  logit: {
    probability: logistic,
    quantile: logit,
    logTerms(t, out) {
      const odds = Math.exp(-Math.abs(t));
      const likelier = 1 / (1 + odds);
      out.value = Math.min(t, 0) - Math.log1p(odds);
      out.slope = t > 0 ? odds * likelier : likelier;
      out.curvature = odds * likelier * likelier;
    },
    curvatureSlope: (_, { slope, curvature }) => curvature * (2 * slope - 1),
  },
  probit: {
    probability: normalCdf,
    quantile: normalQuantile,
    logTerms(t, out) {
      if (t > 0) {
        const tail = normalCdf(-t);
        out.value = Math.log1p(-tail);
        out.slope = normalDensity(t) / (1 - tail);
      } else {
        out.value = logNormalCdf(t);
        out.slope = 1 / millsRatio(-t);
      }
      // Far in the lower tail the sum cancels; its true value is always between 0 and 1.
      out.curvature = clamp(out.slope * (out.slope + t), 0, 1);
    },
    curvatureSlope: (t, { slope, curvature }) => slope * (1 - curvature) - curvature * (slope + t),
  },
};
