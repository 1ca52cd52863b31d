import { DAYS_PER_YEAR } from "../../bonds/dates";
import type { Schedule } from "../../bonds/schedule";
import { simpleYield } from "../../bonds/yields";
import { median } from "../../numerics/statistics";
import { plainText } from "../cells";
import type { Column, Row } from "../column";
import type { Report } from "../report";
import { LARGEST_DOUBTFUL_COUPON } from "../units";

interface ReadBond {
  row: Row;
  label: string;
  schedule: Schedule;
  price?: number;
  accrued: number;
}

const NOT_A_BULLET =
  /(?<!non[- ]?|not )call|float|frn|variable|perp|put|convert|sink|コール|変動|永久|期限前/i;

/** Governments may accrue to a later settlement; past this many days the schedule is in doubt. */
const ACCRUED_SLACK_DAYS = 7;

/** Warns of rows that can be read, but perhaps not as their owner meant. */
export function warnOfDoubtfulBonds(
  bonds: readonly ReadBond[],
  type: Column | undefined,
  report: Report,
): void {
  const isCouponInDoubt = couponDoubt(bonds);
  for (const bond of bonds) {
    const { schedule, price, accrued } = bond;
    const { coupon } = schedule.terms;
    const warn = (trouble: string): void => report.warnOf("bond", trouble, bond.label);

    if (type && NOT_A_BULLET.test(plainText(type.cell(bond.row)))) {
      warn("marked callable, floating or perpetual, but priced as a fixed-coupon bullet");
    }
    if (isCouponInDoubt(bond)) warn("with a coupon that looks like a fraction among percentages");
    if (coupon > 25) warn("with a coupon above 25%");
    if (price !== undefined && (price > 300 || (price < 2 && coupon > 0))) {
      warn("with a price that may not be per 100 of face");
    }
    const slack = 0.01 + (coupon * ACCRUED_SLACK_DAYS) / DAYS_PER_YEAR;
    if (accrued < 0) warn("with negative accrued interest, priced without the next coupon");
    else if (Math.abs(accrued - schedule.accrued) > slack) {
      warn("with accrued interest off its schedule (an odd first coupon, or another frequency)");
    }
  }
}

/** A tiny coupon is in doubt if a hundred times it would yield much more like the other bonds. */
function couponDoubt(bonds: readonly ReadBond[]): (bond: ReadBond) => boolean {
  const others = bonds.filter(({ schedule }) => schedule.terms.coupon > LARGEST_DOUBTFUL_COUPON);
  const usualCoupon = median(others.map(({ schedule }) => schedule.terms.coupon));
  const usualYield = median(
    others.flatMap(({ schedule, price }) => (price ? simpleYield(schedule.terms, price) : [])),
  );
  return ({ schedule: { terms }, price }) => {
    if (terms.coupon === 0 || terms.coupon > LARGEST_DOUBTFUL_COUPON) return false;
    if (price === undefined) return usualCoupon >= 1 && terms.coupon < 0.1;
    const gap = (coupon: number): number =>
      Math.abs(simpleYield({ ...terms, coupon }, price) - usualYield);
    return gap(terms.coupon) > 0.01 && gap(100 * terms.coupon) < 0.5 * gap(terms.coupon);
  };
}
