import type { WorkBudget } from "../../engine/work-budget";
import type { BondTable } from "../../tables/bonds/bond-table";

const ADVICE = "Send fewer positions or scenarios at a time.";

/** To reprice one position once. Fitting it to its price takes as long as a few repricings. */
const SECONDS_PER_BULLET = 2e-5;
const SECONDS_PER_CALLABLE = 1e-4;
const SECONDS_PER_CDS = 6e-5;
const REPRICINGS_TO_START = 5;

export function chargeForBonds(bonds: BondTable, valuations: number, budget: WorkBudget): void {
  const seconds = bonds.mayHaveCalls ? SECONDS_PER_CALLABLE : SECONDS_PER_BULLET;
  budget.spend(bonds.rows.length * (REPRICINGS_TO_START + valuations) * seconds, ADVICE);
}

export function chargeForSwaps(count: number, valuations: number, budget: WorkBudget): void {
  budget.spend(count * (REPRICINGS_TO_START + valuations) * SECONDS_PER_CDS, ADVICE);
}
