import { range } from "../../base/collections";
import { denseCrossProduct } from "../../numerics/cross-product";
import { type Rows, zeroRows } from "../../numerics/matrices";
import { mean, median } from "../../numerics/statistics";
import type { CategoryFeature, Feature, NumericFeature } from "./panel";
import { type QuantileMap, SMOOTH_BASIS, quantileMapOf, quantileOf } from "./smooth";

/** The columns of one feature. */
export type Block = { first: number; size: number; name: string } & (
  | { kind: "linear"; centre: number; scale: number }
  | { kind: "smooth"; map: QuantileMap }
  | { kind: "category" }
);

const SPLINES_IN_ROW = SMOOTH_BASIS.degree + 1;

/** Enough rows to find a feature's typical size, which affects only rounding. */
const SCALE_SAMPLE = 500;

/** How many entries a feature takes in each row. */
export function widthOf({ kind }: Feature): number {
  return kind === "smooth" ? SPLINES_IN_ROW : 1;
}

/** How many coefficients it has. */
export function sizeOf(feature: Feature): number {
  if (feature.kind === "category") return feature.labels.length - 1;
  return feature.kind === "smooth" ? SMOOTH_BASIS.size - 1 : 1;
}

/**
 * The matrix X, with the constant in column 0. Each row holds `width` entries in rising order of
 * column, so a category costs one entry however many classes it has. A number is centred and scaled
 * by medians, so that neither its unit nor its outliers matter to the arithmetic.
 */
export class Design {
  readonly width: number;
  readonly size: number = 1;
  readonly values: Float64Array;
  readonly columns: Uint16Array;
  readonly blocks: Block[] = [];
  /** Each column as a message names it. */
  readonly names = ["intercept"];
  /** The largest size of an entry in each column. */
  readonly reach = [1];
  /** The leading entries of a row that are in the same column in every row, and need no look-up. */
  private readonly dense: number;

  /** @param like A design of the same features whose centres, scales and quantiles are to be used. */
  constructor(
    readonly rows: number,
    features: readonly Feature[],
    like?: Design,
  ) {
    this.width = features.reduce((total, feature) => total + widthOf(feature), 1);
    const firstSparse = features.findIndex(({ kind }) => kind !== "linear");
    this.dense = 1 + (firstSparse < 0 ? features.length : firstSparse);
    this.values = new Float64Array(rows * this.width);
    this.columns = new Uint16Array(rows * this.width);
    for (let row = 0; row < rows; row++) this.values[row * this.width] = 1;

    let slot = 1;
    for (const [index, feature] of features.entries()) {
      const model = like?.blocks[index];
      if (feature.kind === "category") this.addCategory(feature, slot);
      else if (feature.kind === "smooth") this.addSmooth(feature, slot, model);
      else this.addLinear(feature, slot, model);
      slot += widthOf(feature);
      this.size += sizeOf(feature);
    }
  }

  /** x'v for one row. */
  dot(row: number, vector: Float64Array): number {
    const { values, columns, width, dense } = this;
    const start = row * width;
    let total = 0;
    for (let j = 0; j < dense; j++) total += values[start + j] * vector[j];
    for (let at = start + dense; at < start + width; at++) {
      total += values[at] * vector[columns[at]];
    }
    return total;
  }

  /** X·v. */
  times(vector: Float64Array, out: Float64Array = new Float64Array(this.rows)): Float64Array {
    for (let row = 0; row < this.rows; row++) out[row] = this.dot(row, vector);
    return out;
  }

  /** Adds factor × one row to a vector. */
  addRow(row: number, factor: number, target: Float64Array): void {
    const { values, columns, width } = this;
    for (let at = row * width, end = at + width; at < end; at++) {
      target[columns[at]] += factor * values[at];
    }
  }

  /** Adds Σ factors[i] × row rows[i] to a vector. */
  addRows(rows: Int32Array, factors: Float64Array, target: Float64Array): void {
    const { values, columns, width, dense } = this;
    const count = rows.length;
    let j = 0;
    for (; j + 3 < dense; j += 4) {
      let first = 0;
      let second = 0;
      let third = 0;
      let fourth = 0;
      for (let i = 0; i < count; i++) {
        const at = rows[i] * width + j;
        first += factors[i] * values[at];
        second += factors[i] * values[at + 1];
        third += factors[i] * values[at + 2];
        fourth += factors[i] * values[at + 3];
      }
      target[j] += first;
      target[j + 1] += second;
      target[j + 2] += third;
      target[j + 3] += fourth;
    }
    for (; j < dense; j++) {
      let total = 0;
      for (let i = 0; i < count; i++) total += factors[i] * values[rows[i] * width + j];
      target[j] += total;
    }
    for (let i = 0; dense < width && i < count; i++) {
      const start = rows[i] * width;
      for (let at = start + dense; at < start + width; at++) {
        target[columns[at]] += factors[i] * values[at];
      }
    }
  }

