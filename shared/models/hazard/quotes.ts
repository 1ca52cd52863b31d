import { FACE } from "../../market/bond-terms";
import { type SeniorityRecoveries, recoveryBySeniority } from "../../market/seniority";
import type { Flows } from "../../pricing/price-equation";
import type { Schedule } from "../../pricing/schedule";
import { modifiedDuration, yieldToMaturity } from "../../pricing/yields";

/** A bond and its market price. */
export interface Quote {
  /** How to name it to the user. */
  label: string;
  schedule: Schedule;
  /** Per 100 of face, accrued interest included. */
  dirtyPrice: number;
  /** For a callable or a floater: its expected payments at its own spread, where a fit starts. */
  flows?: Flows;
}

export interface CorporateQuote extends Quote {
  issuer?: string;
  rating?: string;
  /** In the order of the fit's ratio names. */
  ratios: readonly number[];
}

/** The share of face that the bond recovers, given that of senior unsecured debt. */
export function recoveryOf(
  { schedule }: Quote,
  senior: number,
  given?: SeniorityRecoveries,
): number {
  return recoveryBySeniority(schedule.terms.seniority, senior, given);
}

/** A bond that is worth no more than its recovery fits no hazard, however high. */
export function isBelowRecovery(
  quote: Quote,
  senior: number,
  given?: SeniorityRecoveries,
): boolean {
  return quote.dirtyPrice <= FACE * recoveryOf(quote, senior, given);
}

/**
 * The price change for a unit of yield: price × modified duration. Dividing a price error by it
 * gives an error in yield. The duration is floored at a year, or a tick on a short bond would
 * outweigh every other quote. It is to maturity even for a callable: a weight that moved with the
 * calls could keep a fit from settling.
 */
export function pricePerYield({ schedule, dirtyPrice }: Quote): number {
  if (schedule.years <= 1) return dirtyPrice;
  const duration = modifiedDuration(schedule, yieldToMaturity(schedule, dirtyPrice));
  return dirtyPrice * Math.max(1, duration);
}

/** A price is near recovery if it stands above it by less than this share of what par does. */
const NEAR_RECOVERY = 1 / 3;

/**
 * Hazard at a time is told by the bonds that mature later, in proportion to what they would lose.
 * Gives the time from which their median price is near recovery, if there is one.
 */
export function nearRecoveryFrom(quotes: readonly Quote[], recovery: number): number | undefined {
  const highest = FACE * (recovery + NEAR_RECOVERY * (1 - recovery));
  const longestFirst = quotes.toSorted((a, b) => b.schedule.years - a.schedule.years);
  let [near, from] = [0, undefined as number | undefined];
  longestFirst.forEach(({ dirtyPrice }, index) => {
    if (dirtyPrice < highest) near++;
    if (2 * near > index + 1) from = longestFirst[index + 1]?.schedule.years ?? 0;
  });
  return from;
}
