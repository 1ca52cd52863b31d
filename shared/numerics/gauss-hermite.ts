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
  const nodes = Array.from({ length: points }, (_, index) => eigenvalue(points, index));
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

/**
 * The Jacobi matrix has √k beside its diagonal of zeros, so its eigenvalues lie within ±2√points,
 * in opposite pairs. As many lie below x as J − x has negative pivots (Sturm), and bisection on
 * that count finds any one of them to the last bit.
 */
function eigenvalue(points: number, index: number): number {
  const opposite = points - 1 - index;
  if (index === opposite) return 0;
  if (index < opposite) return -eigenvalue(points, opposite);
  let [low, high] = [0, 2 * Math.sqrt(points)];
  for (let x = high / 2; x > low && x < high; x = (low + high) / 2) {
    let [pivot, below] = [1, 0];
    for (let k = 0; k < points; k++) {
      pivot = -x - k / pivot;
      if (pivot < 0) below++;
    }
    if (below > index) high = x;
    else low = x;
  }
  return low;
}
