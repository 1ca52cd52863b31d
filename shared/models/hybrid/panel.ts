import type { LinkName } from "./links";

/** A number for each row. A smooth one enters as a penalised spline in its quantile. */
export interface NumericFeature {
  kind: "linear" | "smooth";
  name: string;
  values: Float64Array;
}

/** Each row's class, counted from 0. Every class has a row. */
export interface Classes {
  name: string;
  labels: string[];
  codes: Int32Array;
}

/** The first class is the base, and each of the others has a coefficient. */
export interface CategoryFeature extends Classes {
  kind: "category";
}

export type Feature = NumericFeature | CategoryFeature;

/** The rows to fit. */
export interface Panel {
  /** 1 for a default in the next period, or else 0. Both occur, and so in each fixed group. */
  outcomes: Uint8Array;
  /** Sampling weights, above 0 and with a mean of 1. Not with a random effect. */
  weights?: Float64Array;
  features: Feature[];
  groups?: Classes;
  clusters?: Classes;
}

export interface FitSettings {
  link: LinkName;
  effects: "none" | "fixed" | "random";
  /** Gauss–Hermite points for a random effect. */
  quadrature: number;
  penalty: "none" | "firth";
}

/** The rows of each class. */
export function membersOf({ labels, codes }: Classes): Int32Array[] {
  const starts = new Int32Array(labels.length + 1);
  for (const code of codes) starts[code + 1]++;
  for (let code = 0; code < labels.length; code++) starts[code + 1] += starts[code];
  const rows = new Int32Array(codes.length);
  const next = starts.slice();
  codes.forEach((code, row) => (rows[next[code]++] = row));
  return labels.map((_, code) => rows.subarray(starts[code], starts[code + 1]));
}
