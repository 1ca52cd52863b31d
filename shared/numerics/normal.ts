import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import erfcx from "@stdlib/math-base-special-erfcx";

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** φ(x), the standard normal density. */
export function normalDensity(x: number): number {
  return Math.exp(-0.5 * x * x) / ROOT_TWO_PI;
}

// Solvers spend most of their time in N(x), and erfc takes two exponentials in JavaScript. So erfc
// is called once at each node of a grid, and Taylor's series does the rest.
const TABLE_END = 8;
const NODES_PER_UNIT = 32;

/** The next term is below (8/64)¹¹/11! of the value, which is 3e-18. */
const TERMS = 11;

/** At each node, the Taylor coefficients of N(−x). They follow from φ′ = −x·φ. */
function tailSeries(): Float64Array {
  const series = new Float64Array((TABLE_END * NODES_PER_UNIT + 1) * TERMS);
  for (let node = 0; node * TERMS < series.length; node++) {
    const x = node / NODES_PER_UNIT;
    series[node * TERMS] = 0.5 * erfc(x * Math.SQRT1_2);
    let [before, densityTerm] = [0, normalDensity(x)];
    for (let power = 1; power < TERMS; power++) {
      series[node * TERMS + power] = -densityTerm / power;
      [before, densityTerm] = [densityTerm, -(x * densityTerm + before) / power];
    }
  }
  return series;
}

const TAIL_SERIES = tailSeries();

/** N(x), with full relative accuracy in the lower tail. */
export function normalCdf(x: number): number {
  const size = Math.abs(x);
  if (!(size < TABLE_END)) return 0.5 * erfc(-x * Math.SQRT1_2);
  const node = Math.floor(size * NODES_PER_UNIT + 0.5);
  const offset = size - node / NODES_PER_UNIT;
  const tail = seriesAt(TAIL_SERIES, node * TERMS, offset);
  return x < 0 ? tail : 1 - tail;
}

/**
 * The sum of TERMS powers of h, by Estrin's scheme: its pairs are computed side by side, where each
 * of Horner's steps waits for the last. The constant is added last, to keep its digits.
 */
function seriesAt(series: Float64Array, at: number, h: number): number {
  const square = h * h;
  const fourth = square * square;
  const low = series[at + 1] + series[at + 2] * h + (series[at + 3] + series[at + 4] * h) * square;
  const high =
    series[at + 5] +
    series[at + 6] * h +
    (series[at + 7] + series[at + 8] * h) * square +
    (series[at + 9] + series[at + 10] * h) * fourth;
  return series[at] + h * (low + high * fourth);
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
