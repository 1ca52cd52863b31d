import { range } from "../../base/collections";
import {
  deviationBetween,
  differences,
  fixedStrength,
} from "../../numerics/least-squares/penalties";
import type {
  Combination,
  ErrorModel,
  LeastSquaresProblem,
  Linearisation,
  Observation,
  Parameter,
  Penalty,
} from "../../numerics/least-squares/problem";
import { logistic } from "../../numerics/logistic";
import { Spline } from "../../numerics/spline";
import type { SplineBasis } from "../../numerics/spline-basis";
import { dot } from "../../numerics/statistics";
import type { Assumptions } from "../../pricing/assumptions";
import { BasisPricer } from "../../pricing/basis-pricer";
import { MAX_HAZARD } from "../../pricing/price-equation";
import { lastMaturity } from "../../pricing/schedule";
import { distinctMaturities, evenBasis } from "./bases";
import { type GovernmentPricer, governmentPricer, typicalRate } from "./government-fit";
import { MovingFlows } from "./moving-flows";
import { type CorporateQuote, type Quote, recoveryOf } from "./quotes";
import { ratioDeviations } from "./ratios";
import { type Sector, bondsOfOneHazard } from "./sectors";
import { curveStrength } from "./smoothing";

export interface ConstrainedSector extends Sector {
  /** q: its one-year default probability at ratios of zero. Undefined if the prices decide it. */
  defaultRate?: number;
}

export interface PaperInputs {
  /** Best first, none empty. */
  sectors: readonly ConstrainedSector[];
  /** Government bonds, to be fitted with the corporates; or else a forward curve that is given. */
  riskFree: readonly Quote[] | Spline;
  /** Undefined if it is to be implied. */
  recovery?: number;
  /** λ of the curves, as in equation (8). Undefined if each is to be estimated. */
  smoothing?: number;
  assumptions?: Assumptions;
}

export interface BasisSizes {
  rates: number;
  hazard: number;
}

/** A penalty, with its name in FIT_STATS and the largest λ of equation (8) that bands allow it. */
export interface PaperPenalty extends Penalty {
  name: string;
  mostForBands: number;
}

/** Bonds of one sector with the same ratios. */
interface PaperCredit {
  /** Divided by their deviations. */
  ratios: number[];
  /** exp(βh'x), and the hazard's weights with it. */
  factor: number;
  weights: Float64Array;
  seniorRecovery: (bond: number) => number;
  bondRecovery: (bond: number) => number;
}

/** The recovery's spline in the sector's rank has this many functions, given as many sectors. */
const RECOVERY_BASIS_SIZE = 4;

/** γ keeps within this, which is a recovery of 0.1% to 99.9%, and α within this a year. */
const MAX_LOG_ODDS = 7;
const MAX_RECOVERY_SLOPE = 1;

/**
 * Where recovery runs to 0 or 1, prices no longer depend on γ and α. Priors this wide keep the
 * information invertible there, and move nothing that the prices determine.
 */
const LOG_ODDS_PRIOR = fixedStrength(30 ** -2);
const RECOVERY_SLOPE_PRIOR = fixedStrength(1);

const RATIO_STRENGTH = deviationBetween(0.001, 0.3, 3);
const STARTING_HAZARD = 0.01;

/**
 * Ando and Yamashita's joint fit of rates, hazard and recovery: equations (2) to (4), (8) and (9).
 * Errors are in price and normal, with a variance for each sector and one for governments.
 *
 * The parameters are the rate weights, each sector's hazard weights, βh, and then, if recovery is
 * implied, γ, α and βδ. The ratios are divided by their deviations. The observations are the
 * corporates, sector by sector, and then the governments.
 */
export class PaperProblem implements LeastSquaresProblem {
  readonly parameters: Parameter[] = [];
  readonly penalties: PaperPenalty[] = [];
  readonly constraints: Combination[] = [];
  readonly observations: Observation[];
  readonly errors: ErrorModel = { distribution: "normal", pooling: 0.1, priorScale: 0.005 };

  readonly governments: readonly Quote[];
  readonly rateBasis: SplineBasis | undefined;
  readonly hazardBases: SplineBasis[];
  readonly ratioDeviations: number[];
  readonly rateColumns: number[] = [];
  readonly weightColumns: number[][];
  readonly hazardRatioColumns: number[];
  readonly levelColumns: number[] = [];
  readonly slopeColumns: number[] = [];
  readonly recoveryRatioColumns: number[] = [];
  /** φδ(j), for each sector. */
  readonly levelBases: number[][];

  private readonly bondCount: number;
  private readonly priceGovernments: GovernmentPricer | undefined;
  private readonly pricers: BasisPricer[];
  private readonly movingFlows: MovingFlows[];
  private readonly credits: number[][][];

