import type { Curve } from "../numerics/curve";
import type { SplineBasis } from "../numerics/spline-basis";
import { sum } from "../numerics/statistics";
import { panelEdges } from "./price-equation";
import { type Span, pricingTimes } from "./pricing-times";
import { type Schedule, FACE } from "./schedule";

/** Weights are taken four at a time, which keeps them and their slopes in registers. */
const BLOCK = 4;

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
  /** The basis's size, rounded up to whole blocks. */
  private readonly width: number;
  /** ∫φ at each distinct time, `width` numbers each. */
  private readonly integrals: Float64Array;
  /**
   * The terms (promised − 100·δ·forgone)·Q of every price: first the nodes that bonds share, then
   * each bond's own. `offsets` places each term's time in `integrals`.
   */
  private readonly offsets: Int32Array;
  private readonly promised: Float64Array;
  private readonly forgone: Float64Array;
  private readonly bonds: { sharedTerms: number; own: Span }[];

  private readonly weights: Float64Array;
  private readonly values: Float64Array;
  /** Slopes in the weights, and after them a value. */
  private readonly shared: Float64Array;
  private readonly own: Float64Array;

  constructor(schedules: readonly Schedule[], rates: Curve, basis: SplineBasis) {
    const { times, nodeWeights, bonds } = pricingTimes(schedules, panelEdges(rates, basis));
    const width = (this.width = BLOCK * Math.ceil(basis.size / BLOCK));
    this.integrals = new Float64Array(times.length * width);
    // D at a payment date, and weight·r·D at a node.
    const factors = times.map((time, index) => {
      basis.integrals(time, this.integrals, index * width);
      const weight = nodeWeights[index];
      const discount = Math.exp(-rates.integral(time));
      return weight === undefined ? discount : weight * rates.value(time) * discount;
    });

    const sharedCount = bonds.reduce((most, { sharedNodes }) => Math.max(most, sharedNodes), 0);
    const counts = bonds.map(
      ({ payments, ownNodes }) => payments.length + ownNodes.end - ownNodes.first,
    );
    const termCount = sharedCount + sum(counts);
    this.offsets = new Int32Array(termCount);
    this.promised = new Float64Array(termCount);
    this.forgone = new Float64Array(termCount);
    let next = 0;
    const addTerm = (time: number, amount: number, isForgone: boolean): void => {
      this.offsets[next] = time * width;
      this.promised[next] = amount * factors[time];
      this.forgone[next++] = isForgone ? factors[time] : 0;
    };

    for (let node = 0; node < sharedCount; node++) addTerm(node, 0, true);
    this.bonds = bonds.map(({ payments, sharedNodes, ownNodes }, bond) => {
      const first = next;
      for (let node = ownNodes.first; node < ownNodes.end; node++) addTerm(node, 0, true);
      payments.forEach((time, i) =>
        addTerm(time, schedules[bond].amounts[i], i === payments.length - 1),
      );
      return { sharedTerms: sharedNodes, own: { first, end: next } };
    });

    this.weights = new Float64Array(width);
    this.values = new Float64Array(termCount);
    this.shared = new Float64Array(width + 1);
    this.own = new Float64Array(width + 1);
  }

  riskFreeValue(bond: number): number {
    const { first, end } = this.bonds[bond].own;
    return sum(this.promised.subarray(first, end));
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
    const { shared, own, width } = this;
    const recovered = FACE * recovery;
    this.weights.set(weights);
    shared.fill(0);
    shared[width] = recovered;
    let sharedSoFar = 0;

    for (const bond of bonds) {
      const { sharedTerms, own: span } = this.bonds[bond];
      if (recovered > 0 && sharedTerms > sharedSoFar) {
        this.addTerms(shared, sharedSoFar, sharedTerms, recovered);
        sharedSoFar = sharedTerms;
      }
      for (let k = 0; k <= width; k++) own[k] = shared[k];
      this.addTerms(own, span.first, span.end, recovered);
      report(bond, own[width], own);
    }
  }

  /** Adds the terms from `first` up to `end`, and their slopes −term·∫φ, to `total`. */
  private addTerms(total: Float64Array, first: number, end: number, recovered: number): void {
    const { integrals, offsets, promised, forgone, values, weights, width } = this;
    let value = 0;
    for (let term = first; term < end; term++) {
      let exponent = 0;
      for (let k = 0, at = offsets[term]; k < width; k += BLOCK, at += BLOCK) {
        exponent -=
          weights[k] * integrals[at] +
          weights[k + 1] * integrals[at + 1] +
          (weights[k + 2] * integrals[at + 2] + weights[k + 3] * integrals[at + 3]);
      }
      values[term] = (promised[term] - recovered * forgone[term]) * Math.exp(exponent);
      value += values[term];
    }
    total[width] += value;

    for (let k = 0; k < width; k += BLOCK) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let term = first; term < end; term++) {
        const at = offsets[term] + k;
        a += values[term] * integrals[at];
        b += values[term] * integrals[at + 1];
        c += values[term] * integrals[at + 2];
        d += values[term] * integrals[at + 3];
      }
      total[k] -= a;
      total[k + 1] -= b;
      total[k + 2] -= c;
      total[k + 3] -= d;
    }
  }
}
