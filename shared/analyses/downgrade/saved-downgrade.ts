import * as z from "zod";
import type { ModelKind } from "../../engine/model-arguments";
import { SAVED_CONVENTIONS } from "../bonds/model-readers";

// Format 1. Users keep these, so nothing here may change its name or meaning. Time is in years of
// 365 days from settlement, and a polynomial lists its coefficients from the first power up.

const POLYNOMIAL = z.array(z.number()).min(1);

/** How many bonds a curve rests on, and the years to the last of them. */
const SUPPORT = { count: z.int(), lastMaturity: z.number() };

/** D(s) = 1 + Σ δ_k·(1 − exp(−αs))^k. */
const DISCOUNT = z.object({
  alpha: z.number().positive(),
  coefficients: POLYNOMIAL,
  rhoB: z.number(),
  ...SUPPORT,
});

/** H(s) = Σ ζ_k·s^k, with the covariance of ζ. */
const INDUSTRY = z
  .object({
    name: z.string(),
    coefficients: POLYNOMIAL,
    covariance: z.array(z.array(z.number())),
    ...SUPPORT,
  })
  .refine(({ coefficients, covariance }) =>
    [covariance, ...covariance].every(({ length }) => length === coefficients.length),
  );

const RATING = z.object({
  name: z.string(),
  recovery: z.number().min(0).max(1),
  rhoA: z.number(),
  industries: z.array(INDUSTRY).min(1),
});

const FORMAT_1 = z.object({
  discount: DISCOUNT,
  /** Best first. */
  ratings: z.array(RATING).min(1),
  /** Whether a letter grade stands for its notches too: BBB for BBB+ and BBB-. */
  coversNotches: z.boolean(),
  /** How a bond's industry is matched to a curve's: see `industryUnder`. */
  industryScheme: z.enum(["column", "tse", "none"]),
  /** The commonest rating and industry of each issuer in the table. They may have no curve. */
  issuers: z.array(z.object({ name: z.string(), rating: z.string(), industry: z.string() })),
  /** Longer bonds were left out, so nothing is read past it. */
  maxYears: z.number().positive(),
  conventions: SAVED_CONVENTIONS,
});

export type DowngradeParameters = z.infer<typeof FORMAT_1>;
export type SavedRating = z.infer<typeof RATING>;
export type SavedIndustry = z.infer<typeof INDUSTRY>;

export const DOWNGRADE_MODEL: ModelKind<DowngradeParameters> = {
  name: "downgrade",
  fittedBy: "DOWNGRADE_FIT",
  formats: [FORMAT_1],
};