  constructor(
    readonly inputs: PaperInputs,
    sizes: BasisSizes,
  ) {
    const { sectors, riskFree, recovery } = inputs;
    const corporates = sectors.flatMap(({ quotes }) => quotes);
    const basisFor = (quotes: readonly Quote[], size: number): SplineBasis =>
      evenBasis(lastMaturity(quotes), Math.min(size, distinctMaturities(quotes)));

    this.governments = riskFree instanceof Spline ? [] : riskFree;
    this.bondCount = corporates.length + this.governments.length;
    this.ratioDeviations = ratioDeviations(corporates);
    this.hazardBases = sectors.map(({ quotes }) => basisFor(quotes, sizes.hazard));
    this.levelBases = recovery === undefined ? levelBases(sectors.length) : sectors.map(() => []);

    if (this.governments.length > 0) {
      this.rateBasis = basisFor(this.governments, sizes.rates);
      this.priceGovernments = governmentPricer(this.governments, this.rateBasis);
      this.rateColumns = this.addCurve("GOV", this.rateBasis, typicalRate(this.governments));
    }
    this.weightColumns = sectors.map((sector, j) => this.addHazard(sector, this.hazardBases[j]));
    this.hazardRatioColumns = this.addRatios("hazardRatios", Infinity);
    if (recovery === undefined) {
      this.levelColumns = this.addRecoveryLevels();
      this.slopeColumns = this.addParameters(1, 0, MAX_RECOVERY_SLOPE);
      this.addPrior(this.slopeColumns, RECOVERY_SLOPE_PRIOR);
      this.recoveryRatioColumns = this.addRatios("recoveryRatios", 1e-3);
    }

    const firstShared = this.parameters.length - this.sharedColumnCount();
    const sharedColumns = range(this.sharedColumnCount(), firstShared);
    this.observations = [
      ...sectors.flatMap(({ quotes }, group) => {
        const columns = [...this.rateColumns, ...this.weightColumns[group], ...sharedColumns];
        return quotes.map(() => ({ columns, group }));
      }),
      ...this.governments.map(() => ({ columns: this.rateColumns, group: sectors.length })),
    ];

    const rates = this.rates(Float64Array.from(this.parameters, ({ start }) => start));
    this.pricers = sectors.map(
      ({ quotes }, j) => new BasisPricer(quotes, rates, this.hazardBases[j], this.rateBasis),
    );
    this.movingFlows = sectors.map(
      ({ quotes }, j) => new MovingFlows(quotes, this.pricers[j], inputs.assumptions),
    );
    this.credits = sectors.map(({ quotes }) => bondsOfOneHazard(quotes));
  }

  rates(coefficients: Float64Array): Spline {
    if (this.rateBasis === undefined) return this.inputs.riskFree as Spline;
    return new Spline(this.rateBasis, pick(coefficients, this.rateColumns));
  }

  evaluate(coefficients: Float64Array, _effects: Float64Array, out: Linearisation): void {
    const rates = this.rates(coefficients);
    let first = 0;
    this.inputs.sectors.forEach(({ quotes }, sector) => {
      if (this.rateBasis) this.pricers[sector].useRates(rates);
      this.evaluateSector(sector, first, coefficients, out);
      first += quotes.length;
    });

    const rateWeights = coefficients.subarray(0, this.rateColumns.length);
    this.priceGovernments?.(rateWeights, (bond, price, slopes) => {
      out.residuals[first + bond] = this.governments[bond].dirtyPrice - price;
      out.slopes[first + bond].set(slopes.subarray(0, rateWeights.length));
    });
  }

  refresh(coefficients: Float64Array, effects: Float64Array, out: Linearisation): void {
    const rates = this.rates(coefficients);
    const changes = this.inputs.sectors.flatMap(({ quotes }, sector) => {
      const creditOf = this.creditReader(sector, coefficients);
      return this.credits[sector].map((bonds) =>
        this.movingFlows[sector].refresh(bonds, () => {
          const { weights, bondRecovery } = creditOf(quotes[bonds[0]]);
          const hazard = new Spline(this.hazardBases[sector], [...weights]);
          return { rates, hazard, recoveryOf: bondRecovery };
        }),
      );
    });
    if (changes.includes(true)) this.evaluate(coefficients, effects, out);
  }

  /** Equations (3) and (4) at these coefficients, for the bonds that have one quote's ratios. */
  private creditReader(
    sector: number,
    coefficients: Float64Array,
  ): (quote: CorporateQuote) => PaperCredit {
    const { sectors, recovery, assumptions } = this.inputs;
    const { quotes } = sectors[sector];
    const baseline = Float64Array.from(pick(coefficients, this.weightColumns[sector]));
    const level = dot(this.levelBases[sector], pick(coefficients, this.levelColumns));
    const [slope] = pick(coefficients, this.slopeColumns);
    const hazardBeta = pick(coefficients, this.hazardRatioColumns);
    const recoveryBeta = pick(coefficients, this.recoveryRatioColumns);
    return (quote) => {
      const ratios = quote.ratios.map((ratio, k) => ratio / this.ratioDeviations[k]);
      const factor = Math.exp(dot(hazardBeta, ratios));
      const logOdds = level + dot(recoveryBeta, ratios);
      const seniorRecovery = (bond: number): number =>
        recovery ?? logistic(logOdds + slope * quotes[bond].schedule.years);
      return {
        ratios,
        factor,
        weights: baseline.map((weight) => factor * weight),
        seniorRecovery,
        bondRecovery: (bond) => recoveryOf(quotes[bond], seniorRecovery(bond), assumptions),
      };
    };
  }

