import { equityDefault } from "./equity-default";
import { cdsRanking, rollingWindows, seriesGrowth } from "./equity-series";
import { scoreAccuracy } from "./score-accuracy";

export const EQUITY_BENCHMARKS = {
  edp: { run: equityDefault },
  "edp-series": { run: rollingWindows, needsRealData: true },
  "edp-series-growth": { run: seriesGrowth, needsRealData: true },
  "edp-series-cds": { run: cdsRanking, needsRealData: true },
  scores: { run: scoreAccuracy },
};
