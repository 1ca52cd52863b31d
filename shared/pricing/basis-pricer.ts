import { FACE } from "../market/bond-terms";
import type { Curve } from "../numerics/curve";
import { decay } from "../numerics/exponential";
import { zeroRows } from "../numerics/matrices";
import type { SplineBasis } from "../numerics/spline-basis";
import { sum } from "../numerics/statistics";
import { type Flows, panelEdges } from "./price-equation";
import { type BondFlows, type PricingTimes, type Span, pricingTimes } from "./pricing-times";

/** Weights are taken four at a time, which keeps them and their slopes in registers. */
const BLOCK = 4;

/**
 * Gets a bond's dirty price and its slopes, which are valid during that call only: first those in
 * the hazard's weights and then, from `rateOffset`, those in the rates' weights.
 */
export type PriceListener = (bond: number, dirtyPrice: number, slopes: Float64Array) => void;

/**
 * The fast form of the price equation, for the inner loop of a fit: many bonds, priced many times on
 * a hazard h = Σ w_k·φ_k.
 *
 * With discount D and survival Q = exp(−w'∫φ), integrating the recovery term of equation (1) by
 * parts makes the price a fixed combination of values of Q:
 *
 *     Σ cash_i·D(t_i)·Q(t_i) + 100·δ·[1 − D(T)·Q(T) − ∫₀ᵀ r·D·Q dt]
 *
 * A face that falls is a sum of such brackets, one for each repayment. So ∫φ and D are computed once
 * for each distinct time, and bonds with the same hazard share the integral up to the last whole panel.
 */
export class BasisPricer {
  /** The size of the hazard's basis, and of both bases, each rounded up to whole blocks. */
  readonly rateOffset: number;
  private readonly width: number;
  private readonly table: PricingTimes;
  /** ∫φ at each distinct time, `width` numbers each. */
  private readonly integrals: Float64Array;
  /** If the rates are fitted too: weight·D·φ of their basis at each node, placed as in `integrals`. */
  private readonly rateValues?: Float64Array;
  /**
   * The terms (promised − 100·δ·forgone)·Q of every price: first the nodes that bonds share, then
   * each bond's own. `offsets` places each term's time in `integrals`.
   */
  private readonly terms: { amounts: number[]; faces: number[] } = { amounts: [], faces: [] };
  private readonly offsets: Int32Array;
  /** For each time: D at a payment date, and weight·r·D at a node. */
  private factors: number[] = [];
  private readonly promised: Float64Array;
  private readonly forgone: Float64Array;
  private readonly bonds: { sharedTerms: number; own: Span }[];

  private readonly weights: Float64Array;
  private readonly survivals: Float64Array;
  private readonly values: Float64Array;
  /** Slopes in the weights, and after them a value. */
  private readonly shared: Float64Array;
  private readonly own: Float64Array;

  /** @param rateBasis That of the rates, if slopes in their weights are wanted. */
  constructor(
    bondFlows: readonly BondFlows[],
    rates: Curve,
    basis: SplineBasis,
    private readonly rateBasis?: SplineBasis,
  ) {
    const { times, bonds } = (this.table = pricingTimes(bondFlows, panelEdges(rates, basis)));
    this.rateOffset = BLOCK * Math.ceil(basis.size / BLOCK);
    const width = (this.width =
      this.rateOffset + BLOCK * Math.ceil((rateBasis?.size ?? 0) / BLOCK));
    this.integrals = new Float64Array(times.length * width);
    this.rateValues = rateBasis && new Float64Array(times.length * width);
    times.forEach((time, index) => {
      basis.integrals(time, this.integrals, index * width);
      rateBasis?.integrals(time, this.integrals, index * width + this.rateOffset);
    });

    const offsets: number[] = [];
    const addTerm = (time: number, face: number): void => {
      offsets.push(time * width);
      this.terms.amounts.push(0);
      this.terms.faces.push(face);
    };
    const sharedCount = bonds.reduce((most, { sharedNodes }) => Math.max(most, sharedNodes), 0);
    for (let node = 0; node < sharedCount; node++) addTerm(node, 1);
    this.bonds = bonds.map(({ payments, sharedNodes, ownNodes }) => {
      const first = offsets.length;
      for (const span of ownNodes) {
        for (let node = span.first; node < span.end; node++) addTerm(node, 0);
      }
      for (const time of payments) addTerm(time, 0);
      return { sharedTerms: sharedNodes, own: { first, end: offsets.length } };
    });
    bondFlows.forEach(({ schedule, flows }, bond) => this.setTerms(bond, flows ?? schedule));

    this.offsets = Int32Array.from(offsets);
    [this.promised, this.forgone, this.survivals, this.values] = zeroRows(4, offsets.length);
    [this.weights, this.shared, this.own] = zeroRows(3, width + 1);
    this.useRates(rates);
  }

  /** For a fit that moves the rates too. They must keep their knots. */
  useRates(rates: Curve): void {
    const { table, rateBasis, rateValues, offsets, width } = this;
    this.factors = table.times.map((time, index) => {
      const weight = table.nodeWeights[index];
      const discount = Math.exp(-rates.integral(time));
      if (weight === undefined) return discount;
      if (rateBasis && rateValues) {
        const at = index * width + this.rateOffset;
        rateBasis.values(time, rateValues, at);
        for (let k = 0; k < rateBasis.size; k++) rateValues[at + k] *= weight * discount;
      }
      return weight * rates.value(time) * discount;
    });
    this.discountTerms({ first: 0, end: offsets.length });
  }

  /** For a bond whose expected payments move with the curves. They must keep their times. */
  useFlows(bond: number, flows: Flows): void {
    this.setTerms(bond, flows);
    this.discountTerms(this.bonds[bond].own);
  }

