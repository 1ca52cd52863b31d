import { InputError, asInputError } from "../../base/input-error";
import { LIMITS } from "../../base/limits";
import { NoSolutionError } from "../../base/no-solution";
import { once } from "../../base/once";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { type DiscountFit, fitDiscount } from "../../models/downgrade/discount-fit";
import { discountExtremes } from "../../models/downgrade/discount-function";
import { paymentsOf } from "../../models/downgrade/expected-loss";
import type { PricedFlows } from "../../models/downgrade/model";
import { type RatingFit, fitRating } from "../../models/downgrade/rating-fit";
import { lastMaturity } from "../../pricing/schedule";
import type { MarketBond } from "../bonds/bond-market";
import type { CrossSection, RatingGroup } from "./cross-section";
import type { DowngradeOptions } from "./fit-options";

/** Further than this past the last government bond, a polynomial is no guide to rates. */
const MAX_YEARS_PAST_GOVERNMENTS = 1;

export interface FittedRating extends RatingFit {
  discount: DiscountFit;
  /** What its rows should say of the fit as a whole; empty if nothing. */
  warning: string;
}

/** Fits one day's ratings, on a discount function that is fitted when the first needs it. */
export class DayFit {
  readonly discount: () => DiscountFit;

  constructor(
    readonly section: CrossSection,
    private readonly options: DowngradeOptions,
  ) {
    this.discount = once(() => fitDiscount(section.governments.map(pricedFlows), options));
  }

  /** The fit, or the reason that there is none. It reports only what concerns this rating. */
  rating(group: RatingGroup, report: Report): FittedRating | InputError {
    if (group.refusal) return group.refusal;
    try {
      const discount = this.discount();
      const industries = group.industries.map(({ bonds }) => bonds);
      this.checkReach(discount, lastMaturity(industries.flat()), group, report);
      const flows = industries.map((bonds) => bonds.map(pricedFlows));
      const fit = fitRating(flows, discount, this.options);
      return { ...fit, discount, warning: this.warnOfFit(fit, group, report) };
    } catch (caught) {
      const { reason, code } = asInputError(caught);
      const { argument } = this.section;
      return new InputError(`${group.label} has no fit: ${reason}`, { argument }, code);
    }
  }

  /**
   * The fit with one curve for every industry, from all the rating's bonds, at the same recovery and
   * correlation. Undefined if those are the bonds of one fitted industry, or the curve does not settle.
   */
  pooled({ industries, bonds }: RatingGroup, fit: FittedRating): FittedRating | undefined {
    const isFew = bonds.length <= LIMITS.bondsInRating;
    const pool = isFew ? bonds : industries.flatMap((industry) => industry.bonds);
    if (pool.length === industries[0].bonds.length) return undefined;
    const { recovery, rhoA, discount } = fit;
    try {
      const settings = { ...this.options, recovery, rhoA };
      const [curve] = fitRating([pool.map(pricedFlows)], discount, settings).curves;
      return { ...fit, curves: industries.map(() => curve) };
    } catch (error) {
      if (error instanceof NoSolutionError) return undefined;
      throw error;
    }
  }

  private checkReach(
    discount: DiscountFit,
    years: number,
    group: RatingGroup,
    report: Report,
  ): void {
    const reach = lastMaturity(this.section.governments);
    if (discountExtremes(discount, years).least <= 0) {
      throw new InputError(
        `the discount function falls to zero within its ${rounded(years, 3)} years. Check the ` +
          "government prices, add longer government bonds, or lower maxYears.",
      );
    }
    if (years > reach + MAX_YEARS_PAST_GOVERNMENTS) {
      report.warnOf(
        "rating",
        "with bonds far past the last government bond, discounted by extrapolation",
        `${group.label} (${rounded(years, 3)} years against ${rounded(reach, 3)})`,
      );
    }
  }

  private warnOfFit(fit: RatingFit, { label }: RatingGroup, report: Report): string {
    const { cap, maxYears, recovery } = this.options;
    if (fit.unsettled.length > 0) {
      const item = `${label} (${fit.unsettled.join(", ")})`;
      report.warnOf("rating", "with recoveries skipped, at which the fit did not converge", item);
    }
    if (fit.peak <= cap) return "";
    const reaches = `default probability reaches ${rounded(fit.peak, 3)} within ${maxYears} years`;
    const trouble =
      recovery === "auto"
        ? `for which no recovery meets the cap of ${cap}, so the one that exceeds it least was used`
        : `above the cap of ${cap} at the given recovery`;
    report.warnOf("rating", trouble, `${label} (at a recovery of ${fit.recovery}, ${reaches})`);
    return `The rating's fit exceeds the cap: ${reaches}.`;
  }
}

function pricedFlows({ schedule, dirtyPrice }: MarketBond): PricedFlows {
  return { ...paymentsOf(schedule), dirtyPrice };
}
