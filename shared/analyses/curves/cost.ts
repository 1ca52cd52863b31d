import type { WorkBudget } from "../../engine/work-budget";
import type { BondTable } from "../../tables/bonds/bond-table";

export const SECONDS_PER_POINT = 5e-5;

/** Of a semiannual bond with ten to fifteen years to run, and of one with ten call dates. */
const SECONDS_PER_BOND = 1e-4;
const SECONDS_PER_CALLABLE = 5e-4;

/** @param valuations How many times each bond's value and risk are worked out. */
export function chargeForBonds(bonds: BondTable, budget: WorkBudget, valuations = 1): void {
  const seconds = bonds.mayHaveCalls ? SECONDS_PER_CALLABLE : SECONDS_PER_BOND;
  budget.spend(bonds.rows.length * valuations * seconds, "Price fewer bonds at a time.");
}
