import type { AssetEstimate } from "./history";
import type { Firm } from "./solve";

/**
 * Bharath and Shumway's (2008) estimate, which solves nothing.
 *
 *     A = E + B        σ = (E·σE + B·(0.05 + 0.25·σE))/A
 *
 * @param pastReturn The shares' return over a year, taken as the drift.
 */
export function naiveEstimate(firm: Firm, pastReturn: number): AssetEstimate {
  const { equity, equityVol, debt, rate, horizon } = firm;
  const assetValue = equity + debt;
  const debtVol = 0.05 + 0.25 * equityVol;
  const assetVol = (equity * equityVol + debt * debtVol) / assetValue;
  const deviation = assetVol * Math.sqrt(horizon);
  const d2 = (Math.log1p(equity / debt) + rate * horizon) / deviation - 0.5 * deviation;
  return { assetValue, assetVol, d2, drift: pastReturn };
}
