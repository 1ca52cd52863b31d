import { distinct } from "../../base/collections";
import { type Rows, zeroRows } from "../../numerics/matrices";
import { sorted } from "../../numerics/statistics";
import type { Flows } from "../../pricing/price-equation";
import { maturityOf } from "./model";

/**
 * The covariance of price errors among some bonds, for any amounts c on their payment dates:
 * (3.26) and (3.27), and likewise (3.20) and (3.21).
 *
 *     V_iu = b_iu·Σ_j Σ_k c_ij·c_uk·exp(−|s_ij − s_uk|)
 *     b_ii = m_i        b_iu = ρ·min(m_i, m_u)·exp(−|m_i − m_u|)
 *
 * Between two of bond i's payments, the sum over j is a·exp(−s) + b·exp(s). So it is laid out once
 * on all the dates, and a pair of bonds costs one product for each payment of the other.
 */
export class PriceCovariance {
  /** Where each bond's payments start in a list of all payments, and then where the last end. */
  private readonly starts: Int32Array;
  /** For each payment, its place among the distinct times. */
  private readonly places: Int32Array;
  /** exp(s) and exp(−s) at the distinct times. Within 100 years neither overflows. */
  private readonly growth: Float64Array;
  private readonly decay: Float64Array;
  /** b at ρ = 1. */
  private readonly weights: Rows;

  constructor(bonds: readonly Flows[]) {
    const times = bonds.flatMap((bond) => bond.times);
    const grid = sorted(distinct(times));
    const placeOf = new Map(Array.from(grid, (time, place) => [time, place]));
    this.places = Int32Array.from(times, (time) => placeOf.get(time) ?? 0);
    this.growth = grid.map((time) => Math.exp(time));
    this.decay = grid.map((time) => Math.exp(-time));

    this.starts = new Int32Array(bonds.length + 1);
    bonds.forEach((bond, i) => (this.starts[i + 1] = this.starts[i] + bond.times.length));

    const maturities = bonds.map(maturityOf);
    this.weights = zeroRows(bonds.length);
    maturities.forEach((own, i) => {
      for (let u = 0; u <= i; u++) {
        const other = maturities[u];
        this.weights[i][u] = Math.min(own, other) * Math.exp(-Math.abs(own - other));
      }
    });
  }

  /**
   * Adds V to the lower triangle of a matrix.
   *
   * @param amounts c: every payment of the first bond, then of the second, and so on.
   */
  addTo(matrix: Rows, amounts: Float64Array, correlation: number): void {
    const { starts, places } = this;
    const field = new Float64Array(this.growth.length);
    for (let i = 0; i < matrix.length; i++) {
      this.layOut(field, amounts, i);
      const row = matrix[i];
      const weights = this.weights[i];
      for (let u = correlation === 0 ? i : 0; u <= i; u++) {
        let total = 0;
        for (let k = starts[u], end = starts[u + 1]; k < end; k++) {
          total += amounts[k] * field[places[k]];
        }
        row[u] += (u === i ? 1 : correlation) * weights[u] * total;
      }
    }
  }

  /** Fills `field` with Σ_j c_j·exp(−|s − s_j|) over one bond's payments, at every distinct s. */
  private layOut(field: Float64Array, amounts: Float64Array, bond: number): void {
    const { places, growth, decay } = this;
    const first = this.starts[bond];
    const last = this.starts[bond + 1] - 1;

    field.fill(0, 0, places[first]);
    let earlier = 0;
    for (let j = first; j <= last; j++) {
      earlier += amounts[j] * growth[places[j]];
      const end = j < last ? places[j + 1] : field.length;
      for (let place = places[j]; place < end; place++) field[place] = earlier * decay[place];
    }

    let later = 0;
    for (let j = last; j >= first; j--) {
      later += amounts[j] * decay[places[j]];
      const end = places[j];
      for (let place = j > first ? places[j - 1] : 0; place < end; place++) {
        field[place] += later * growth[place];
      }
    }
  }
}
