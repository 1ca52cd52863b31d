import { range } from "../../base/collections";
import { checkDeadline } from "../../base/deadline";
import { Cholesky } from "../../numerics/cholesky";
import { type LinearFit, generalisedLeastSquares } from "../../numerics/generalised-least-squares";
import { type Rows, zeroRows } from "../../numerics/matrices";
import { dot, maximum } from "../../numerics/statistics";
import { discountAt } from "./discount-function";
import { expectedLosses } from "./expected-loss";
import type { DiscountFunction, PricedFlows } from "./model";
import { PriceCovariance } from "./price-covariance";

const MAX_ROUNDS = 100;

/** An iteration is given up after this many rounds in a row that bring no smaller step. */
const MAX_IDLE_ROUNDS = 5;

/** What is linear in ζ, for one recovery and degree. ζ lists each industry's in turn. */
export interface LossDesign {
  recovery: number;
  degree: number;
  /** For each power k, the expected loss on every payment if H(s) were s^k. */
  unitLosses: number[][];
  /** For each entry of ζ, the present value of those losses on each bond of its industry. */
  columns: Rows;
}

/** One rating's prices as a regression on ζ (5.5), under the covariance σ²·(A + B). */
export class LossRegression {
  private readonly bonds: PricedFlows[];
  private readonly industryOfBond: number[];
  private readonly industryOfPayment: number[];
  private readonly promised: Float64Array;
  private readonly discounts: number[][];
  /** Each bond's risk-free value less its price: the loss that the market expects. */
  private readonly marketLosses: Float64Array;
  private readonly covariance: PriceCovariance;
  private readonly matrix: Rows;

  constructor(
    private readonly industries: readonly (readonly PricedFlows[])[],
    discount: DiscountFunction,
    private readonly rhoB: number,
  ) {
    const bonds = (this.bonds = industries.flat());
    this.industryOfBond = industries.flatMap((own, industry) => own.map(() => industry));
    this.industryOfPayment = bonds.flatMap(({ times }, i) =>
      times.map(() => this.industryOfBond[i]),
    );
    this.promised = Float64Array.from(bonds.flatMap(({ amounts }) => amounts));
    this.discounts = bonds.map(({ times }) => times.map((time) => discountAt(discount, time)));
    this.marketLosses = Float64Array.from(
      bonds,
      ({ amounts, dirtyPrice }, i) => dot(amounts, this.discounts[i]) - dirtyPrice,
    );
    this.covariance = new PriceCovariance(bonds);
    this.matrix = zeroRows(bonds.length);
  }

  design(recovery: number, degree: number): LossDesign {
    const columns = zeroRows(this.industries.length * degree, this.bonds.length);
    const unitLosses = range(degree).map((k) =>
      this.bonds.flatMap((bond, i) => {
        const losses = expectedLosses(bond, (years) => years ** (k + 1), recovery);
        columns[this.industryOfBond[i] * degree + k][i] = dot(losses, this.discounts[i]);
        return losses;
      }),
    );
    return { recovery, degree, unitLosses, columns };
  }

  /**
   * Repeats the least squares, each time under the covariance of the last ζ, until it settles.
   * Undefined if it does not.
   *
   * @param tolerance On the last change in any model price, per 100 of face.
   */
  settle(
    design: LossDesign,
    rhoA: number,
    start: readonly number[],
    tolerance: number,
  ): LinearFit | undefined {
    let zeta = start;
    let smallestStep = Infinity;
    let idleRounds = 0;
    for (let round = 0; round < MAX_ROUNDS && idleRounds < MAX_IDLE_ROUNDS; round++) {
      checkDeadline();
      const factor = this.factorAt(design, rhoA, zeta);
      const fit = generalisedLeastSquares(design.columns, this.marketLosses, factor);
      if (fit === undefined) return undefined;

      const step = this.largestPriceChange(design, zeta, fit.coefficients);
      if (step <= tolerance) return fit;
      idleRounds = step < smallestStep ? 0 : idleRounds + 1;
      smallestStep = Math.min(smallestStep, step);
      zeta = fit.coefficients;
    }
    return undefined;
  }

  /** Of A + B: A is on the expected losses L, and B on what is left, C − L. */
  private factorAt(
    design: LossDesign,
    rhoA: number,
    zeta: readonly number[],
  ): Cholesky | undefined {
    const { degree, unitLosses } = design;
    const losses = new Float64Array(this.promised.length);
    unitLosses.forEach((unit, k) => {
      for (let j = 0; j < losses.length; j++) {
        losses[j] += unit[j] * zeta[this.industryOfPayment[j] * degree + k];
      }
    });
    const expected = this.promised.map((amount, j) => amount - losses[j]);

    for (const row of this.matrix) row.fill(0);
    this.covariance.addTo(this.matrix, losses, rhoA);
    this.covariance.addTo(this.matrix, expected, this.rhoB);
    return Cholesky.of(this.matrix);
  }

  private largestPriceChange(
    { columns }: LossDesign,
    from: readonly number[],
    to: readonly number[],
  ): number {
    const changes = new Float64Array(this.bonds.length);
    columns.forEach((column, k) => {
      for (let i = 0; i < changes.length; i++) changes[i] += column[i] * (to[k] - from[k]);
    });
    return maximum(changes.map(Math.abs));
  }
}
