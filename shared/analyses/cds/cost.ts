import type { WorkBudget } from "../../engine/work-budget";
import type { BondTable } from "../../tables/bonds/bond-table";
import type { GivenRates } from "../hazard/fit-options";

export const TRADES_ADVICE = "Send fewer trades at a time.";

/** Of a five-year contract on a swap curve, whose dates no earlier row has shared. */
export const SECONDS_PER_CONVERSION = 35e-6;

/** The same, with its four bumps. */
export const SECONDS_PER_TRADE = 150e-6;

const SECONDS_PER_CURVE = 2e-3;
const SECONDS_PER_RATE_ROW = 2e-6;

/** The rates are read again, and their curve is built again, for each trade date and currency. */
export function chargeForCurves(count: number, rates: GivenRates, budget: WorkBudget): void {
  if (typeof rates === "number") return;
  const rows = "rows" in rates ? rates.rows.length : 0;
  budget.spend(
    count * (SECONDS_PER_CURVE + rows * SECONDS_PER_RATE_ROW),
    "Send fewer trade dates at a time, or a shorter table of rates.",
  );
}

/** To solve for a bullet's hazard, and for that of a bond with ten call dates. */
const SECONDS_PER_BASIS = 3e-4;
const SECONDS_PER_CALLABLE_BASIS = 1e-3;

export function chargeForBasis({ rows, mayHaveCalls }: BondTable, budget: WorkBudget): void {
  const seconds = mayHaveCalls ? SECONDS_PER_CALLABLE_BASIS : SECONDS_PER_BASIS;
  budget.spend(rows.length * seconds, "Send fewer bonds at a time.");
}
