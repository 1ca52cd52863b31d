/** The columns, and the functions of one value, whose numbers are fractions to show in percent. */
const SHARES = new Set(
  `EDP HYBRID_PD HIST_VOL edp equityVol assetVol drift spread recovery population captured
  falseAlarms hitRate typeI typeII pd conditional marginal cumulative survival level probability
  yield simpleYield defaultProbability hazard cdsSpread riskyZeroRate low high zeroRate forwardRate
  zSpread`.split(/\s+/),
);

/** Numbers that name something, and so keep every digit and take no separator. */
const LABELS = new Set(["period", "id", "firm", "issuer", "group", "credit"]);

export function isShare(column: string): boolean {
  return SHARES.has(column);
}

const decimals = (count: number): Intl.NumberFormat =>
  new Intl.NumberFormat("en-US", { minimumFractionDigits: count, maximumFractionDigits: count });
const [THREE_DECIMALS, FOUR_DECIMALS] = [3, 4].map(decimals);

/** For reading. Downloads and formulas keep every digit. */
export function formatValue(value: number | string | boolean, column: string): string {
  if (typeof value !== "number" || LABELS.has(column)) return String(value);
  const [shown, unit] = isShare(column) ? [100 * value, "%"] : [value, ""];
  const size = Math.abs(shown);
  if (size >= 1e15 || (size > 0 && size < 1e-3)) return shown.toExponential(1) + unit;
  if (size === 0 || (!unit && Number.isInteger(shown)) || size >= 1e5) {
    return Math.round(shown + 0).toLocaleString("en-US") + unit;
  }
  return (unit || size >= 1 ? THREE_DECIMALS : FOUR_DECIMALS).format(shown) + unit;
}
