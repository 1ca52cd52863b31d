import { FACE, type Schedule } from "../../bonds/schedule";
import type { Curve } from "../../numerics/curve";
import type { SplineBasis } from "../../numerics/spline-basis";
import { sum } from "../../numerics/statistics";
import { panelEdges } from "./pricing";
import { type BondTimes, pricingTimes } from "./pricing-times";

/**
 * Prices many bonds, many times, on fixed rates and a hazard h = Σ w_k·φ_k: the inner loop of a fit.
 *
 * With discount D and survival Q = exp(−w'∫φ), integrating the recovery term of equation (1) by
 * parts makes the price a fixed combination of values of Q:
 *
 *     Σ cash_i·D(t_i)·Q(t_i) + 100·δ·[1 − D(T)·Q(T) − ∫₀ᵀ r·D·Q dt]
 *
 * So ∫φ and D are computed once for each distinct time, and bonds with the same hazard share the
 * integral up to the last whole panel.
 */
export class BasisPricer {
  private readonly size: number;
  private readonly bonds: BondTimes[];
  /** Of each bond's payments, if it could not default. */
  private readonly presentValues: number[][];
  /** For each time in the table: ∫φ, and D, or for a node its weight × r·D. */
  private readonly integrals: Float64Array;
  private readonly factors: number[];
  /** A value, kept after its slopes in the weights. */
  private readonly shared: Float64Array;
  private readonly own: Float64Array;

  constructor(schedules: readonly Schedule[], rates: Curve, basis: SplineBasis) {
    const { times, nodeWeights, bonds } = pricingTimes(schedules, panelEdges(rates, basis));
    this.bonds = bonds;
    this.factors = times.map((time, index) => {
      const weight = nodeWeights[index];
      const discount = Math.exp(-rates.integral(time));
      return weight === undefined ? discount : weight * rates.value(time) * discount;
    });
    this.presentValues = bonds.map(({ payments }, bond) =>
      payments.map((time, i) => schedules[bond].amounts[i] * this.factors[time]),
    );

    this.size = basis.size;
    this.integrals = new Float64Array(times.length * this.size);
    times.forEach((time, index) => basis.integrals(time, this.integrals, index * this.size));
    this.shared = new Float64Array(this.size + 1);
    this.own = new Float64Array(this.size + 1);
  }

  riskFreeValue(bond: number): number {
    return sum(this.presentValues[bond]);
  }

  /**
   * Prices bonds that have one hazard curve.
   *
   * @param bonds Indices of the schedules, in order of maturity.
   * @param report Gets each dirty price and its slopes in the weights, valid during that call only.
   */
  price(
    bonds: readonly number[],
    weights: Float64Array,
    recovery: number,
    report: (bond: number, dirtyPrice: number, slopes: Float64Array) => void,
  ): void {
    const { shared, own, factors, size } = this;
    const recovered = FACE * recovery;
    shared.fill(0);
    shared[size] = recovered;
    let node = 0;

    for (const bond of bonds) {
      const { payments, sharedNodes, ownNodes } = this.bonds[bond];
      const values = this.presentValues[bond];
      for (; node < sharedNodes; node++) {
        this.add(shared, node, -recovered * factors[node], weights);
      }
      own.set(shared);
      for (let time = ownNodes.first; time < ownNodes.end; time++) {
        this.add(own, time, -recovered * factors[time], weights);
      }
      const last = payments.length - 1;
      for (let i = 0; i < last; i++) this.add(own, payments[i], values[i], weights);
      const maturity = payments[last];
      this.add(own, maturity, values[last] - recovered * factors[maturity], weights);
      report(bond, own[size], own);
    }
  }

  /** Adds amount·Q(time), and its slopes −amount·Q·∫φ, to `total`. */
  private add(total: Float64Array, time: number, amount: number, weights: Float64Array): void {
    if (amount === 0) return;
    const { integrals, size } = this;
    const offset = time * size;
    let exponent = 0;
    for (let k = 0; k < size; k++) exponent -= weights[k] * integrals[offset + k];
    const value = amount * Math.exp(exponent);
    for (let k = 0; k < size; k++) total[k] -= value * integrals[offset + k];
    total[size] += value;
  }
}
