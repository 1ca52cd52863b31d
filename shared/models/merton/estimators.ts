import { AssetPath } from "./asset-path";
import { bonessEstimate } from "./boness";
import type { AssetEstimate, History, WindowSettings } from "./history";
import { naiveEstimate } from "./naive";
import type { RollingReturns } from "./rolling-returns";
import { type Firm, solveAssets } from "./solve";

/**
 * Estimates the window that ends at `last`, from nothing later.
 *
 * @param firm As it stood on that day, with the window's volatility, which is above zero.
 */
export type Estimator = (firm: Firm, last: number) => AssetEstimate;

/** The chosen method, for one firm's history. */
export function estimatorOf(
  history: History,
  returns: RollingReturns,
  settings: WindowSettings,
): Estimator {
  switch (settings.method) {
    case "two-equation":
      return (firm) => {
        const { assetValue, assetVol, d2 } = solveAssets(firm);
        return { assetValue, assetVol, d2, drift: firm.rate };
      };
    case "boness":
      return (firm, last) => bonessEstimate(firm, returns.meanReturn(last));
    case "naive":
      return (firm, last) => naiveEstimate(firm, returns.compoundReturn(last));
    case "iterative":
    case "mle": {
      const path = new AssetPath(history, settings);
      let lastVol: number | undefined;
      return (firm, last) => {
        const estimate = path.estimate(last, lastVol ?? solveAssets(firm).assetVol);
        lastVol = estimate.assetVol;
        return estimate;
      };
    }
  }
}
