import { FACE } from "../../market/bond-terms";
import { type Schedule } from "../../pricing/schedule";
import { modifiedDuration, yieldToMaturity } from "../../pricing/yields";

/** A bond and its market price. */
export interface Quote {
  /** How to name it to the user. */
  label: string;
  schedule: Schedule;
  /** Per 100 of face, accrued interest included. */
  dirtyPrice: number;
}

export interface CorporateQuote extends Quote {
  issuer?: string;
  rating?: string;
  /** In the order of the fit's ratio names. */
  ratios: readonly number[];
}

/** A bond that is worth no more than its recovery fits no hazard, however high. */
export function isBelowRecovery({ dirtyPrice }: Quote, recovery: number): boolean {
  return dirtyPrice <= FACE * recovery;
}

/**
 * The price change for a unit of yield: price × modified duration. Dividing a price error by it
 * gives an error in yield. The duration is floored at a year, or a tick on a short bond would
 * outweigh every other quote.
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
