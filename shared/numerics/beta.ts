import { logistic, logit } from "./logistic";
import { EXACT_SLOPE_TOLERANCE, findFallingRoot } from "./roots";

/** From here up, four terms of Stirling's series give ln Γ to 1e-15. */
const STIRLING_FROM = 20;

/** The continued fraction needs about √(a + b) terms. */
const MAX_TERMS = 10_000;

/**
 * The Beta(a, b) distribution. stdlib's would add 189 kB to the add-in's worker, for a range of
 * shapes that counts of defaults do not need.
 */
export class BetaDistribution {
  /** ln B(a, b). */
  private readonly logBeta: number;

  constructor(
    private readonly a: number,
    private readonly b: number,
  ) {
    this.logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  }

  /** The regularised incomplete beta function, with relative accuracy in the lower tail. */
  cdf(x: number): number {
    const { a, b } = this;
    if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
    // The fraction converges quickly only on the near side of the mean.
    return x < (a + 1) / (a + b + 2)
      ? this.logOddsDensity(x) / (a * continuedFraction(x, a, b))
      : 1 - this.logOddsDensity(x) / (b * continuedFraction(1 - x, b, a));
  }

  /** @param level Between 0 and 1, and neither of them. */
  quantile(level: number): number {
    const logOdds = findFallingRoot(
      (trial) => {
        const x = logistic(trial);
        return { value: level - this.cdf(x), slope: -this.logOddsDensity(x) };
      },
      logit(this.a / (this.a + this.b)),
      EXACT_SLOPE_TOLERANCE,
    );
    return logistic(logOdds);
  }

  /** x^a·(1 − x)^b / B(a, b): the slope of the distribution function by ln(x / (1 − x)). */
  private logOddsDensity(x: number): number {
    return Math.exp(this.a * Math.log(x) + this.b * Math.log1p(-x) - this.logBeta);
  }
}

/**
 * 1 + d₁/(1 + d₂/(1 + …)) by Lentz's method, where
 *
 *     d(2m) = m(b − m)x / ((a + 2m − 1)(a + 2m))
 *     d(2m + 1) = −(a + m)(a + b + m)x / ((a + 2m)(a + 2m + 1))
 */
function continuedFraction(x: number, a: number, b: number): number {
  let value = 1;
  let numeratorRatio = 1;
  let denominatorRatio = 0;
  for (let k = 1; k < MAX_TERMS; k++) {
    const m = k >> 1;
    const top = k % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m);
    const term = (top * x) / ((a + k - 1) * (a + k));
    numeratorRatio = 1 + term / numeratorRatio;
    denominatorRatio = 1 / (1 + term * denominatorRatio);
    const factor = numeratorRatio * denominatorRatio;
    value *= factor;
    if (Math.abs(factor - 1) < 1e-15) break;
  }
  return value;
}

function logGamma(x: number): number {
  if (x < STIRLING_FROM) return logGamma(x + 1) - Math.log(x);
  const s = 1 / (x * x);
  const series = (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s / 1680))) / x;
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series;
}
