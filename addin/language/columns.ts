import { type Phrase, t } from "./language";

/**
 * How a column's numbers are shown. "percent" and "spread" are fractions, shown in percent and in
 * basis points. "bp" and "changeBp" are in basis points already, and a change shows its sign. A
 * "label" names something, so it keeps every digit.
 */
export type Unit = "percent" | "spread" | "bp" | "changeBp" | "money" | "label" | "number";

/** Result columns, and the functions of one value, with their headers in words. */
const COLUMNS: Record<string, [header: Phrase, unit?: Unit]> = {
  // Names and dates
  id: ["ID", "label"],
  name: ["Name", "label"],
  firm: ["Firm", "label"],
  issuer: ["Issuer", "label"],
  credit: ["Credit", "label"],
  group: ["Group", "label"],
  period: ["Period", "label"],
  scenario: ["Scenario", "label"],
  rating: ["Rating"],
  industry: ["Industry"],
  date: ["Date"],
  maturity: ["Maturity"],
  tenor: ["Years"],
  horizon: ["Horizon"],
  note: ["Note"],
  value: ["Value"],
  count: ["Count"],

  // Firms
  EDP: ["Default probability", "percent"],
  EDP_WHAT_IF: ["Default probability", "percent"],
  HYBRID_PD: ["Default probability", "percent"],
  DISTANCE_TO_DEFAULT: ["Distance to default"],
  IMPLIED_RATING: ["Implied rating"],
  HIST_VOL: ["Equity volatility", "percent"],
  edp: ["EDP", "percent"],
  equityChange: ["Change in equity", "percent"],
  equityVol: ["Equity volatility", "percent"],
  assetVol: ["Asset volatility", "percent"],
  assetValue: ["Asset value", "money"],
  debtValue: ["Debt value", "money"],
  distanceToDefault: ["Distance to default"],
  equity: ["Equity", "money"],
  debt: ["Debt", "money"],
  rate: ["Risk-free rate", "percent"],
  drift: ["Drift", "percent"],
  forbearance: ["Forbearance"],
  sumOfSquares: ["Sum of squares"],

  // Scores and default models
  threshold: ["Threshold"],
  population: ["Share of firms", "percent"],
  captured: ["Defaults captured", "percent"],
  falseAlarms: ["False alarms", "percent"],
  flagged: ["Flagged"],
  hits: ["Hits"],
  hitRate: ["Hit rate", "percent"],
  typeI: ["Type I error", "percent"],
  typeII: ["Type II error", "percent"],
  pd: ["Default probability", "percent"],
  meanPd: ["Predicted default rate", "percent"],
  defaults: ["Defaults"],
  defaultRate: ["Observed default rate", "percent"],
  conditional: ["Conditional", "percent"],
  marginal: ["Marginal", "percent"],
  cumulative: ["Cumulative", "percent"],
  survival: ["Survival", "percent"],
  low: ["95% low", "percent"],
  high: ["95% high", "percent"],
  term: ["Term"],
  estimate: ["Estimate"],
  stdError: ["Standard error"],
  z: ["z-score"],
  p: ["p-value"],
  pValue: ["p-value"],

  // Portfolios and books
  level: ["Confidence level", "percent"],
  probability: ["Probability", "percent"],
  loss: ["Loss", "money"],
  expectedLoss: ["Expected loss", "money"],
  standardDeviation: ["Standard deviation", "money"],
  valueAtRisk: ["Value at risk", "money"],
  expectedShortfall: ["Expected shortfall", "money"],
  notional: ["Notional", "money"],
  marketValue: ["Market value", "money"],
  dv01: ["DV01", "money"],
  cs01: ["CS01", "money"],
  jumpToDefault: ["Jump to default", "money"],
  rateShift: ["Rate shift", "percent"],
  spreadShift: ["Spread shift", "spread"],
  pnl: ["P&L", "money"],

  // Bonds
  coupon: ["Coupon"],
  price: ["Price"],
  modelPrice: ["Model price"],
  accrued: ["Accrued", "money"],
  yield: ["Yield", "percent"],
  simpleYield: ["Simple yield", "percent"],
  yieldToWorst: ["Yield to worst", "percent"],
  workoutDate: ["Workout date"],
  duration: ["Modified duration"],
  effectiveDuration: ["Effective duration"],
  spreadDuration: ["Spread duration"],
  convexity: ["Convexity"],
  zSpread: ["Z-spread", "spread"],
  gSpreadBp: ["G-spread", "bp"],
  zSpreadBp: ["Z-spread", "bp"],
  oasBp: ["OAS", "bp"],
  discountMarginBp: ["Discount margin", "bp"],
  cheapness: ["Cheap, in price"],
  cheapnessBp: ["Cheap", "changeBp"],
  cheapToIssuerBp: ["Cheap to issuer", "changeBp"],
  cheapToRatingBp: ["Cheap to rating", "changeBp"],
  score: ["Score"],
  rank: ["Rank"],
  bonds: ["Bonds"],
  deviation: ["Deviation"],
  perYear: ["Deviation per year"],
  downgraded: ["Downgraded"],

  // Curves
  defaultProbability: ["Default probability", "percent"],
  hazard: ["Hazard", "percent"],
  recovery: ["Recovery", "percent"],
  spread: ["Spread", "spread"],
  cdsSpread: ["Par spread", "spread"],
  spreadBp: ["Spread", "bp"],
  changeBp: ["Change", "changeBp"],
  riskyZeroRate: ["Risky zero rate", "percent"],
  discount: ["Discount factor"],
  zeroRate: ["Zero rate", "percent"],
  forwardRate: ["Forward rate", "percent"],

  // CDS
  CDS_UPFRONT: ["Upfront", "percent"],
  CDS_SPREAD: ["Spread", "spread"],
  upfront: ["Upfront", "percent"],
  principal: ["Principal", "money"],
  cash: ["Cash", "money"],
  riskyAnnuity: ["Risky annuity"],
  ir01: ["IR01", "money"],
  recovery01: ["Recovery 01", "money"],
  cdsSpreadBp: ["CDS spread", "bp"],
  bondSpreadBp: ["Bond spread", "bp"],
  basisBp: ["Basis", "changeBp"],
};

const entryOf = (column: string): (typeof COLUMNS)[string] | undefined =>
  Object.hasOwn(COLUMNS, column) ? COLUMNS[column] : undefined;

export function unitOf(column: string): Unit {
  return entryOf(column)?.[1] ?? "number";
}

export function isInBasisPoints(column: string): boolean {
  return ["spread", "bp", "changeBp"].includes(unitOf(column));
}

/** In words and in the pane's language. A column that is the user's own keeps its name. */
export function nameOf(column: string): string {
  const phrase = entryOf(column)?.[0];
  return phrase ? t(phrase) : column;
}

/** With the unit, where the values do not show it. */
export function headerOf(column: string): string {
  return nameOf(column) + (isInBasisPoints(column) ? " (bp)" : "");
}

/** The name under which a function of plain values is shown, given its `output` option. */
export function valueColumn(functionName: string, output?: string): string {
  return output?.trim() || functionName;
}