  /** @param first The sector's first observation. */
  private evaluateSector(
    sector: number,
    first: number,
    coefficients: Float64Array,
    out: Linearisation,
  ): void {
    const { quotes } = this.inputs.sectors[sector];
    const pricer = this.pricers[sector];
    const levelBasis = this.levelBases[sector];
    const creditOf = this.creditReader(sector, coefficients);
    const rateCount = this.rateColumns.length;

    for (const bonds of this.credits[sector]) {
      const { ratios, factor, weights, seniorRecovery, bondRecovery } = creditOf(quotes[bonds[0]]);
      pricer.price(bonds, weights, bondRecovery, (bond, price, priceSlopes) => {
        const { schedule, dirtyPrice } = quotes[bond];
        out.residuals[first + bond] = dirtyPrice - price;

        const slopes = out.slopes[first + bond];
        let column = 0;
        for (; column < rateCount; column++) {
          slopes[column] = priceSlopes[pricer.rateOffset + column];
        }
        for (let k = 0; k < weights.length; k++) slopes[column++] = factor * priceSlopes[k];
        const inLogHazard = dot(weights, priceSlopes);
        for (const ratio of ratios) slopes[column++] = ratio * inLogHazard;
        if (this.inputs.recovery !== undefined) return;

        // The recovery term is proportional to the bond's recovery. Part of that is proportional
        // to δ, whose slope in its log-odds is δ·(1 − δ).
        const fixedPart = recoveryOf(quotes[bond], 0, this.inputs.assumptions);
        const movingShare = fixedPart === 0 ? 1 : 1 - fixedPart / bondRecovery(bond);
        const recovered = price - pricer.promisedPart(bond);
        const inLogOdds = recovered * movingShare * (1 - seniorRecovery(bond));
        for (const share of levelBasis) slopes[column++] = share * inLogOdds;
        slopes[column++] = schedule.years * inLogOdds;
        for (const ratio of ratios) slopes[column++] = ratio * inLogOdds;
      });
    }
  }

  private sharedColumnCount(): number {
    const { hazardRatioColumns, levelColumns, slopeColumns, recoveryRatioColumns } = this;
    return [hazardRatioColumns, levelColumns, slopeColumns, recoveryRatioColumns].flat().length;
  }

  private addParameters(count: number, start: number, upper = Infinity, lower = -upper): number[] {
    const columns = range(count, this.parameters.length);
    this.parameters.push(...columns.map(() => ({ start, lower, upper })));
    return columns;
  }

  private addCurve(
    name: string,
    basis: SplineBasis,
    start: number,
    bounds: [upper?: number, lower?: number] = [],
  ): number[] {
    const columns = this.addParameters(basis.size, start, ...bounds);
    const strength = curveStrength(this.inputs, this.bondCount);
    this.penalties.push({ name, terms: differences(columns, 2), strength, mostForBands: 1 });
    return columns;
  }

  /** The functions sum to 1, so a flat start at −ln(1 − q) meets equation (9), and the constraint holds it. */
  private addHazard({ name, defaultRate }: ConstrainedSector, basis: SplineBasis): number[] {
    const start = defaultRate === undefined ? STARTING_HAZARD : -Math.log1p(-defaultRate);
    const columns = this.addCurve(name, basis, start, [MAX_HAZARD, 0]);
    if (defaultRate !== undefined) this.constraints.push({ columns, weights: basis.integrals(1) });
    return columns;
  }

  private addRatios(name: string, mostForBands: number): number[] {
    const columns = this.addParameters(this.ratioDeviations.length, 0);
    const terms = differences(columns, 0);
    this.penalties.push({ name, terms, strength: RATIO_STRENGTH, mostForBands });
    return columns;
  }

  private addRecoveryLevels(): number[] {
    const columns = this.addParameters(this.levelBases[0].length, 0, MAX_LOG_ODDS);
    const terms = differences(columns, 2);
    const strength = deviationBetween(0.001, 0.5, 5);
    this.penalties.push({ name: "recovery", terms, strength, mostForBands: 1e-4 });
    this.addPrior(columns, LOG_ODDS_PRIOR);
    return columns;
  }

  private addPrior(columns: number[], strength: Penalty["strength"]): void {
    const terms = differences(columns, 0);
    this.penalties.push({ name: "", terms, strength, mostForBands: Infinity });
  }
}

/** φδ at each sector's rank: a cubic spline, or with fewer than four sectors a value for each. */
function levelBases(sectorCount: number): number[][] {
  const ranks = range(sectorCount);
  if (sectorCount < RECOVERY_BASIS_SIZE) return ranks.map((j) => ranks.map((k) => Number(j === k)));
  const basis = evenBasis(sectorCount - 1, RECOVERY_BASIS_SIZE);
  return ranks.map((rank) => [...basis.values(rank)]);
}

export function pick(values: ArrayLike<number>, columns: readonly number[]): number[] {
  return columns.map((column) => values[column]);
}