  /** X'·diag(weights)·X, in a square matrix of `order` rows. */
  crossProduct(weights: Float64Array, order = this.size): Rows {
    const { values, width, size, dense } = this;
    const lower = denseCrossProduct({ values, width, columns: dense }, weights, size);
    if (dense < width) this.addSparseProducts(weights, lower);
    const product = zeroRows(order);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) product[i][j] = product[j][i] = lower[i * size + j];
    }
    return product;
  }

  /** Adds the products that involve a category or a spline to the lower triangle, and a little above it. */
  private addSparseProducts(weights: Float64Array, lower: Float64Array): void {
    const { values, columns, width, size } = this;
    const spans = this.blocks
      .slice(this.dense - 1)
      .map(({ kind }) => (kind === "smooth" ? SPLINES_IN_ROW : 1));
    for (let row = 0; row < this.rows; row++) {
      const start = row * width;
      const weight = weights[row];
      for (let block = 0, a = start + this.dense; block < spans.length; a += spans[block++]) {
        const offset = columns[a] * size;
        const first = weight * values[a];
        if (spans[block] === 1) {
          for (let b = start; b <= a; b++) lower[offset + columns[b]] += first * values[b];
          continue;
        }
        // A feature's four splines are in adjacent columns, so each other entry is read once for all.
        const second = weight * values[a + 1];
        const third = weight * values[a + 2];
        const fourth = weight * values[a + 3];
        for (let b = start; b < a + SPLINES_IN_ROW; b++) {
          const value = values[b];
          const at = offset + columns[b];
          lower[at] += first * value;
          lower[at + size] += second * value;
          lower[at + 2 * size] += third * value;
          lower[at + 3 * size] += fourth * value;
        }
      }
    }
  }

  private addLinear({ name, values }: NumericFeature, slot: number, model?: Block): void {
    const { centre, scale } = model?.kind === "linear" ? model : typicalSize(values);
    const { values: entries, columns, width, size } = this;
    let reach = 0;
    for (let row = 0; row < values.length; row++) {
      const entry = (values[row] - centre) / scale;
      entries[row * width + slot] = entry;
      columns[row * width + slot] = size;
      if (Math.abs(entry) > reach) reach = Math.abs(entry);
    }
    this.addBlock(
      { kind: "linear", name, first: this.size, size: 1, centre, scale },
      [name],
      reach,
    );
  }

  private addCategory({ name, labels, codes }: CategoryFeature, slot: number): void {
    for (let row = 0, at = slot; row < this.rows; row++, at += this.width) {
      this.values[at] = codes[row] === 0 ? 0 : 1;
      this.columns[at] = this.size + codes[row] - 1;
    }
    const names = labels.slice(1).map((label) => `${name}:${label}`);
    this.addBlock({ kind: "category", name, first: this.size, size: names.length }, names, 1);
  }

  /** The first B-spline's weight is held at 0, since together they sum to the constant. */
  private addSmooth({ name, values }: NumericFeature, slot: number, model?: Block): void {
    const map = model?.kind === "smooth" ? model.map : quantileMapOf(values);
    const splines = new Float64Array(SMOOTH_BASIS.size);
    for (let row = 0, at = slot; row < this.rows; row++, at += this.width) {
      const level = quantileOf(map, values[row]);
      const first = SMOOTH_BASIS.intervalOf(level);
      SMOOTH_BASIS.values(level, splines)[0] = 0;
      for (let k = 0; k < SPLINES_IN_ROW; k++) {
        this.values[at + k] = splines[first + k];
        this.columns[at + k] = this.size + first + k - 1;
      }
    }
    const names = range(SMOOTH_BASIS.size - 1).map(() => name);
    this.addBlock({ kind: "smooth", name, first: this.size, size: names.length, map }, names, 1);
  }

  private addBlock(block: Block, names: string[], reach: number): void {
    this.blocks.push(block);
    this.names.push(...names);
    this.reach.push(...names.map(() => reach));
  }
}

function typicalSize(values: Float64Array): { centre: number; scale: number } {
  const count = Math.min(values.length, SCALE_SAMPLE);
  const sample = range(count).map((index) => values[Math.floor((index * values.length) / count)]);
  const centre = median(sample);
  const distance = (value: number): number => Math.abs(value - centre);
  return { centre, scale: median(sample.map(distance)) || mean(values.map(distance)) || 1 };
}
