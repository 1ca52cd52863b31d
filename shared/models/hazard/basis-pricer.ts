import { DAYS_PER_YEAR } from "../../bonds/dates";
import { FACE, type Schedule } from "../../bonds/schedule";
import type { Curve } from "../../numerics/curve";
import { visitPanel } from "../../numerics/quadrature";
import type { SplineBasis } from "../../numerics/spline-basis";
import { sum } from "../../numerics/statistics";
import { panelEdges } from "./pricing";

/** The times from `first` up to `end` in the pricer's table. */
interface Span {
  first: number;
  end: number;
}

interface PreparedBond {
  /** Its payments, as times in the table and risk-free present values. */
  paymentTimes: number[];
  paymentValues: number[];
  /** The nodes of the panels that end before its maturity are the table's first this many. */
  sharedNodes: number;
  /** The nodes from there to its maturity. */
  ownNodes: Span;
}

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
  private readonly bonds: PreparedBond[];
  /** For each time in the table: ∫φ, and D, or for a node its weight × r·D. */
  private readonly integrals: Float64Array;
  private readonly factors: number[] = [];
  /** A value, kept after its slopes in the weights. */
  private readonly shared: Float64Array;
  private readonly own: Float64Array;

  constructor(schedules: readonly Schedule[], rates: Curve, basis: SplineBasis) {
    const times: number[] = [];
    const addTime = (time: number, weight: number): number => {
      this.factors.push(weight * Math.exp(-rates.integral(time)));
      return times.push(time) - 1;
    };
    const addPanel = (from: number, to: number): Span => {
      const first = times.length;
      visitPanel(from, to, (node, weight) => addTime(node, weight * rates.value(node)));
      return { first, end: times.length };
    };

    const edges = [0, ...panelEdges(rates, basis)];
    const nodesUpToEdge = edges.map((edge, i) => (i === 0 ? 0 : addPanel(edges[i - 1], edge).end));
    const timeByDays = new Map<number, number>();
    const nodesByMaturity = new Map<number, Span>();

    this.bonds = schedules.map(({ terms, paymentDays, amounts, years }) => {
      const paymentTimes = paymentDays.map((day) => {
        const days = day - terms.settlement;
        let time = timeByDays.get(days);
        if (time === undefined) timeByDays.set(days, (time = addTime(days / DAYS_PER_YEAR, 1)));
        return time;
      });
      const lastEdge = edges.findLastIndex((edge) => edge < years);
      const ownNodes = nodesByMaturity.get(years) ?? addPanel(edges[lastEdge], years);
      nodesByMaturity.set(years, ownNodes);
      const paymentValues = paymentTimes.map((time, i) => amounts[i] * this.factors[time]);
      return { paymentTimes, paymentValues, sharedNodes: nodesUpToEdge[lastEdge], ownNodes };
    });

    this.size = basis.size;
    this.integrals = new Float64Array(times.length * this.size);
    times.forEach((time, index) => basis.integrals(time, this.integrals, index * this.size));
    this.shared = new Float64Array(this.size + 1);
    this.own = new Float64Array(this.size + 1);
  }

  riskFreeValue(bond: number): number {
    return sum(this.bonds[bond].paymentValues);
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
      const { paymentTimes, paymentValues, sharedNodes, ownNodes } = this.bonds[bond];
      for (; node < sharedNodes; node++) {
        this.add(shared, node, -recovered * factors[node], weights);
      }
      own.set(shared);
      for (let time = ownNodes.first; time < ownNodes.end; time++) {
        this.add(own, time, -recovered * factors[time], weights);
      }
      const last = paymentTimes.length - 1;
      for (let i = 0; i < last; i++) this.add(own, paymentTimes[i], paymentValues[i], weights);
      const maturity = paymentTimes[last];
      this.add(own, maturity, paymentValues[last] - recovered * factors[maturity], weights);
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

/** Indices in order of maturity, as `price` takes them. */
export function byMaturity(indices: number[], schedules: readonly Schedule[]): number[] {
  return indices.sort((a, b) => schedules[a].years - schedules[b].years);
}
