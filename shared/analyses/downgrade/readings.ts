import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { GOVERNMENT } from "../../market/ratings";
import { discountExtremes, forwardRates } from "../../models/downgrade/discount-function";
import { paymentsOf } from "../../models/downgrade/expected-loss";
import { rateCurvePoint } from "../../pricing/curve-points";
import { valueHolding } from "../../pricing/valuation";
import type { BondValuer, CurveReader, RateReader } from "../bonds/model-readers";
import { extrapolationNote } from "../bonds/tenors";
import { type IndustryCurve, IndustryCredits } from "./industry-credits";
import { PRICED_WITHOUT_CALLS, hasOnlyLateCalls } from "./late-calls";
import type { DowngradeParameters } from "./saved-downgrade";

// How RATE_CURVE, HAZARD_CURVE and BOND_PRICE read a downgrade model.

export function downgradeRates(model: DowngradeParameters): RateReader {
  const rates = forwardRates(model.discount);
  const requireReach = reachCheck(model);
  return (tenor) => {
    requireReach(tenor);
    const note = extrapolationNote(tenor, model.discount.lastMaturity);
    return { ...rateCurvePoint(rates, tenor), note };
  };
}

export function downgradeCurves(
  model: DowngradeParameters,
  report: Report,
): CurveReader<IndustryCurve> {
  const requireReach = reachCheck(model);
  const flawNote = flawWarner(report);
  return {
    credits: new IndustryCredits(model),
    namesOf: (curve) => ({ credit: curve.industry, rating: curve.rating }),
    pointOf(curve, tenor) {
      requireReach(tenor);
      const flaw = flawNote(curve, tenor);
      const notes = [
        curve.issuer && `For ${curve.issuer}: the model has no curve for one issuer.`,
        flaw && `${flaw} The columns that depend on it have no value.`,
        extrapolationNote(tenor, Math.min(curve.lastMaturity, model.discount.lastMaturity)),
      ];
      return { ...curve.credit.point(tenor), note: notes.filter(Boolean).join(" ") };
    },
  };
}

export function downgradeValuer(model: DowngradeParameters, report: Report): BondValuer {
  const credits = new IndustryCredits(model);
  const requireReach = reachCheck(model);
  const flawNote = flawWarner(report);
  return {
    conventions: model.conventions,
    requireRating: (name) => credits.requireRating(name),
    forTable(bonds) {
      const industries = model.industryScheme === "none" ? undefined : bonds.column("industry");
      return (bond, rating, whatIf) => {
        const { years } = bond.schedule;
        requireReach(years);
        if (!hasOnlyLateCalls(bond.schedule)) {
          throw new InputError(
            "a downgrade model cannot price a callable or floating bond. Use a model from HAZARD_FIT.",
          );
        }
        const curve = credits.curveOfBond({
          rating,
          issuer: bonds.issuer(bond),
          industry: rating === GOVERNMENT ? undefined : industries?.text(bond.row),
        });
        const flaw = flawNote(curve, years);
        if (flaw && whatIf.hazardShift) {
          throw new InputError(`${flaw} So it has no hazard to shift: remove hazardShift.`);
        }
        const pricer = curve.credit.pricer(paymentsOf(bond.schedule), whatIf);
        const lastQuote = Math.min(curve.lastMaturity, model.discount.lastMaturity);
        return {
          valuation: valueHolding(
            { ...bond, schedule: { ...bond.schedule, calls: undefined } },
            pricer,
          ),
          notes: [
            flaw,
            bond.schedule.calls ? `This is a bond ${PRICED_WITHOUT_CALLS}.` : "",
            extrapolationNote(years, lastQuote),
          ],
        };
      };
    },
  };
}

/** A polynomial runs wild past its data, so a reading out there is refused. */
function reachCheck({ discount, maxYears }: DowngradeParameters): (years: number) => void {
  const isPositiveTo = (years: number): boolean => discountExtremes(discount, years).least > 0;
  const isAlwaysPositive = isPositiveTo(maxYears);
  return (years) => {
    if (years > maxYears) {
      throw new InputError(
        `${rounded(years)} years is past the ${maxYears} that the model was fitted to. ` +
          "Fit it again with a larger maxYears, or use HAZARD_FIT.",
      );
    }
    if (isAlwaysPositive || isPositiveTo(years)) return;
    throw new InputError(
      `The model's discount function falls to zero within ${rounded(years)} years. ` +
        "Fit it again with longer government bonds.",
    );
  };
}

/** Gives the note for a curve that is no probability up to some time, and warns of it once. */
function flawWarner(report: Report): (curve: IndustryCurve, years: number) => string {
  const warn = remembered((item: string) => {
    report.warnOf("curve", "whose default probability falls or leaves the range 0 to 1", item);
    return item;
  });
  return ({ credit, industry, rating }, years) => {
    const flaw = credit.flawWithin(years);
    if (flaw === undefined) return "";
    const name = warn(`${industry} in ${rating}`);
    return `The default probability of ${name} ${flaw} within ${rounded(years, 3)} years.`;
  };
}
