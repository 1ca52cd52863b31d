// The package's main entry. Every name here is a promise: add, and never rename or remove.

export * from "../client";
export { calculate } from "./calculate";

// The models on typed numbers. They check less than `calculate` does, and give no warnings.
export { type Assets, type Firm, solveAssets } from "../shared/models/merton/solve";
export {
  type Outlook,
  debtMeasures,
  defaultProbability,
  distanceToDefault,
} from "../shared/models/merton/measures";
export { historicalVolatility } from "../shared/models/merton/volatility";
export { calibratedPd } from "../shared/models/hybrid/calibrations";
export { neglog } from "../shared/models/hybrid/neglog";
export { baselCorrelation } from "../shared/models/portfolio/portfolio";
export { accuracyOf, rankScores } from "../shared/models/validation/ranking";
export { type Economy, solveEquilibrium } from "../shared/models/pension/equilibrium";

export { type Day, dayOfIsoDate, isoDate } from "../shared/bonds/dates";
export { type BondTerms, type Schedule, buildSchedule } from "../shared/bonds/schedule";
export { modifiedDuration, yieldToMaturity } from "../shared/bonds/yields";
export type { Curve } from "../shared/numerics/curve";
export { Spline } from "../shared/numerics/spline";
export { cdsParSpread } from "../shared/models/hazard/cds";
export {
  type Flows,
  type Market,
  flowsOf,
  riskyValue,
  zSpread,
} from "../shared/models/hazard/pricing";
