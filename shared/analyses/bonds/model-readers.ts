import * as z from "zod";
import { FREQUENCIES } from "../../market/bond-terms";
import { DAY_COUNTS } from "../../market/day-counts";
import type { Assumptions } from "../../pricing/assumptions";
import type { HazardCurvePoint, RateCurvePoint } from "../../pricing/curve-points";
import type { Valuation, WhatIf } from "../../pricing/valuation";
import { BondTable } from "../../tables/bonds/bond-table";
import type { Bond } from "./bond-list";
import type { CreditFinder } from "./credit-argument";

// What RATE_CURVE, HAZARD_CURVE and BOND_PRICE need of a model.
// Each reading may throw an InputError, which spoils its row alone.

export type RateReader = (tenor: number) => RateCurvePoint & { note: string };

export interface CurveReader<Found> {
  credits: CreditFinder<Found>;
  /** @param name The one that it was asked for by. */
  namesOf(credit: Found, name: string): { credit: string; rating: string };
  pointOf(credit: Found, tenor: number): Partial<HazardCurvePoint> & { note: string };
}

export interface BondValuer {
  conventions: SavedConventions | null;
  /** @throws InputError if the model has no curve for it. */
  requireRating(name: string): void;
  /** Values the table's bonds, each under a rating: as written, GOV, or undefined for none. */
  forTable(
    bonds: BondTable,
  ): (bond: Bond, rating: string | undefined, whatIf: WhatIf & Assumptions) => NotedValuation;
}

interface NotedValuation {
  valuation: Valuation;
  notes: string[];
}

/** Those of most bonds in a fit, which BOND_PRICE assumes. */
export const SAVED_CONVENTIONS = z.object({
  settlement: z.iso.date(),
  frequency: z.literal(FREQUENCIES),
  dayCount: z.enum(DAY_COUNTS),
});

export type SavedConventions = z.infer<typeof SAVED_CONVENTIONS>;
