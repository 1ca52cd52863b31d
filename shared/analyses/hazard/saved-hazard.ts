import * as z from "zod";
import type { ModelKind } from "../../engine/model-arguments";
import { type SavedModel, sealModel } from "../../engine/saved-model";
import { dayOfIsoDate } from "../../market/dates";
import type { HazardModel } from "../../models/hazard/model";
import { type SavedConventions, SAVED_CONVENTIONS } from "../bonds/model-readers";

const isSquare = (matrix: number[][] | null, size: number): boolean =>
  matrix === null || (matrix.length === size && matrix.every((row) => row.length === size));

const SPLINE = z
  .object({
    degree: z.int().min(0).max(3),
    knots: z.array(z.number()).min(2),
    weights: z.array(z.number()),
  })
  .refine(
    ({ degree, knots, weights }) =>
      weights.length === knots.length - 1 + degree &&
      knots.every((knot, i) => (i === 0 ? knot === 0 : knot > knots[i - 1])),
  );

const COVARIANCE = z.array(z.array(z.number())).nullable();

const RATES = z
  .object({ forward: SPLINE, lastMaturity: z.number().nullable(), covariance: COVARIANCE })
  .refine(({ forward, covariance }) => isSquare(covariance, forward.weights.length));

const CURVE = z
  .object({
    name: z.string(),
    kind: z.enum(["rating", "issuer"]),
    coversNotches: z.boolean(),
    count: z.int(),
    lastMaturity: z.number(),
    firstMaturity: z.number().optional(),
    nearRecoveryFrom: z.number().optional(),
    hazard: SPLINE.refine(({ weights }) => weights.every((weight) => weight >= 0)),
    recovery: z.number().min(0).max(1),
    ratioCentre: z.array(z.number()),
    covariance: COVARIANCE,
  })
  .refine(({ hazard, ratioCentre, covariance }) =>
    isSquare(covariance, hazard.weights.length + ratioCentre.length),
  );

const ISSUER = z.object({
  name: z.string(),
  rating: z.string(),
  count: z.int(),
  effect: z.number(),
  ratios: z.array(z.number()),
  covariance: z.array(z.number()),
});

/** Days since 1970, within the years that a date may have. */
const DAY = z.int().min(-30_000).max(130_000);

const STANDARD_CDS = z.object({
  tradeDate: DAY,
  currency: z.string().optional(),
  holidays: z.array(DAY).optional(),
});

const ASSUMPTIONS = z
  .object({
    meanReversion: z.number().min(0),
    volatility: z.number().min(0),
    securedRecovery: z.number().min(0).max(1),
    subordinatedRecovery: z.number().min(0).max(1),
  })
  .partial();

export interface HazardParameters extends HazardModel {
  /** Null for a model of CDS quotes. */
  conventions: SavedConventions | null;
}

/** Format 2 is format 1 with the optional members, so one schema reads both. */
const PARAMETERS: z.ZodType<HazardParameters> = z
  .object({
    rates: RATES,
    curves: z.array(CURVE).min(1),
    pool: CURVE.optional(),
    issuers: z.array(ISSUER),
    ratios: z.array(z.object({ name: z.string(), hazard: z.number(), recovery: z.number() })),
    recoverySlope: z.number(),
    standardCds: STANDARD_CDS.optional(),
    assumptions: ASSUMPTIONS.optional(),
    conventions: SAVED_CONVENTIONS.nullable(),
  })
  .refine(({ curves, issuers, ratios }) => {
    const rated = curves.filter(({ kind }) => kind === "rating");
    const names = new Set(rated.map(({ name }) => name));
    return (
      rated.every(({ ratioCentre }) => ratioCentre.length === ratios.length) &&
      issuers.every((issuer) => names.has(issuer.rating) && issuer.ratios.length === ratios.length)
    );
  })
  .transform(withValuationDate);

/** A saved model holds its date once, as the settlement among its conventions or as the trade date. */
function withValuationDate(model: HazardParameters): HazardParameters {
  const valuationDate = model.conventions
    ? dayOfIsoDate(model.conventions.settlement)
    : model.standardCds?.tradeDate;
  return { ...model, rates: { ...model.rates, valuationDate } };
}

export const HAZARD_MODEL: ModelKind<HazardParameters> = {
  name: "hazard",
  fittedBy: "HAZARD_FIT",
  formats: [PARAMETERS, PARAMETERS],
};

export type SavedHazard = SavedModel<HazardParameters>;

export function sealHazard(
  content: Omit<SavedHazard, "model" | "format" | "checksum">,
): SavedHazard {
  // A model that needs no more than format 1 keeps it, so that older installations can read it.
  const { curves, pool, rates, standardCds } = content.parameters;
  const given = content.parameters.assumptions ?? {};
  const assumptions = Object.keys(given).length > 0 ? given : undefined;
  const parameters = {
    ...content.parameters,
    assumptions,
    rates: { ...rates, valuationDate: undefined },
  };
  const holdsMore =
    assumptions !== undefined ||
    pool !== undefined ||
    standardCds !== undefined ||
    curves.some((curve) => (curve.firstMaturity ?? curve.nearRecoveryFrom) !== undefined);
  return sealModel({ model: HAZARD_MODEL.name, format: holdsMore ? 2 : 1, ...content, parameters });
}
