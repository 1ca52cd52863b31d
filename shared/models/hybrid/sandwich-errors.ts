import { type Rows, zeroRows } from "../../numerics/matrices";
import { dot } from "../../numerics/statistics";
import type { Classes } from "./panel";
import { type Maximum, addOuterProduct } from "./problem";

/**
 * The sandwich C/(C − 1) · V·(Σ g·g')·V, where g is the gradient of one of the C clusters. Without
 * clusters, each row is one.
 */
export function sandwichCovariance(maximum: Maximum, clusters: Classes | undefined): Rows {
  const { covariance } = maximum;
  const filling = zeroRows(covariance.length);
  let count = 0;
  const addCluster = (gradient: Float64Array): void => {
    addOuterProduct(filling, gradient, 1);
    count++;
  };
  if (clusters) clusterGradients(maximum, clusters).forEach(addCluster);
  else maximum.visitGradients((_, gradient) => addCluster(gradient));

  // Both matrices are symmetric, so a row serves as a column.
  return covariance.map((left) => {
    const half = filling.map((column) => (dot(left, column) * count) / (count - 1));
    return Float64Array.from(covariance, (right) => dot(half, right));
  });
}

function clusterGradients(maximum: Maximum, { labels, codes }: Classes): Rows {
  const gradients = zeroRows(labels.length, maximum.covariance.length);
  maximum.visitGradients((row, gradient) => {
    const total = gradients[codes[row]];
    for (let j = 0; j < total.length; j++) total[j] += gradient[j];
  });
  return gradients;
}
