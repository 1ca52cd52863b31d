import { logistic, logit } from "../../numerics/logistic";
import { quadraticForm } from "../../numerics/matrices";
import { type SplineData, Spline } from "../../numerics/spline";
import { dot } from "../../numerics/statistics";
import type { Market } from "../../pricing/price-equation";
import type { CreditCurve, HazardModel, IssuerEffect } from "./model";

/** A book or a list asks for thousands of credits on a model's few curves, so each is built once. */
const SPLINES = new WeakMap<SplineData, Spline>();

function splineOf(data: SplineData): Spline {
  let spline = SPLINES.get(data);
  if (spline === undefined) SPLINES.set(data, (spline = Spline.from(data)));
  return spline;
}

/** One borrower as a model sees it: a curve, an issuer's effect if it has one, and its ratios. */
export class Credit {
  readonly rates: Spline;
  readonly hazard: Spline;
  /** exp(u + βh'x). */
  private readonly factor: number;
  /** x: the ratios less the curve's centre. */
  private readonly offsets: number[];

  /** @param ratios In the model's order. By default the issuer's, or else the curve's centre. */
  constructor(
    readonly model: HazardModel,
    readonly curve: CreditCurve,
    readonly issuer?: IssuerEffect,
    ratios: readonly number[] = issuer?.ratios ?? curve.ratioCentre,
  ) {
    this.offsets = curve.ratioCentre.map((centre, k) => ratios[k] - centre);
    const beta = model.ratios.map(({ hazard }) => hazard);
    this.factor = Math.exp((issuer?.effect ?? 0) + dot(this.offsets, beta));
    this.rates = splineOf(model.rates.forward);
    this.hazard = splineOf(curve.hazard).transformed(this.factor);
  }

  /** δ for a bond with this many years to run: the paper's equation (4). */
  recovery(years: number): number {
    const beta = this.model.ratios.map(({ recovery }) => recovery);
    const shift = dot(this.offsets, beta) + this.model.recoverySlope * years;
    return shift === 0 ? this.curve.recovery : logistic(logit(this.curve.recovery) + shift);
  }

  market(years: number): Market {
    return { rates: this.rates, hazard: this.hazard, recovery: this.recovery(years) };
  }

  /** The standard error of ∫h up to the tenor, by the delta method; null for an exact bootstrap. */
  cumulativeHazardError(tenor: number): number | null {
    if (this.curve.covariance === null) return null;
    const cumulative = this.hazard.integral(tenor);
    const gradient = [
      ...this.hazard.basis.integrals(tenor).map((integral) => this.factor * integral),
      ...this.offsets.map((offset) => cumulative * offset),
    ];
    let variance = quadraticForm(this.curve.covariance, gradient);

    const withEffect = this.issuer?.covariance ?? [];
    if (withEffect.length > 0) {
      // Under another rating than its own, the effect is taken as independent of the curve.
      const isOwnRating = this.issuer?.rating === this.curve.name;
      if (isOwnRating) variance += 2 * cumulative * dot(gradient, withEffect);
      variance += cumulative ** 2 * withEffect[gradient.length];
    }

    // Prices fix ∫r + (1 − δ)·∫h, so an error in the government curve passes into the hazard.
    const rateCovariance = this.model.rates.covariance;
    if (rateCovariance !== null) {
      const rateVariance = quadraticForm(rateCovariance, this.rates.basis.integrals(tenor));
      variance += rateVariance / (1 - this.recovery(tenor)) ** 2;
    }
    return Math.sqrt(Math.max(0, variance));
  }
}
