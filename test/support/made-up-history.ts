import { dayOf, isoDate } from "../../shared/market/dates";
import { normalCdf } from "../../shared/numerics/normal";
import { seededRandom } from "./random";

/** Equation (7), forwards, and N(d1). */
export function callOnAssets({ assetValue, assetVol, debt, rate, horizon = 1 }) {
  const strike = debt * Math.exp(-rate * horizon);
  const deviation = assetVol * Math.sqrt(horizon);
  const d1 = Math.log(assetValue / strike) / deviation + deviation / 2;
  const delta = normalCdf(d1);
  return { equity: assetValue * delta - strike * normalCdf(d1 - deviation), delta };
}

/** The date of the nth weekday from Monday 2024-01-01. */
export function weekday(n) {
  return isoDate(dayOf(2024, 1, 1) + n + 2 * Math.floor(n / 5));
}

/** Records of a firm that obeys Merton's model. Its true assets are in the column `truth`. */
export function madeUpHistory({ firm = "Alder", days = 40, seed = 1, assetVol = 0.2, debt = 80 }) {
  const { normal } = seededRandom(seed);
  let assetValue = 100;
  return Array.from({ length: days }, (_, day) => {
    assetValue *= Math.exp((assetVol * normal()) / Math.sqrt(250));
    const { equity } = callOnAssets({ assetValue, assetVol, debt, rate: 0.02 });
    const date = weekday(day);
    return { firm, date, equity, price: equity / 4, debt, rate: 0.02, truth: assetValue };
  });
}
