import { EigenvalueDecomposition, Matrix } from "ml-matrix";

export interface QuadratureRule {
  nodes: number[];
  weights: number[];
}

/**
 * The rule for E[f(U)] with U standard normal, exact for polynomials of degree below 2·points.
 *
 * The nodes are the eigenvalues of the Jacobi matrix (Golub and Welsch). A weight is 1/Σ p_k(node)²
 * over the orthonormal polynomials, which keeps its digits where an eigenvector's square would not.
 */
export function gaussHermite(points: number): QuadratureRule {
  const jacobi = Matrix.zeros(points, points);
  for (let k = 1; k < points; k++) {
    jacobi.set(k, k - 1, Math.sqrt(k));
    jacobi.set(k - 1, k, Math.sqrt(k));
  }
  const nodes = new EigenvalueDecomposition(jacobi, { assumeSymmetric: true }).realEigenvalues;
  const weights = nodes.map((node) => {
    let [previous, current, squares] = [0, 1, 1];
    for (let k = 1; k < points; k++) {
      [previous, current] = [
        current,
        (node * current - Math.sqrt(k - 1) * previous) / Math.sqrt(k),
      ];
      squares += current * current;
    }
    return 1 / squares;
  });
  return { nodes, weights };
}
