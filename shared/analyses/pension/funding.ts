import type { Report } from "../../base/report";
import { Broadcast } from "../../engine/broadcast";
import type { ResultValue } from "../../engine/reply";
import type { Job } from "../../engine/work-budget";
import { type Economy, type Equilibrium, solveEquilibrium } from "../../models/pension/equilibrium";
import { type Nested, Block } from "../../tables/block";

const SECONDS_PER_CELL = 3e-6;

interface FundingValues {
  riskAversion: Block;
  linkage: Block;
  options: Omit<Economy, "riskAversion" | "linkage"> & { output: keyof Equilibrium };
}

export function fundingRatios(
  { riskAversion, linkage, options: { output, ...economy } }: FundingValues,
  report: Report,
  job: Job,
): Nested<ResultValue> {
  const cells = new Broadcast([riskAversion, linkage], report, job);
  job.budget.spend(cells.rows * cells.columns * SECONDS_PER_CELL, "Ask for a smaller grid.");
  return cells.values(() => {
    const equilibrium = solveEquilibrium({
      ...economy,
      riskAversion: cells.number(riskAversion),
      linkage: cells.number(linkage),
    });
    if (equilibrium.capital < 0) cells.warn("with negative capital, which is impossible");
    return equilibrium[output];
  });
}
