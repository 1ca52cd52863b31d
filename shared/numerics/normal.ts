import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import erfcx from "@stdlib/math-base-special-erfcx";

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** Within this, erfc is a quotient of polynomials. Beyond it, erfc takes two slow exponentials. */
const CENTRE = 1.75;

/** φ(x), the standard normal density. */
export function normalDensity(x: number): number {
  return Math.exp(-0.5 * x * x) / ROOT_TWO_PI;
}

/** N(x), with full relative accuracy in the lower tail. */
export function normalCdf(x: number): number {
  return Math.abs(x) < CENTRE ? centralCdf(x) : tailCdf(x, normalDensity(x));
}

/** N(x), for a caller that already has φ(x). */
export function normalCdfGiven(x: number, density: number): number {
  return Math.abs(x) < CENTRE ? centralCdf(x) : tailCdf(x, density);
}

function centralCdf(x: number): number {
  return 0.5 * erfc(-x * Math.SQRT1_2);
}

function tailCdf(x: number, density: number): number {
  const tail = density * millsRatio(Math.abs(x));
  return x < 0 ? tail : 1 - tail;
}

/** ln N(x), finite even where N(x) underflows. */
export function logNormalCdf(x: number): number {
  if (x > 0) return Math.log1p(-normalCdf(-x));
  return Math.log(0.5 * erfcx(-x * Math.SQRT1_2)) - 0.5 * x * x;
}

/** N⁻¹(p), accurate down to p = 1e-300. */
export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

/** Mills' ratio N(−x)/φ(x), which stays finite where both underflow. */
export function millsRatio(x: number): number {
  return 0.5 * ROOT_TWO_PI * erfcx(x * Math.SQRT1_2);
}
