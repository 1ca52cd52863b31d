import { NoSolutionError } from "../../base/no-solution";
import { millsRatio, normalCdf, normalDensity } from "../../numerics/normal";
import { halleySlope } from "../../numerics/roots";

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
const MAX_STEPS = 100;

/** As a share of σ√T. Halley's step leaves an error of about the cube of this. */
const LAST_STEP = 1e-4;

/** No equity that a double can hold has a lower d1. */
const MIN_D1 = -40;

/**
 * One day's assets, implied by its equity at a trial volatility: equation (7), inverted.
 *
 *     E/K = exp(x)·N(d1) − N(d2)        x = ln(A/K)        d1 = x/v + v/2        v = σ√T
 *
 * Each solve starts from the tangent at the last one, so a day that is solved again for the next
 * trial, or the next window, usually takes a single step.
 */
export class ImpliedAssets {
  /** x. */
  logCover = NaN;
  /** λ = φ(d1)/N(d1), which is also −∂x/∂v. */
  hazard = NaN;

  private logCushion = NaN;
  private deviation = NaN;
  /** Ω = ∂ln E/∂x. */
  private elasticity = NaN;

  get d1(): number {
    return this.logCover / this.deviation + 0.5 * this.deviation;
  }

  /**
   * @param logCushion ln(E/K).
   * @param deviation v.
   */
  solve(logCushion: number, deviation: number): void {
    const onTangent =
      this.logCover +
      (logCushion - this.logCushion) / this.elasticity -
      (deviation - this.deviation) * this.hazard;
    this.logCover = Number.isFinite(onTangent) ? onTangent : Math.log1p(Math.exp(logCushion));
    this.logCushion = logCushion;
    this.deviation = deviation;

    // ln E is concave in x, so these steps need no bracket.
    const lowest = deviation * (MIN_D1 - 0.5 * deviation);
    const tolerance = LAST_STEP * Math.min(deviation, 1);
    for (let round = 0; round < MAX_STEPS; round++) {
      this.logCover = Math.max(this.logCover, lowest);
      if (Math.abs(this.step()) <= tolerance) return;
    }
    this.logCover = NaN;
    throw new NoSolutionError(
      "No asset value explains the equity. Check that equity and debt are in the same unit.",
    );
  }

  /** Moves x by Halley's step, or by Newton's when far from the root, and gives the move. */
  private step(): number {
    const { d1, deviation } = this;
    const excess = this.priceEquity() - this.logCushion;
    const curvature = this.elasticity * (1 + this.hazard / deviation - this.elasticity);
    const move = -excess / halleySlope(excess, this.elasticity, curvature);
    this.logCover += move;
    this.hazard -= (this.hazard * (d1 + this.hazard) * move) / deviation;
    return move;
  }

  /** ln(E/K) at the current x. It also sets λ and Ω there. */
  private priceEquity(): number {
    const { d1 } = this;
    const d2 = d1 - this.deviation;
    if (d1 < 0) {
      // Since exp(x)·φ(d1) = φ(d2), Mills' ratios give the price without underflow.
      const ratio = millsRatio(-d1);
      const gap = ratio - millsRatio(-d2);
      this.hazard = 1 / ratio;
      this.elasticity = ratio / gap;
      return Math.log(gap) - 0.5 * d2 * d2 - LOG_ROOT_TWO_PI;
    }
    const cover = Math.exp(this.logCover);
    const delta = normalCdf(d1);
    const cushion = cover * delta - normalCdf(d2);
    this.hazard = normalDensity(d1) / delta;
    this.elasticity = (cover * delta) / cushion;
    return Math.log(cushion);
  }
}
