import { DAYS_PER_YEAR } from "../../market/dates";
import { median } from "../../numerics/statistics";
import type { Schedule } from "../../pricing/schedule";
import { simpleYield } from "../../pricing/yields";
import type { BondKind } from "../../tables/bonds/bond-kinds";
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
  accrued: number;
}

/** The price of one of these says nothing of its issuer's credit until its other terms are known. */
const UNMODELLED_KINDS: readonly BondKind[] = [
  "convertible",
  "putable",
  "sinking",
  "inflation-linked",
  "pay-in-kind",
  "step-up",
];

/** Governments may accrue to a later settlement; past this many days the schedule is in doubt. */
const ACCRUED_SLACK_DAYS = 7;

const MIN_SHARE_OF_TINY = 0.2;

/** What is odd about a row that can be read. Each finishes "a bond …". */
export function bondRemarks({ terms, kinds, quote }: ListedBond, bond: PricedBond): string[] {
  const { price } = bond;
  const isOffScale = price !== undefined && (price > 300 || (price < 2 && terms.coupon > 0));
  const remarks = [
    quote?.remark,
    kinds.some((kind) => !UNMODELLED_KINDS.includes(kind)) &&
      "marked callable, floating or perpetual, but priced as a fixed-coupon bullet",
    terms.coupon > 25 && "with a coupon above 25%",
    isOffScale && "with a price that may not be per 100 of face",
    accruedRemark(bond),
  ];
  return remarks.filter((remark) => typeof remark === "string");
}

export function kindExclusion({ kinds }: ListedBond): Exclusion | undefined {
  const kind = kinds.find((own) => UNMODELLED_KINDS.includes(own));
  return kind && { why: `as ${kind}, which is not modelled` };
}

function accruedRemark({ schedule, accrued }: PricedBond): string | undefined {
  if (accrued < 0) return "with negative accrued interest, priced without the next coupon";
  const slack = 0.01 + (schedule.terms.coupon * ACCRUED_SLACK_DAYS) / DAYS_PER_YEAR;
  if (Math.abs(accrued - schedule.accrued) <= slack) return undefined;
  return "with accrued interest off its schedule (an odd first coupon, or another frequency)";
}

/** A tiny coupon is in another unit if a hundred times it would yield much more like the others. */
export function couponUnitCheck(
  bonds: readonly ListedBond[],
): (bond: ListedBond) => Exclusion | undefined {
  const isTiny = ({ terms }: ListedBond): boolean =>
    terms.coupon > 0 && terms.coupon <= MAX_AMBIGUOUS_COUPON;
  if (!bonds.some(isTiny)) return () => undefined;
  const priceOf = ({ quote }: ListedBond): number | undefined =>
    quote?.kind === "yield" ? undefined : quote?.value;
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
    if (price === undefined)
      return bond.quote === undefined && usualCoupon >= 1 && terms.coupon < 0.1;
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
