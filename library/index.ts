// The package's main entry. Every name here is a promise: add, and never rename or remove.

export * from "../client";
export { calculate } from "./calculate";

// The models on typed numbers. They check less than `calculate` does, and give no warnings.
export { calibratedPd } from "../shared/models/hybrid/calibrations";
export { neglog } from "../shared/models/hybrid/neglog";
export {
  type Outlook,
  debtMeasures,
  defaultProbability,
  distanceToDefault,
} from "../shared/models/merton/measures";
export { type Assets, type Firm, solveAssets } from "../shared/models/merton/solve";
export { historicalVolatility } from "../shared/models/merton/volatility";
export { type Economy, solveEquilibrium } from "../shared/models/pension/equilibrium";
export { baselCorrelation } from "../shared/models/portfolio/portfolio";
export { accuracyOf, rankScores } from "../shared/models/validation/ranking";

export { type BondTerms } from "../shared/market/bond-terms";
export { type Day, dayOfIsoDate, isoDate } from "../shared/market/dates";
export type { Curve } from "../shared/numerics/curve";
export { Spline } from "../shared/numerics/spline";
export {
  type Flows,
  type Market,
  flowsOf,
  riskyValue,
  zSpread,
} from "../shared/pricing/price-equation";
export { buildSchedule } from "../shared/pricing/build-schedule";
export type { Schedule } from "../shared/pricing/schedule";
export { cdsParSpread } from "../shared/pricing/simple-cds";
export { modifiedDuration, yieldToMaturity } from "../shared/pricing/yields";
