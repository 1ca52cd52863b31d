import { distinct, range } from "../../base/collections";
import { remembered } from "../../base/remembered";
import { letterGrade } from "../../market/ratings";
import type { Curve } from "../../numerics/curve";
import { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { deviationBetween, differences } from "../../numerics/least-squares/penalties";
import type { Linearisation, Parameter, Penalty } from "../../numerics/least-squares/problem";
import { Spline } from "../../numerics/spline";
import type { SplineBasis } from "../../numerics/spline-basis";
import { clamp, median } from "../../numerics/statistics";
import type { Assumptions } from "../../pricing/assumptions";
import { type PriceListener, BasisPricer } from "../../pricing/basis-pricer";
import { MAX_HAZARD } from "../../pricing/price-equation";
import { hazardBasis } from "./bases";
import { MovingFlows } from "./moving-flows";
import { type CorporateQuote, pricePerYield, recoveryOf } from "./quotes";
import { meanRatios, ratioDeviations } from "./ratios";
import { type Sector, bondsOfOneHazard } from "./sectors";
import { type CurveSettings, curveStrength } from "./smoothing";

export interface RatingCurveSettings extends CurveSettings {
  basisSize?: number;
  issuerEffects: boolean;
  assumptions?: Assumptions;
}

/** No corporate quote is taken as better than this, in yield. */
const PRIOR_SCALE = 2e-4;

/** Bonds that share one hazard curve: a rating, an issuer and its ratios. */
interface HazardGroup {
  notch: number;
  effect?: number;
  /** Centred on the rating's mean and divided by their deviation. */
  ratios: number[];
  /** In order of maturity. */
  bonds: number[];
}

/**
 * Hazard curves that cannot cross, fitted on given rates. Each notch's weights are those of the notch
 * above plus a step that is never negative, and a bond's hazard is its notch's times exp(u + β'x).
 * Errors are in yield and Student-t, with a scale for each letter grade.
 *
 * The parameters are the best notch's weights, each later notch's step, and then β.
 */
export class RatingCurves {
  readonly basis: SplineBasis;
  /** Notch by notch: the order of the observations. */
  readonly quotes: CorporateQuote[];
  /** Each quote's price per unit of yield. */
  readonly units: number[];
  /** The issuers that have an effect, in its order. */
  readonly issuers: string[];
  readonly grades: string[];
  readonly ratioCentres: number[][];
  readonly ratioDeviations: number[];
  readonly ratioColumns: number[];
  /** Each quote's value if it could not default. */
  readonly riskFreeValues: number[];
  /** The share of face that each quote recovers, given that of senior unsecured debt. */
  readonly recoveriesAt = remembered((senior: number) =>
    Float64Array.from(this.quotes, (quote) => recoveryOf(quote, senior, this.settings.assumptions)),
  );
  private readonly dirtyPrices: Float64Array;
  private readonly notchOf: number[];
  private readonly effectOf: (number | undefined)[];
  private readonly credits: HazardGroup[];
  private readonly pricer: BasisPricer;
  private readonly movingFlows: MovingFlows;

  /** @param notches Best first, none empty. */
  constructor(
    readonly notches: readonly Sector[],
    private readonly rates: Curve,
    private readonly settings: RatingCurveSettings,
  ) {
    const quotesByNotch = notches.map(({ quotes }) => quotes);
    this.quotes = quotesByNotch.flat();
    this.notchOf = quotesByNotch.flatMap((quotes, notch) => quotes.map(() => notch));
    this.basis = hazardBasis(quotesByNotch, settings.basisSize);
    this.dirtyPrices = Float64Array.from(this.quotes, ({ dirtyPrice }) => dirtyPrice);
    this.units = this.quotes.map(pricePerYield);
    this.grades = distinct(notches.map(({ name }) => letterGrade(name)));

    const issuers = distinct(this.quotes.flatMap(({ issuer }) => issuer ?? []));
    this.issuers = settings.issuerEffects && issuers.length > 1 ? issuers : [];
    const effects = new Map<string | undefined, number>(this.issuers.map((name, i) => [name, i]));
    this.effectOf = this.quotes.map(({ issuer }) => effects.get(issuer));

    this.ratioCentres = quotesByNotch.map(meanRatios);
    this.ratioDeviations = ratioDeviations(this.quotes);
    this.ratioColumns = range(this.ratioDeviations.length, notches.length * this.basis.size);

    this.pricer = new BasisPricer(this.quotes, rates, this.basis);
    this.movingFlows = new MovingFlows(this.quotes, this.pricer, settings.assumptions);
    this.riskFreeValues = this.quotes.map((_, bond) => this.pricer.riskFreeValue(bond));
    this.credits = this.groupCredits();
  }

  weightColumns(notch: number): number[] {
    return range(this.basis.size, notch * this.basis.size);
  }

  /** The coefficients on which a notch's bonds depend. */
  columns(notch: number): number[] {
    return [...this.weightColumns(notch), ...this.ratioColumns];
  }

  fit(recovery: number): PenalisedFit {
    this.movingFlows.restart();
    const columns = this.notches.map((_, notch) => this.columns(notch));
    const groups = this.notches.map(({ name }) => this.grades.indexOf(letterGrade(name)));
    return new PenalisedFit({
      parameters: this.parameters(recovery),
      penalties: this.penalties(),
      constraints: [],
      effects: { count: this.issuers.length, strength: deviationBetween(0.01, 0.3, 2) },
      observations: this.notchOf.map((notch, bond) => ({
        columns: columns[notch],
        group: groups[notch],
        effect: this.effectOf[bond],
      })),
      errors: { distribution: "student", pooling: 5, priorScale: PRIOR_SCALE },
      evaluate: (coefficients, effects, out) => this.evaluate(recovery, coefficients, effects, out),
      refresh: (coefficients, effects, out) => {
        const changed = this.refreshFlows(recovery, coefficients, effects);
        this.evaluate(recovery, coefficients, effects, out, changed);
      },
    });
  }

  evaluate(
    recovery: number,
    coefficients: Float64Array,
    effects: Float64Array,
    out: Linearisation,
    credits = this.credits,
  ): void {
    const { size } = this.basis;
    const weights = new Float64Array(size);
    const recoveries = this.recoveriesAt(recovery);
    const { residuals, effectSlopes } = out;
    const recoveryOfBond = (bond: number): number => recoveries[bond];
    let [factor, ratios] = [1, this.credits[0].ratios];
    // One listener serves every credit, so that the pricer's loop can be compiled around it.
    const onPrice: PriceListener = (bond, price, priceSlopes) => {
      const unit = this.units[bond];
      const slopes = out.slopes[bond];
      let logSlope = 0;
      for (let k = 0; k < size; k++) {
        logSlope += weights[k] * priceSlopes[k];
        slopes[k] = (factor / unit) * priceSlopes[k];
      }
      logSlope /= unit;
      residuals[bond] = (this.dirtyPrices[bond] - price) / unit;
      effectSlopes[bond] = logSlope;
      for (let k = 0; k < ratios.length; k++) slopes[size + k] = ratios[k] * logSlope;
    };
    for (const credit of credits) {
      factor = this.factorOf(credit, coefficients, effects);
      ratios = credit.ratios;
      for (let k = 0; k < size; k++) weights[k] = factor * coefficients[credit.notch * size + k];
      this.pricer.price(credit.bonds, weights, recoveryOfBond, onPrice);
    }
  }

  /** exp(u + β'x). */
  private factorOf(
    { effect, ratios }: HazardGroup,
    coefficients: Float64Array,
    effects: Float64Array,
  ): number {
    let exponent = 0;
    for (let k = 0; k < ratios.length; k++) {
      exponent += ratios[k] * coefficients[this.ratioColumns[k]];
    }
    return Math.exp((effect === undefined ? 0 : effects[effect]) + exponent);
  }

  /** Gives the credits that have a bond whose expected payments changed. */
  private refreshFlows(
    recovery: number,
    coefficients: Float64Array,
    effects: Float64Array,
  ): HazardGroup[] {
    return this.credits.filter((credit) =>
      this.movingFlows.refresh(credit.bonds, () => {
        const factor = this.factorOf(credit, coefficients, effects);
        const weights = this.weightColumns(credit.notch).map((k) => factor * coefficients[k]);
        return {
          rates: this.rates,
          hazard: new Spline(this.basis, weights),
          recoveryOf: (bond) => this.recoveriesAt(recovery)[bond],
        };
      }),
    );
  }

  private groupCredits(): HazardGroup[] {
    const keyOf = (bond: number): string => `${this.notchOf[bond]} ${this.effectOf[bond]}`;
    return bondsOfOneHazard(this.quotes, keyOf).map((bonds) => {
      const notch = this.notchOf[bonds[0]];
      const ratios = this.quotes[bonds[0]].ratios.map(
        (ratio, k) => (ratio - this.ratioCentres[notch][k]) / this.ratioDeviations[k],
      );
      return { notch, effect: this.effectOf[bonds[0]], ratios, bonds };
    });
  }

  /** Flat curves to start from, each at its notch's median spread over the loss given default. */
  private parameters(recovery: number): Parameter[] {
    const spreads = this.quotes.map(({ dirtyPrice }, bond) => {
      const duration = this.units[bond] / dirtyPrice;
      return Math.log(this.riskFreeValues[bond] / dirtyPrice) / duration;
    });
    let above = 0;
    const weights = this.notches.flatMap((_, notch) => {
      const hazard =
        median(spreads.filter((_, bond) => this.notchOf[bond] === notch)) / (1 - recovery);
      const start = clamp(hazard - above, 1e-4, 0.2);
      above += start;
      return this.weightColumns(notch).map((column) => ({
        start,
        lower: 0,
        upper: MAX_HAZARD,
        parent: notch === 0 ? undefined : column - this.basis.size,
      }));
    });
    const ratios = this.ratioColumns.map(() => ({ start: 0, lower: -Infinity, upper: Infinity }));
    return [...weights, ...ratios];
  }

  private penalties(): Penalty[] {
    const strength = curveStrength(this.settings, this.quotes.length);
    const laterNotches = range(this.notches.length - 1, 1);
    return [
      { terms: differences(this.weightColumns(0), 2), strength },
      {
        terms: laterNotches.flatMap((notch) => differences(this.weightColumns(notch), 1)),
        strength,
      },
      { terms: differences(this.ratioColumns, 0), strength: deviationBetween(0.01, 0.3, 2) },
    ];
  }
}
