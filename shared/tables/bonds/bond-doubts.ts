import { DAYS_PER_YEAR } from "../../bonds/dates";
import type { BondTerms, Schedule } from "../../bonds/schedule";
import { simpleYield } from "../../bonds/yields";
import { median } from "../../numerics/statistics";
import { plainText } from "../cells";
import type { Column, Row } from "../column";
import type { Report } from "../report";
import { LARGEST_DOUBTFUL_COUPON } from "../units";

/** The little that the doubts need of a bond. */
export interface Quote {
  row: Row;
  terms: BondTerms;
  price?: number;
  accruedDoubt?: string;
}

interface ReadBond {
  row: Row;
  schedule: Schedule;
  price?: number;
  accrued: number;
}

const NOT_A_BULLET =
  /(?<!non[- ]?|not )call|float|frn|variable|perp|put|convert|sink|コール|変動|永久|期限前/i;

/** Governments may accrue to a later settlement; past this many days the schedule is in doubt. */
const ACCRUED_SLACK_DAYS = 7;

export function quoteOf(bond: ReadBond): Quote {
  const { row, schedule, price } = bond;
  return { row, terms: schedule.terms, price, accruedDoubt: accruedDoubt(bond) };
}

/** Warns of rows that can be read, but perhaps not as their owner meant. */
export function warnOfDoubtfulBonds(
  bonds: readonly Quote[],
  { type, labelOf }: { type: Column | undefined; labelOf: (row: Row) => string },
  report: Report,
): void {
  const isCouponInDoubt = couponDoubt(bonds);
  for (const bond of bonds) {
    const { price } = bond;
    const { coupon } = bond.terms;
    const warn = (trouble: string): void => report.warnOf("bond", trouble, labelOf(bond.row));

    if (type && NOT_A_BULLET.test(plainText(type.cell(bond.row)))) {
      warn("marked callable, floating or perpetual, but priced as a fixed-coupon bullet");
    }
    if (isCouponInDoubt(bond)) warn("with a coupon that looks like a fraction among percentages");
    if (coupon > 25) warn("with a coupon above 25%");
    if (price !== undefined && (price > 300 || (price < 2 && coupon > 0))) {
      warn("with a price that may not be per 100 of face");
    }
    if (bond.accruedDoubt) warn(bond.accruedDoubt);
  }
}

function accruedDoubt({ schedule, accrued }: ReadBond): string | undefined {
  if (accrued < 0) return "with negative accrued interest, priced without the next coupon";
  const slack = 0.01 + (schedule.terms.coupon * ACCRUED_SLACK_DAYS) / DAYS_PER_YEAR;
  if (Math.abs(accrued - schedule.accrued) <= slack) return undefined;
  return "with accrued interest off its schedule (an odd first coupon, or another frequency)";
}

/** A tiny coupon is in doubt if a hundred times it would yield much more like the other bonds. */
function couponDoubt(bonds: readonly Quote[]): (bond: Quote) => boolean {
  const isTiny = ({ terms }: Quote): boolean =>
    terms.coupon > 0 && terms.coupon <= LARGEST_DOUBTFUL_COUPON;
  if (!bonds.some(isTiny)) return () => false;
  const others = bonds.filter(({ terms }) => terms.coupon > LARGEST_DOUBTFUL_COUPON);
  const usualCoupon = median(others.map(({ terms }) => terms.coupon));
  const usualYield = median(
    others.flatMap(({ terms, price }) => (price ? simpleYield(terms, price) : [])),
  );
  return (bond) => {
    if (!isTiny(bond)) return false;
    const { terms, price } = bond;
    if (price === undefined) return usualCoupon >= 1 && terms.coupon < 0.1;
    const gap = (coupon: number): number =>
      Math.abs(simpleYield({ ...terms, coupon }, price) - usualYield);
    return gap(terms.coupon) > 0.01 && gap(100 * terms.coupon) < 0.5 * gap(terms.coupon);
  };
}
