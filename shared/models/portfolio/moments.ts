import { factorNodes, smoothStep } from "./factor-nodes";
import type { Portfolio } from "./portfolio";

/** Var L = E[Var(L | Z)] + Var(E[L | Z]), from the losses themselves and not from a grid. */
export function lossStandardDeviation(portfolio: Portfolio): number {
  const { pools } = portfolio;
  const scale = portfolio.totalLoss + portfolio.totalGain;

  let variance = 0;
  for (const { z, weight } of factorNodes(smoothStep(portfolio))) {
    const pds = portfolio.conditionalPds(z);
    let within = 0;
    let surprise = 0;
    pools.forEach(({ count, loss, pd }, i) => {
      const share = loss / scale;
      within += count * share * share * pds[i] * (1 - pds[i]);
      surprise += count * share * (pds[i] - pd);
    });
    variance += weight * (within + surprise * surprise);
  }
  return scale * Math.sqrt(variance);
}
