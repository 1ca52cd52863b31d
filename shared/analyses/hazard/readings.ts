import type { RateCurve } from "../../market/rate-curve";
import { GOVERNMENT } from "../../market/ratings";
import type { Credit } from "../../models/hazard/credit";
import { hazardCurvePoint, valueBond } from "../../models/hazard/credit-readings";
import type { CreditCurve } from "../../models/hazard/model";
import { Spline } from "../../numerics/spline";
import { rateCurvePoint } from "../../pricing/curve-points";
import { standardParSpreads } from "../../pricing/standard-cds";
import { RATIO } from "../../tables/quantities";
import type { BondValuer, CurveReader, RateReader } from "../bonds/model-readers";
import { earlyNote, extrapolationNote } from "../bonds/tenors";
import { Credits } from "./credits";
import type { HazardParameters } from "./saved-hazard";

export function hazardRates({ forward, lastMaturity }: RateCurve): RateReader {
  const rates = Spline.from(forward);
  return (tenor) => ({
    ...rateCurvePoint(rates, tenor),
    note: extrapolationNote(tenor, lastMaturity),
  });
}

export function hazardCurves(credits: Credits): CurveReader<Credit> {
  const { standardCds } = credits.model;
  const parSpread = standardCds && standardParSpreads(standardCds);
  return {
    credits,
    namesOf: ({ curve }, name) => ({
      credit: name,
      rating: curve.kind === "rating" ? curve.name : "",
    }),
    pointOf: (credit, tenor) => ({
      ...hazardCurvePoint(credit, tenor, parSpread),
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
      "Bonds of this maturity are priced near their recovery value, so the hazard rate here is unreliable.",
  ];
  return notes.filter(Boolean).join(" ");
}