  riskFreeValue(bond: number): number {
    const { first, end } = this.bonds[bond].own;
    return sum(this.promised.subarray(first, end));
  }

  /**
   * Prices bonds that have one hazard curve.
   *
   * @param bonds Their indices, in the order of `byMaturity`.
   */
  price(
    bonds: readonly number[],
    weights: Float64Array,
    recoveryOf: (bond: number) => number,
    onPrice: PriceListener,
  ): void {
    const { shared, own, width } = this;
    // The shared integral is kept at one recovery, and scaled for a bond that has another.
    const reference = FACE * (recoveryOf(bonds[0]) || 1);
    this.weights.set(weights);
    shared.fill(0);
    shared[width] = reference;
    let sharedSoFar = 0;

    for (const bond of bonds) {
      const { sharedTerms, own: span } = this.bonds[bond];
      const recovered = FACE * recoveryOf(bond);
      if (recovered > 0 && sharedTerms > sharedSoFar) {
        this.addTerms(shared, sharedSoFar, sharedTerms, reference);
        sharedSoFar = sharedTerms;
      }
      for (let k = 0; k <= width; k++) own[k] = shared[k] * (recovered / reference);
      this.addTerms(own, span.first, span.end, recovered);
      onPrice(bond, own[width], own);
    }
  }

  /** The promised payments' part of the price that was just reported for a bond. */
  promisedPart(bond: number): number {
    const { first, end } = this.bonds[bond].own;
    let total = 0;
    for (let term = first; term < end; term++) total += this.promised[term] * this.survivals[term];
    return total;
  }

  private setTerms(bond: number, { amounts, faces }: Pick<Flows, "amounts" | "faces">): void {
    const shareUpTo = (payment: number): number =>
      payment === amounts.length ? 0 : (faces?.[payment] ?? FACE) / FACE;
    let term = this.bonds[bond].own.first;
    for (const { first, end, payment } of this.table.bonds[bond].ownNodes) {
      for (let node = first; node < end; node++) this.terms.faces[term++] = shareUpTo(payment);
    }
    for (let payment = 0; payment < amounts.length; payment++, term++) {
      this.terms.amounts[term] = amounts[payment];
      this.terms.faces[term] = shareUpTo(payment) - shareUpTo(payment + 1);
    }
  }

  private discountTerms({ first, end }: Span): void {
    for (let term = first; term < end; term++) {
      const factor = this.factors[this.offsets[term] / this.width];
      this.promised[term] = this.terms.amounts[term] * factor;
      this.forgone[term] = this.terms.faces[term] * factor;
    }
  }

  /** Adds the terms from `first` up to `end`, and their slopes −term·∫φ, to `total`. */
  private addTerms(total: Float64Array, first: number, end: number, recovered: number): void {
    if (this.rateOffset === 2 * BLOCK && !this.rateValues) {
      return this.addTermsOfEight(total, first, end, recovered);
    }
    const { integrals, offsets, promised, forgone, survivals, values, weights } = this;
    const { rateOffset, width, rateValues } = this;
    let value = 0;
    for (let term = first; term < end; term++) {
      let exponent = 0;
      for (let k = 0, at = offsets[term]; k < rateOffset; k += BLOCK, at += BLOCK) {
        exponent +=
          weights[k] * integrals[at] +
          weights[k + 1] * integrals[at + 1] +
          (weights[k + 2] * integrals[at + 2] + weights[k + 3] * integrals[at + 3]);
      }
      survivals[term] = decay(exponent);
      values[term] = (promised[term] - recovered * forgone[term]) * survivals[term];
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

    // At a node, r itself is a factor of the term, besides being in D.
    for (let term = first; rateValues && term < end; term++) {
      const [at, lost] = [offsets[term], recovered * this.terms.faces[term] * survivals[term]];
      for (let k = rateOffset; k < width; k++) total[k] -= lost * rateValues[at + k];
    }
  }

  /** `addTerms` in one pass, for a long list's hazard of eight weights. Nearly half of its fit is here. */
  private addTermsOfEight(
    total: Float64Array,
    first: number,
    end: number,
    recovered: number,
  ): void {
    const { integrals, offsets, promised, forgone, survivals, weights } = this;
    const w0 = weights[0];
    const w1 = weights[1];
    const w2 = weights[2];
    const w3 = weights[3];
    const w4 = weights[4];
    const w5 = weights[5];
    const w6 = weights[6];
    const w7 = weights[7];
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    let s4 = 0;
    let s5 = 0;
    let s6 = 0;
    let s7 = 0;
    let value = 0;
    for (let term = first; term < end; term++) {
      const at = offsets[term];
      const x0 = integrals[at];
      const x1 = integrals[at + 1];
      const x2 = integrals[at + 2];
      const x3 = integrals[at + 3];
      const x4 = integrals[at + 4];
      const x5 = integrals[at + 5];
      const x6 = integrals[at + 6];
      const x7 = integrals[at + 7];
      const exponent =
        w0 * x0 + w1 * x1 + (w2 * x2 + w3 * x3) + (w4 * x4 + w5 * x5 + (w6 * x6 + w7 * x7));
      const survival = decay(exponent);
      const own = (promised[term] - recovered * forgone[term]) * survival;
      survivals[term] = survival;
      value += own;
      s0 += own * x0;
      s1 += own * x1;
      s2 += own * x2;
      s3 += own * x3;
      s4 += own * x4;
      s5 += own * x5;
      s6 += own * x6;
      s7 += own * x7;
    }
    total[0] -= s0;
    total[1] -= s1;
    total[2] -= s2;
    total[3] -= s3;
    total[4] -= s4;
    total[5] -= s5;
    total[6] -= s6;
    total[7] -= s7;
    total[8] += value;
  }
}
