import { horizonAccuracy } from "./horizon-accuracy";
import { horizonsCost, panelSize, pooledFit, randomEffect, smoothCost } from "./panel-fit";
import { portfolioLoss } from "./portfolio-loss";

export const HYBRID_BENCHMARKS = {
  "pd-fit": { run: pooledFit, needsRealData: true },
  "random-effect": { run: randomEffect, needsRealData: true },
  "panel-size": { run: panelSize, needsRealData: true },
  horizons: { run: horizonsCost, needsRealData: true },
  "horizon-accuracy": { run: horizonAccuracy, needsRealData: true },
  smooth: { run: smoothCost, needsRealData: true },
  portfolio: { run: portfolioLoss },
};
