import { range } from "../../base/collections";
import { type SeniorityRecoveries, recoveryBySeniority } from "../../market/seniority";
import { type Curve, flooredAtZero } from "../../numerics/curve";
import { quadraticForm } from "../../numerics/matrices";
import { extremesOf, polynomialSlope, polynomialValue, powersOf } from "../../numerics/polynomial";
import { clamp } from "../../numerics/statistics";
import { type HazardCurvePoint, BAND_DEVIATIONS } from "../../pricing/curve-points";
import { promisedValue } from "../../pricing/price-equation";
import { cdsParSpread } from "../../pricing/simple-cds";
import type { Pricer, WhatIf } from "../../pricing/valuation";
import { forwardRates } from "./discount-function";
import { type Payments, flowsAfterLosses } from "./expected-loss";
import { type DefaultCurve, type DiscountFunction, maturityOf } from "./model";

/** A way in which a polynomial is no cumulative probability. */
export type Flaw = "goes negative" | "reaches 1" | "falls";

/** A borrower as a downgrade model sees it: one industry in one rating. */
export class IndustryCredit {
  constructor(
    private readonly discount: DiscountFunction,
    private readonly curve: DefaultCurve,
    private readonly recovery: number,
  ) {}

  /** H(s). Nothing holds it within [0, 1]: see `flawWithin`. */
  defaultProbability(years: number): number {
    return polynomialValue(this.curve.coefficients, years);
  }

  flawWithin(years: number): Flaw | undefined {
    const { coefficients } = this.curve;
    if (extremesOf((time) => polynomialSlope(coefficients, time), years).least >= 0) {
      return this.defaultProbability(years) < 1 ? undefined : "reaches 1";
    }
    const { least, greatest } = extremesOf((time) => this.defaultProbability(time), years);
    if (least < 0) return "goes negative";
    return greatest >= 1 ? "reaches 1" : "falls";
  }

  /** Σ (C − L)·D: the dirty price. */
  value(flows: Payments): number {
    const pricer = this.pricer(flows, {});
    return pricer.valueOn(pricer.ratesAt(0));
  }

  /** @param whatIf A hazardShift needs a curve that has no flaw up to the bond's maturity. */
  pricer(flows: Payments, whatIf: WhatIf & SeniorityRecoveries): Pricer {
    const { rateShift = 0, hazardShift = 0 } = whatIf;
    const recovery = recoveryBySeniority(flows.seniority, whatIf.recovery ?? this.recovery, whatIf);
    let defaultProbability = (years: number): number => this.defaultProbability(years);
    if (hazardShift !== 0) {
      const hazard = flooredAtZero(this.hazard(maturityOf(flows), hazardShift));
      defaultProbability = (years) => -Math.expm1(-hazard.integral(years));
    }
    const expected = flowsAfterLosses(
      { ...flows, seniority: undefined },
      defaultProbability,
      recovery,
    );
    return {
      recovery,
      ratesAt: (bump) => forwardRates(this.discount, rateShift + bump),
      valueOn: (rates) => promisedValue(expected, rates),
    };
  }

  /** What can be read at the tenor. Whatever a flaw in the curve makes meaningless is left out. */
  point(tenor: number): Partial<HazardCurvePoint> {
    const { recovery } = this;
    const probability = this.defaultProbability(tenor);
    if (probability < 0 || probability >= 1) return { recovery };

    const market = { rates: forwardRates(this.discount), hazard: this.hazard(tenor), recovery };
    const hazard = market.hazard.value(tenor);
    const gradient = powersOf(tenor, this.curve.coefficients.length);
    const error = Math.sqrt(Math.max(0, quadraticForm(this.curve.covariance, gradient)));
    return {
      defaultProbability: probability,
      survival: 1 - probability,
      hazard: hazard < 0 ? undefined : hazard,
      recovery,
      // A zero-coupon bond has one payment date, so by (3.11) it loses (1 − γ)·H of its face.
      spread: -Math.log1p(-(1 - recovery) * probability) / tenor,
      cdsSpread: this.flawWithin(tenor) ? undefined : cdsParSpread(market, tenor),
      riskyZeroRate: (market.rates.integral(tenor) + market.hazard.integral(tenor)) / tenor,
      low: clamp(probability - BAND_DEVIATIONS * error, 0, 1),
      high: clamp(probability + BAND_DEVIATIONS * error, 0, 1),
    };
  }

  /** h = H'/(1 − H), plus a shift, for reading up to `years`. */
  private hazard(years: number, shift = 0): Curve {
    const { coefficients } = this.curve;
    return {
      knots: [...range(Math.ceil(years)), years],
      value: (time) =>
        shift + polynomialSlope(coefficients, time) / (1 - this.defaultProbability(time)),
      integral: (time) => shift * time - Math.log1p(-this.defaultProbability(time)),
    };
  }
}
