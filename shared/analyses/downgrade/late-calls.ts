import { FACE } from "../../market/bond-terms";
import type { Schedule } from "../../pricing/schedule";

/** Finishes "a bond …". */
export const PRICED_WITHOUT_CALLS = "callable only in the last six months, priced without the call";

/** A little over half a year. */
const LATE_CALL_DAYS = 186;

/**
 * The downgrade model has no moving rates, so it cannot value a call. Most investment-grade bonds
 * have one at par in their last months, which is worth a few basis points and can be passed over.
 */
export function hasOnlyLateCalls({ calls = [], terms }: Schedule): boolean {
  return (
    terms.floating === undefined &&
    calls.every(({ day, price }) => terms.maturity - day <= LATE_CALL_DAYS && price >= FACE)
  );
}
