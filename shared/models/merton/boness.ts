import { findFallingRootBySecant } from "../../numerics/roots";
import type { AssetEstimate } from "./history";
import { type Assets, type Firm, solveAssets } from "./solve";

/**
 * Boness's option formula, as Moridaira uses it: equations (7) and (8) with μ in place of r, where
 * the assets earn the mean of the returns on equity and debt, weighted by value.
 *
 *     μ = r + (E/A)·(μE − r)
 *
 * @param equityDrift μE, the shares' expected return a year.
 */
export function bonessEstimate(firm: Firm, equityDrift: number): AssetEstimate {
  const { equity, rate, horizon } = firm;
  const assetsAt = (drift: number): Assets => solveAssets({ ...firm, rate: drift });
  const drift = findFallingRootBySecant(
    (trial) => rate + (equity / assetsAt(trial).assetValue) * (equityDrift - rate) - trial,
    rate,
    -1,
  );
  const { assetValue, assetVol, d2 } = assetsAt(drift);
  // That d2 is measured at μ, and an estimate's is risk-neutral.
  const premium = ((drift - rate) * Math.sqrt(horizon)) / assetVol;
  return { assetValue, assetVol, d2: d2 - premium, drift };
}
