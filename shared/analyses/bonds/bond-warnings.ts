import { LIMITS } from "../../base/limits";
import type { BondTerms } from "../../market/bond-terms";
import { median } from "../../numerics/statistics";
import type { Schedule } from "../../pricing/schedule";
import { simpleYield } from "../../pricing/yields";
import type { BondKind } from "../../tables/bonds/bond-kinds";
import { isYieldQuote } from "../../tables/bonds/bond-quotes";
import type { ListedBond } from "../../tables/bonds/bond-table";
import { MAX_AMBIGUOUS_COUPON } from "../../tables/units";

/** Why a fit leaves a bond out. */
export interface Exclusion {
  /** To finish "left out …", alike for all such bonds. */
  why: string;
  /** What is particular to this one. */
  detail?: string;
}

export interface PricedBond {
  schedule: Schedule;
  /** Clean, per 100. */
  price?: number;
  /** As supplied, or else as the schedule gives it. */
  accrued: number;
  /** What was made of a supplied accrued interest that is off the schedule. */
  accruedGap?: keyof typeof ACCRUED_REMARKS;
}

const ACCRUED_REMARKS = {
  "ex-coupon": "with negative accrued interest, priced without the next coupon",
  "odd period":
    "with accrued interest off its schedule, taken as an odd first period that changes the next " +
    "coupon by as much",
  unexplained: "with accrued interest off its schedule (check its frequency and day count)",
};

/** The price of one of these says nothing of its issuer's credit until its other terms are known. */
const UNMODELLED_KINDS: readonly BondKind[] = [
  "convertible",
  "putable",
  "inflation-linked",
  "pay-in-kind",
];

const MIN_SHARE_OF_TINY = 0.2;

/** What is odd about a row that can be read. Each finishes "a bond …". */
export function bondRemarks({ terms, kinds, quote }: ListedBond, bond: PricedBond): string[] {
  const { price, accruedGap } = bond;
  const isOffScale = price !== undefined && (price > 300 || (price < 2 && terms.coupon > 0));
  const remarks = [
    quote?.remark,
    endRemark(terms, kinds),
    terms.tradesFlat && "in default, which trades flat with no accrued interest",
    terms.coupon > 25 && "with a coupon above 25%",
    isOffScale && "with a price that may not be per 100 of face",
    accruedGap && ACCRUED_REMARKS[accruedGap],
  ];
  return remarks.filter((remark) => typeof remark === "string");
}

/** Where the day on which the bond ends had to be assumed. */
function endRemark({ calls, pricedTo }: BondTerms, kinds: readonly BondKind[]): string | undefined {
  if (pricedTo) return "with no margin for its coupons after the next call, so priced to that call";
  if (kinds.includes("perpetual")) {
    return `with no maturity, taken to be repaid in ${LIMITS.years - 1} years`;
  }
  const lacksCalls = kinds.includes("callable") && calls === undefined;
  return lacksCalls ? "marked callable but with no call date, so priced to maturity" : undefined;
}

export function kindExclusion({ kinds, terms }: ListedBond): Exclusion | undefined {
  if (kinds.length === 0) return undefined;
  const kind = kinds.find((own) => UNMODELLED_KINDS.includes(own));
  if (kind) return { why: `as ${kind}, which is not modelled` };
  if (kinds.includes("defaulted")) return { why: "as in default" };
  if (kinds.includes("sinking") && !terms.repayments) {
    return { why: "as sinking, with no principal in schedules" };
  }
  if (kinds.includes("step-up") && !terms.couponSteps) {
    return { why: "as step-up, with no coupon in schedules" };
  }
  if (terms.floating || terms.pricedTo) return undefined;
  if (kinds.includes("variable")) {
    return {
      why: "as fixed-to-floating, with neither a coming callDate nor a marginBp and resetDate",
    };
  }
  return kinds.includes("floating") ? { why: "as floating, with no marginBp" } : undefined;
}

/** A tiny coupon is in another unit if a hundred times it would yield much more like the others. */
export function couponUnitCheck(
  bonds: readonly ListedBond[],
): (bond: ListedBond) => Exclusion | undefined {
  const isTiny = ({ terms }: ListedBond): boolean =>
    terms.coupon > 0 && terms.coupon <= MAX_AMBIGUOUS_COUPON;
  if (!bonds.some(isTiny)) return () => undefined;
  const priceOf = ({ quote }: ListedBond): number | undefined =>
    isYieldQuote(quote) ? undefined : quote?.value;
  const others = bonds.filter(({ terms }) => terms.coupon > MAX_AMBIGUOUS_COUPON);
  const usualCoupon = median(others.map(({ terms }) => terms.coupon));
  const usualYield = median(
    others.flatMap((bond) => {
      const price = priceOf(bond);
      return price ? simpleYield(bond.terms, price) : [];
    }),
  );
  const isInOtherUnit = (bond: ListedBond): boolean => {
    const [{ terms }, price] = [bond, priceOf(bond)];
    if (price === undefined) {
      return bond.quote === undefined && usualCoupon >= 1 && terms.coupon < 0.1;
    }
    const gap = (coupon: number): number =>
      Math.abs(simpleYield({ ...terms, coupon }, price) - usualYield);
    return gap(terms.coupon) > 0.01 && gap(100 * terms.coupon) < 0.5 * gap(terms.coupon);
  };
  // In a market with many truly tiny coupons, the few that stand out are only unusual bonds.
  const tiny = bonds.filter(isTiny);
  const suspects = new Set(tiny.filter(isInOtherUnit));
  if (suspects.size < MIN_SHARE_OF_TINY * tiny.length) return () => undefined;
  const exclusion = { why: "for a coupon that looks like a fraction among percentages" };
  return (bond) => (suspects.has(bond) ? exclusion : undefined);
}
