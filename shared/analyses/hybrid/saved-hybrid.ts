import * as z from "zod";
import type { ModelKind } from "../../engine/model-arguments";
import { type SavedModel, sealModel } from "../../engine/saved-model";
import { LINK_NAMES } from "../../models/hybrid/links";

/*
 * Format 1. A row's score is `intercept` plus one number from each term, in the user's own units,
 * and its pd is the link of the score, averaged over `random`. It holds no training rows.
 *
 * Format 2 adds such an equation for each later horizon. A model of one horizon stays in format 1.
 */

const isRising = (values: number[]): boolean =>
  values.every((value, i) => i === 0 || value > values[i - 1]);

/** From a raw column to a feature: for a macro series the lag and growth, and then neglog. */
const SOURCE = z.object({
  table: z.enum(["panel", "macro"]),
  /** Its header, with any unit that the header states. */
  column: z.string(),
  lag: z.int().min(0),
  growth: z.boolean(),
  neglog: z.boolean(),
});

/** Round bounds on the feature in the training rows, to warn of a value in another unit. */
const RANGE = z.tuple([z.number(), z.number()]);

const LINEAR = z.object({
  kind: z.literal("linear"),
  source: SOURCE,
  range: RANGE,
  slope: z.number(),
});

/** The feature's quantile is interpolated from `values`, then put through clamped cubic B-splines. */
const SMOOTH = z
  .object({
    kind: z.literal("smooth"),
    source: SOURCE,
    range: RANGE,
    values: z.array(z.number()).min(1).refine(isRising),
    quantiles: z.array(z.number()),
    knots: z.array(z.number()).min(2).refine(isRising),
    weights: z.array(z.number()),
  })
  .refine(
    ({ values, quantiles, knots, weights }) =>
      quantiles.length === values.length && weights.length === knots.length + 2,
  );

/**
 * An effect for each label. The kinds differ in what an unknown label gets: a category and a fixed
 * effect are refused, and a period takes the last effect. `column` is a header, "firm" or "period".
 */
const CLASSES = z
  .object({
    kind: z.enum(["category", "fixed", "period"]),
    column: z.string(),
    labels: z.array(z.string()).min(1),
    effects: z.array(z.number()),
  })
  .refine(({ labels, effects }) => labels.length === effects.length);

const EQUATION = z.object({
  intercept: z.number(),
  terms: z.array(z.union([LINEAR, SMOOTH, CLASSES])),
  /** A normal effect that stays with a firm, or is drawn again in each period. */
  random: z
    .object({ deviation: z.number().min(0).max(100), scope: z.enum(["firm", "period"]) })
    .nullable(),
});

const FORMAT_1 = EQUATION.extend({
  link: z.enum(LINK_NAMES),
  /** The horizon of a pd: the usual step between a firm's rows, in months or counts. */
  periodLength: z.object({ size: z.number(), unit: z.enum(["months", "counts"]) }).nullable(),
  /** The usual step between macro rows, in days or counts. Lags are in such steps. */
  macroSpacing: z.number().nullable(),
  /** The fit's codes for a missing value, which a prediction refuses too. */
  missing: z.array(z.string()).optional(),
});

const FORMAT_2 = FORMAT_1.extend({
  /** From horizon 2 up. Each gives the pd in its own period, given survival to the start of it. */
  later: z.array(EQUATION).optional(),
});

export type HybridParameters = z.infer<typeof FORMAT_2>;
export type Equation = z.infer<typeof EQUATION>;
export type Source = z.infer<typeof SOURCE>;
export type NumericTerm = z.infer<typeof LINEAR | typeof SMOOTH>;
export type ClassTerm = z.infer<typeof CLASSES>;
export type SavedHybrid = SavedModel<HybridParameters>;

export const HYBRID_MODEL: ModelKind<HybridParameters> = {
  name: "hybrid",
  fittedBy: "PD_FIT",
  formats: [FORMAT_1, FORMAT_2],
};

export function sealHybrid(
  content: Omit<SavedHybrid, "model" | "format" | "checksum">,
): SavedHybrid {
  return sealModel({
    model: HYBRID_MODEL.name,
    format: content.parameters.later ? 2 : 1,
    ...content,
  });
}
