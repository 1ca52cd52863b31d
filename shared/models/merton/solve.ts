import { logNormalCdf, millsRatio, normalCdf, normalDensity } from "../../numerics/normal";
import {
  EXACT_SLOPE_TOLERANCE,
  HALLEY_TOLERANCE,
  type ValueAndSlope,
  findFallingRoot,
  halleySlope,
} from "../../numerics/roots";

/** A firm as the market shows it. Equity and debt share any one unit of money. */
export interface Firm {
  /** E, the market value of the shares. */
  equity: number;
  /** σE, a year. */
  equityVol: number;
  /** B, due at the horizon. */
  debt: number;
  /** r, continuously compounded. */
  rate: number;
  /** T, in years. */
  horizon: number;
}

export interface Assets {
  /** A, in the unit of equity. */
  assetValue: number;
  /** σ, a year. */
  assetVol: number;
  /** The risk-neutral distance to default: ln(A/K)/(σ√T) − σ√T/2, with K = B·exp(−rT). */
  d2: number;
}

/**
 * The assets that explain a firm's equity: Funaki (2008), equations (7) and (8).
 *
 *     E = A·N(d1) − K·N(d2)        σE·E = σ·A·N(d1)
 *
 * Given d2, both σ = σE·E/(E + K·N(d2)) and A = (E + K·N(d2))/N(d1) are explicit, which leaves one
 * equation in d2 and E/K alone. The paper's fixed-point loop diverges for distressed firms.
 *
 * @throws RangeError unless equity, equityVol, debt and horizon are above zero.
 */
export function solveAssets(firm: Firm): Assets {
  const strike = strikeOf(firm);
  const cushion = firm.equity / strike;
  const rootHorizon = Math.sqrt(firm.horizon);
  const equityDeviation = firm.equityVol * rootHorizon;
  const d2 = solveDistance(cushion, equityDeviation);
  const deviation = (equityDeviation * cushion) / (cushion + normalCdf(d2));
  return {
    assetValue: strike * Math.exp(deviation * (d2 + 0.5 * deviation)),
    assetVol: deviation / rootHorizon,
    d2,
  };
}

/** d2 alone, which is all that a risk-neutral EDP needs. */
export function riskNeutralDistance(firm: Firm): number {
  return solveDistance(firm.equity / strikeOf(firm), firm.equityVol * Math.sqrt(firm.horizon));
}

/** K, for a firm that can be solved. */
function strikeOf({ equity, equityVol, debt, rate, horizon }: Firm): number {
  if (equity > 0 && equityVol > 0 && debt > 0 && horizon > 0) {
    return debt * Math.exp(-rate * horizon);
  }
  throw new RangeError(
    "equity, equityVol, debt and horizon must be above zero; " +
      `got ${equity}, ${equityVol}, ${debt} and ${horizon}.`,
  );
}

function solveDistance(cushion: number, equityDeviation: number): number {
  // The start is the answer for a firm that cannot default, where N(d1) = N(d2) = 1.
  const safeDeviation = (equityDeviation * cushion) / (1 + cushion);
  const start = Math.log1p(cushion) / safeDeviation - 0.5 * safeDeviation;
  if (start > SAFE && start < Infinity) return start;
  return findFallingRoot(
    (trial) => mismatch(trial, cushion, equityDeviation),
    start,
    cushion * equityDeviation < FAINT ? EXACT_SLOPE_TOLERANCE : HALLEY_TOLERANCE,
  );
}

/** From here up, N(d2) is 1 to the last digit. */
const SAFE = 8.3;

/** Below this, N(d1) has lost digits to underflow. */
const DEEP_TAIL = -30;

/** Below this σ√T, subtracting N(d2) from N(d1) loses more digits than a series does. */
const NARROW = 1e-3;

/** Below this σE·√T·E/K, the derivatives have too few digits for Halley's longer last step. */
const FAINT = 1e-5;

/**
 * ln(A/K) as (7) and (8) give it, less ln(A/K) as d2 defines it, over v = σ√T.
 *
 * @param cushion E/K.
 * @param equityDeviation σE·√T.
 */
function mismatch(d2: number, cushion: number, equityDeviation: number): ValueAndSlope {
  const density = normalDensity(d2);
  const survival = normalCdf(d2);
  const claim = cushion + survival;
  const v = (equityDeviation * cushion) / claim;
  const d1 = d2 + v;

  let logCover: number;
  let d1Hazard: number;
  if (d1 < DEEP_TAIL) {
    logCover = Math.log(claim) - logNormalCdf(d1);
    d1Hazard = 1 / millsRatio(-d1);
  } else {
    const delta = normalCdf(d1);
    const between = v < NARROW ? narrowMass(d2, v) : delta - survival;
    const excess = (cushion - between) / delta;
    logCover = excess > -0.5 ? Math.log1p(excess) : Math.log(claim / delta);
    d1Hazard = normalDensity(d1) / delta;
  }

  // Each slope and curvature is in d2.
  const claimGrowth = density / claim;
  const vSlope = -v * claimGrowth;
  const d1Slope = 1 + vSlope;
  const logCoverSlope = claimGrowth - d1Hazard * d1Slope;
  const scaled = logCover / v;
  const scaledSlope = (logCoverSlope - scaled * vSlope) / v;
  const value = scaled - d2 - 0.5 * v;
  const slope = scaledSlope - 1 - 0.5 * vSlope;
  if (cushion * equityDeviation < FAINT) return { value, slope };

  const vCurvature = -vSlope * (2 * claimGrowth + d2);
  const logCoverCurvature =
    d1Hazard * ((d1 + d1Hazard) * d1Slope * d1Slope - vCurvature) -
    claimGrowth * (d2 + claimGrowth);
  const scaledCurvature = (logCoverCurvature - 2 * scaledSlope * vSlope - scaled * vCurvature) / v;
  return { value, slope: halleySlope(value, slope, scaledCurvature - 0.5 * vCurvature) };
}

/** N(from + width) − N(from), by Taylor's series about the middle, to the fifth power. */
function narrowMass(from: number, width: number): number {
  const density = normalDensity(from + 0.5 * width);
  if (density === 0) return 0;
  const square = (from + 0.5 * width) ** 2;
  const second = ((square - 1) * width ** 2) / 24;
  const fourth = ((square * (square - 6) + 3) * width ** 4) / 1920;
  return density * width * (1 + second + fourth);
}
