import { FACE, type Schedule } from "../../bonds/schedule";
import { modifiedDuration, yieldToMaturity } from "../../bonds/yields";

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
