import { pooledFit, panelSize, randomEffect } from "./panel-fit";
import { portfolioLoss } from "./portfolio-loss";

export const HYBRID_BENCHMARKS = {
  "pd-fit": { run: pooledFit, needsRealData: true },
  "random-effect": { run: randomEffect, needsRealData: true },
  "panel-size": { run: panelSize, needsRealData: true },
  portfolio: { run: portfolioLoss },
};
