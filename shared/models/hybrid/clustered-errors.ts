import { type Rows, zeroRows } from "../../numerics/matrices";
import { dot } from "../../numerics/statistics";
import type { Classes } from "./panel";
import { type Maximum, addOuterProduct } from "./problem";

/** The sandwich C/(C − 1) · V·(Σ g·g')·V, where g is the gradient of one of the C clusters. */
export function clusteredCovariance(maximum: Maximum, { labels, codes }: Classes): Rows {
  const { covariance } = maximum;
  const gradients = zeroRows(labels.length, covariance.length);
  maximum.visitGradients((row, gradient) => {
    const total = gradients[codes[row]];
    for (let j = 0; j < total.length; j++) total[j] += gradient[j];
  });

  const sandwich = zeroRows(covariance.length);
  for (const gradient of gradients) {
    const influence = Float64Array.from(covariance, (row) => dot(row, gradient));
    addOuterProduct(sandwich, influence, labels.length / (labels.length - 1));
  }
  return sandwich;
}
