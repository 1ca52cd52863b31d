import type { Curve } from "../../numerics/curve";
import type { SplineBasis } from "../../numerics/spline-basis";
import { panelEdges } from "../../pricing/price-equation";
import { type PricingTimes, pricingTimes } from "../../pricing/pricing-times";
import type { Schedule } from "../../pricing/schedule";

/**
 * The two terms of equation (1), so that a dirty price is promised + 100·δ·defaultLeg. Each holds
 * its slopes in the rate weights, then those in the hazard weights, and last its value.
 */
export interface Legs {
  /** Σ cash_i·S(t_i). */
  promised: Float64Array;
  /** ∫₀ᵀ h·S dt. */
  defaultLeg: Float64Array;
}

/** Prices bonds while the rates, the hazard and each bond's recovery all move. */
export class JointPricer {
  private readonly table: PricingTimes;
  private readonly rateSize: number;
  /** The number of slopes in a leg. */
  readonly size: number;
  /** For each time: ∫φ of the rate basis, then of the hazard's. */
  private readonly integrals: Float64Array;
  /** For each time: φ of the hazard's basis. */
  private readonly values: Float64Array;
  /** For each time: the discount factor, times a node's weight. */
  private readonly factors: Float64Array;
  private readonly shared: Float64Array;
  private readonly legs: Legs;

  /**
   * @param rateKnots Where the rate curve bends.
   * @param rateBasis Undefined if the rates are given, so that no slopes in them are wanted.
   */
  constructor(
    private readonly schedules: readonly Schedule[],
    rateKnots: readonly number[],
    rateBasis: SplineBasis | undefined,
    hazardBasis: SplineBasis,
  ) {
    this.table = pricingTimes(schedules, panelEdges({ knots: rateKnots }, hazardBasis));
    const { times } = this.table;
    this.rateSize = rateBasis?.size ?? 0;
    this.size = this.rateSize + hazardBasis.size;
    this.integrals = new Float64Array(times.length * this.size);
    this.values = new Float64Array(times.length * hazardBasis.size);
    times.forEach((time, index) => {
      rateBasis?.integrals(time, this.integrals, index * this.size);
      hazardBasis.integrals(time, this.integrals, index * this.size + this.rateSize);
      hazardBasis.values(time, this.values, index * hazardBasis.size);
    });
    this.factors = new Float64Array(times.length);
    const leg = (): Float64Array => new Float64Array(this.size + 1);
    this.shared = leg();
    this.legs = { promised: leg(), defaultLeg: leg() };
  }

  useRates(rates: Curve): void {
    const { times, nodeWeights } = this.table;
    times.forEach((time, index) => {
      this.factors[index] = (nodeWeights[index] ?? 1) * Math.exp(-rates.integral(time));
    });
  }

  /**
   * Values bonds that have one hazard curve.
   *
   * @param bonds Indices of the schedules, in order of maturity.
   * @param report Gets each bond's legs, valid during that call only.
   */
  price(
    bonds: readonly number[],
    weights: Float64Array,
    report: (bond: number, legs: Legs) => void,
  ): void {
    const { shared, legs } = this;
    shared.fill(0);
    let node = 0;
    for (const bond of bonds) {
      const { payments, sharedNodes, ownNodes } = this.table.bonds[bond];
      for (; node < sharedNodes; node++) this.addDefaults(shared, node, weights);
      legs.defaultLeg.set(shared);
      for (let time = ownNodes.first; time < ownNodes.end; time++) {
        this.addDefaults(legs.defaultLeg, time, weights);
      }

      const { amounts } = this.schedules[bond];
      legs.promised.fill(0);
      for (let i = 0; i < payments.length; i++) {
        this.add(legs.promised, payments[i], amounts[i] * this.riskyFactor(payments[i], weights));
      }
      report(bond, legs);
    }
  }

  /** S at a time, times a node's weight. */
  private riskyFactor(time: number, weights: Float64Array): number {
    const offset = time * this.size + this.rateSize;
    let exponent = 0;
    for (let k = 0; k < weights.length; k++) exponent -= weights[k] * this.integrals[offset + k];
    return this.factors[time] * Math.exp(exponent);
  }

  /** Adds a node's h·S. Its slope in a hazard weight has the term φ·S, besides that of `add`. */
  private addDefaults(total: Float64Array, time: number, weights: Float64Array): void {
    const factor = this.riskyFactor(time, weights);
    const offset = time * weights.length;
    let hazard = 0;
    for (let k = 0; k < weights.length; k++) {
      hazard += weights[k] * this.values[offset + k];
      total[this.rateSize + k] += factor * this.values[offset + k];
    }
    this.add(total, time, hazard * factor);
  }

  /** Adds a value that is proportional to S, and its slopes −value·∫φ. */
  private add(total: Float64Array, time: number, value: number): void {
    const { integrals, size } = this;
    const offset = time * size;
    for (let k = 0; k < size; k++) total[k] -= value * integrals[offset + k];
    total[size] += value;
  }
}
