import { normalCdf } from "../../numerics/normal";
import { ImpliedAssets } from "./implied-assets";
import type { Assets, Firm } from "./solve";

/**
 * The same firm once its equity is worth (1 + change) times as much. The business is as volatile as
 * before, so the assets' value moves, and the shares' volatility follows: σE = σ·A·N(d1)/E.
 */
export function afterEquityChange(
  firm: Firm,
  assets: Assets,
  change: number,
): { firm: Firm; assets: Assets } {
  if (change === 0) return { firm, assets };
  const { assetVol } = assets;
  const equity = firm.equity * (1 + change);
  const strike = firm.debt * Math.exp(-firm.rate * firm.horizon);
  const deviation = assetVol * Math.sqrt(firm.horizon);
  const implied = new ImpliedAssets();
  implied.solve(Math.log(equity / strike), deviation);

  const assetValue = strike * Math.exp(implied.logCover);
  return {
    firm: { ...firm, equity, equityVol: (assetVol * assetValue * normalCdf(implied.d1)) / equity },
    assets: { assetValue, assetVol, d2: implied.d1 - deviation },
  };
}
