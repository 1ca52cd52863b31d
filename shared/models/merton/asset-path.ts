import { findFallingRootBySecant } from "../../numerics/roots";
import type { AssetEstimate, History, WindowSettings } from "./history";
import { ImpliedAssets } from "./implied-assets";

/** What the estimators need of a window's assets at a trial σ. λ is φ(d1)/N(d1). */
interface PathMoments {
  /** The variance of Δln A, with divisor n. */
  variance: number;
  /** The covariance of Δln A and Δλ. */
  hazardCovariance: number;
  /** The mean of λ·(λ + d1) over the last n days. */
  jacobianSlope: number;
}

/**
 * The two estimators that imply the assets on every day of a window: KMV's iteration and Duan's
 * maximum likelihood. Take a firm's windows in order, so that each starts from the one before.
 */
export class AssetPath {
  /** A ring: a day keeps its place, and so its last solution, while it is in the window. */
  private readonly days: ImpliedAssets[];
  private readonly logPrices: Float64Array;
  /** ln(E/K) and ln K on each day of the current window. */
  private readonly logCushions: Float64Array;
  private readonly logStrikes: Float64Array;
  private first = 0;

  constructor(
    private readonly history: History,
    private readonly settings: WindowSettings,
  ) {
    const length = Math.min(settings.window + 1, history.price.length);
    this.days = Array.from({ length }, () => new ImpliedAssets());
    this.logPrices = history.price.map(Math.log);
    this.logCushions = new Float64Array(length);
    this.logStrikes = new Float64Array(length);
  }

  /**
   * @param last The index of the window's last day.
   * @param startVol Where the search for σ begins.
   */
  estimate(last: number, startVol: number): AssetEstimate {
    const { method, window, horizon, daysPerYear } = this.settings;
    this.load(last);
    const gap = (logVol: number): number =>
      method === "mle" ? this.score(Math.exp(logVol)) : this.excessVolatility(Math.exp(logVol));
    // Both gaps are written so that their slope is −1 for a firm far from default.
    const assetVol = Math.exp(findFallingRootBySecant(gap, Math.log(startVol), -1));

    const deviation = assetVol * Math.sqrt(horizon);
    const [opening, closing] = [0, window].map((offset) => this.logAssets(offset, deviation));
    return {
      assetValue: Math.exp(closing),
      assetVol,
      d2: this.day(window).d1 - deviation,
      drift: ((closing - opening) / window) * daysPerYear + 0.5 * assetVol ** 2,
    };
  }

  /** ln of the path's own volatility over the trial's: zero at the iteration's fixed point. */
  private excessVolatility(assetVol: number): number {
    const { variance } = this.moments(assetVol);
    return 0.5 * Math.log((variance * this.settings.daysPerYear) / assetVol ** 2);
  }

  /**
   * Has the sign of the slope of Duan's log-likelihood, which per return and in ln σ is
   *
   *     [var(Δln A) + σ√T·cov(Δln A, Δλ)]/(σ²·dt) + mean(λ·(λ + d1)) − 1
   *
   * As a logarithm it is nearly straight in ln σ. Since 0 < λ·(λ + d1) < 1, the floor keeps the sign.
   */
  private score(assetVol: number): number {
    const { horizon, daysPerYear } = this.settings;
    const { variance, hazardCovariance, jacobianSlope } = this.moments(assetVol);
    const scatter = variance + assetVol * Math.sqrt(horizon) * hazardCovariance;
    const ratio = (scatter * daysPerYear) / assetVol ** 2 / (1 - jacobianSlope);
    return 0.5 * Math.log(Math.max(ratio, Number.EPSILON));
  }

  private moments(assetVol: number): PathMoments {
    const { window, horizon } = this.settings;
    const deviation = assetVol * Math.sqrt(horizon);
    const opening = this.logAssets(0, deviation);
    const openingHazard = this.day(0).hazard;

    let [logAssets, hazard] = [opening, openingHazard];
    let [squares, products, jacobian] = [0, 0, 0];
    for (let offset = 1; offset <= window; offset++) {
      const next = this.logAssets(offset, deviation);
      const day = this.day(offset);
      squares += (next - logAssets) ** 2;
      products += (next - logAssets) * (day.hazard - hazard);
      jacobian += day.hazard * (day.hazard + day.d1);
      logAssets = next;
      hazard = day.hazard;
    }
    const growth = (logAssets - opening) / window;
    return {
      variance: Math.max(0, squares / window - growth ** 2),
      hazardCovariance: (products - growth * (hazard - openingHazard)) / window,
      jacobianSlope: jacobian / window,
    };
  }

  private logAssets(offset: number, deviation: number): number {
    const day = this.day(offset);
    day.solve(this.logCushions[offset], deviation);
    return day.logCover + this.logStrikes[offset];
  }

  private day(offset: number): ImpliedAssets {
    return this.days[(this.first + offset) % this.days.length];
  }

  private load(last: number): void {
    const { equity, debt, rate } = this.history;
    const { window, horizon, balanceSheet } = this.settings;
    const logStrikeOn = (day: number): number => Math.log(debt[day]) - rate[day] * horizon;
    const isLatest = balanceSheet === "latest";
    const logShares = Math.log(equity[last]) - this.logPrices[last];
    const lastLogStrike = logStrikeOn(last);

    this.first = last - window;
    for (let offset = 0; offset <= window; offset++) {
      const day = this.first + offset;
      const logEquity = isLatest ? logShares + this.logPrices[day] : Math.log(equity[day]);
      this.logStrikes[offset] = isLatest ? lastLogStrike : logStrikeOn(day);
      this.logCushions[offset] = logEquity - this.logStrikes[offset];
    }
  }
}
