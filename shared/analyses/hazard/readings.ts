import { GOVERNMENT } from "../../market/ratings";
import type { Credit } from "../../models/hazard/credit";
import {
  type HazardCurvePoint,
  type RateCurvePoint,
  hazardCurvePoint,
  rateCurvePoint,
} from "../../models/hazard/curve-points";
import type { CreditCurve, RateCurve } from "../../models/hazard/model";
import { Spline } from "../../numerics/spline";
import { type Valuation, type WhatIf, valueBond } from "../../pricing/valuation";
import type { BondTable } from "../../tables/bonds/bond-table";
import { RATIO } from "../../tables/quantities";
import type { Bond } from "../bonds/bond-list";
import type { CreditFinder } from "../bonds/credit-argument";
import { earlyNote, extrapolationNote } from "../bonds/tenors";
import { Credits } from "./credits";
import type { HazardParameters } from "./saved-hazard";

// What RATE_CURVE, HAZARD_CURVE and BOND_PRICE need of a model, and how a hazard model gives it.
// Each reading may throw an InputError, which spoils its row alone.

export type RateReader = (tenor: number) => RateCurvePoint & { note: string };

export interface CurveReader<Found> {
  credits: CreditFinder<Found>;
  /** @param name The one that it was asked for by. */
  namesOf(credit: Found, name: string): { credit: string; rating: string };
  pointOf(credit: Found, tenor: number): Partial<HazardCurvePoint> & { note: string };
}

export interface BondValuer {
  conventions: HazardParameters["conventions"];
  /** @throws InputError if the model has no curve for it. */
  requireRating(name: string): void;
  /** Values the table's bonds, each under a rating: as written, GOV, or undefined for none. */
  forTable(
    bonds: BondTable,
  ): (bond: Bond, rating: string | undefined, whatIf: WhatIf) => NotedValuation;
}

interface NotedValuation {
  valuation: Valuation;
  notes: string[];
}

export function hazardRates({ forward, lastMaturity }: RateCurve): RateReader {
  const rates = Spline.from(forward);
  return (tenor) => ({
    ...rateCurvePoint(rates, tenor),
    note: extrapolationNote(tenor, lastMaturity),
  });
}

export function hazardCurves(credits: Credits): CurveReader<Credit> {
  return {
    credits,
    namesOf: ({ curve }, name) => ({
      credit: name,
      rating: curve.kind === "rating" ? curve.name : "",
    }),
    pointOf: (credit, tenor) => ({
      ...hazardCurvePoint(credit, tenor),
      note: curveNote(tenor, credit.curve),
    }),
  };
}

export function hazardValuer(model: HazardParameters): BondValuer {
  const credits = new Credits(model);
  return {
    conventions: model.conventions,
    requireRating(name) {
      if (!credits.findRating(name)) throw credits.noRating(name);
    },
    forTable(bonds) {
      const ratioColumns = model.ratios.map(({ name }) => bonds.table.find(name));
      return (bond, rating, whatIf) => {
        const columns = rating === GOVERNMENT ? [] : ratioColumns;
        const issuer = credits.issuerOfBond(
          bonds.issuer(bond),
          bonds.writtenIssuers?.label(bond.row),
        );
        const ratios = columns.map((column) => column?.number(bond.row, RATIO));
        const credit = credits.described(rating, issuer, ratios);
        return {
          valuation: valueBond(bond, credit, whatIf),
          notes: [extrapolationNote(bond.schedule.years, credit.curve.lastMaturity)],
        };
      };
    },
  };
}

/** Why the bonds say less of a point than its number suggests. */
function curveNote(
  tenor: number,
  { firstMaturity, lastMaturity, nearRecoveryFrom }: CreditCurve,
): string {
  const notes = [
    earlyNote(tenor, firstMaturity),
    extrapolationNote(tenor, lastMaturity),
    tenor > (nearRecoveryFrom ?? Infinity) &&
      "The bonds this long are priced near their recovery value, so they say little about hazard.",
  ];
  return notes.filter(Boolean).join(" ");
}
