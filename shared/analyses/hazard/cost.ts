import type { Report } from "../../base/report";
import { sum } from "../../numerics/statistics";
import type { MarketBond } from "../bonds/bond-market";

export interface FitSize {
  bonds: readonly MarketBond[];
  /** How many coefficients each bond's price depends on. */
  slopes: number;
  /** How many are solved for together. */
  parameters: number;
  /** How many times over: for basis sizes that are tried, or steps towards an implied recovery. */
  fits: number;
}

const ROUNDS = 60;
const NODES_PER_BOND = 40;
const SECONDS_PER_SLOPE = 3e-9;

/** Charges a fit to the request's budget: each round prices every bond, and inverts one matrix. */
export function spendOnFit({ bonds, slopes, parameters, fits }: FitSize, report: Report): void {
  const times = sum(bonds.map(({ schedule }) => schedule.amounts.length + NODES_PER_BOND));
  const operations = times * slopes + bonds.length * slopes ** 2 + parameters ** 3;
  report.budget.spend(
    fits * ROUNDS * operations * SECONDS_PER_SLOPE,
    "Fit fewer bonds, sectors or ratios, or fix the recovery and the basis sizes.",
  );
}
