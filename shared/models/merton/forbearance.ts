import { range } from "../../base/collections";
import { logNormalCdf } from "../../numerics/normal";
import { distanceToDefault } from "./measures";
import { type Firm, solveAssets } from "./solve";

/** ρ from 1 down to 0.5, in steps of 0.01. */
export const FORBEARANCE_GRID: readonly number[] = range(51).map((step) => (100 - step) / 100);

/**
 * One firm's term of Funaki's (2008, section 4.1) sum of squares, at each point of the grid.
 *
 *     (ln EDP(ρ) − ln q)²
 *
 * @param defaultRate q, the agency's rate for the firm's rating, above zero.
 */
export function squaredErrors(firm: Firm, defaultRate: number): number[] {
  const assets = solveAssets(firm);
  const target = Math.log(defaultRate);
  return FORBEARANCE_GRID.map((forbearance) => {
    const distance = distanceToDefault(firm, assets, { forbearance, drift: firm.rate });
    return (logNormalCdf(-distance) - target) ** 2;
  });
}
