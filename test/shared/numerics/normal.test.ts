import erfc from "@stdlib/math-base-special-erfc";
import { expect, test } from "vitest";
import {
  logNormalCdf,
  millsRatio,
  normalCdf,
  normalQuantile,
} from "../../../shared/numerics/normal";

// From mpmath at 50 digits: x, N(x), ln N(x), N(−x)/φ(x).
const VALUES = [
  [-37, 5.725571222524577e-300, -689.0305855768906, 4.7169665550365805e297],
  [-10, 7.619853024160525e-24, -53.23128515051247, 1.2996129473592023e22],
  [-1, 0.15865525393145705, -1.8410216450092636, 3.4770518117036944],
  [0.5, 0.6914624612740131, -0.3689464152886564, 0.8763644564536923],
  [6, 0.9999999990134123, -9.865876455243758e-10, 0.16237766089686745],
];

const LOG_CDF_AT_MINUS_100 = -5005.524208694205;

test.each(VALUES)("keeps its relative accuracy at %d", (x, cdf, logCdf, mills) => {
  expect(normalCdf(x)).toBeWithinRelative(1e-12, cdf);
  expect(logNormalCdf(x)).toBeWithinRelative(1e-13, logCdf);
  expect(millsRatio(x)).toBeWithinRelative(1e-12, mills);
  if (x < 1) expect(normalQuantile(cdf)).toBeWithinRelative(1e-13, x);
});

test("the logarithm outlasts the probability", () => {
  expect(logNormalCdf(-100)).toBeWithinRelative(1e-14, LOG_CDF_AT_MINUS_100);
});

test("agrees with erfc on, between and beyond the nodes of its table", () => {
  for (let step = -9 * 192; step <= 9 * 192; step++) {
    const x = step / 192;
    // Rounding x/√2 costs erfc itself about x² units in the last place.
    const tolerance = Number.EPSILON * (4 + 2 * Math.min(x, 0) ** 2);
    expect(normalCdf(x)).toBeWithinRelative(tolerance, 0.5 * erfc(-x * Math.SQRT1_2));
  }
  expect([-Infinity, 0, Infinity, NaN].map(normalCdf)).toEqual([0, 0.5, 1, NaN]);
});
