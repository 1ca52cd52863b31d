import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { Cholesky } from "../../../shared/numerics/cholesky";
import { medianSeconds } from "../measure";
import { brief, figure } from "../report";

/** Eleven ratings of eight weights, as in the US fit. */
const SIZE = 88;
const REPEATS = 50;

/** Whether the numerical kernels written here still earn their place beside the library's. */
export function kernels() {
  const rows = Array.from({ length: SIZE }, (_, i) =>
    Float64Array.from({ length: SIZE }, (_, j) => Math.exp(-Math.abs(i - j) / 5)),
  );
  const matrix = new Matrix(rows);
  const time = (work) => medianSeconds(() => Array.from({ length: REPEATS }, work));
  const library = time(() => new CholeskyDecomposition(matrix).solve(Matrix.eye(SIZE)));
  const ours = time(() => Cholesky.of(rows).inverse());
  figure(
    `Cholesky inverse at ${SIZE} × ${SIZE} is faster than ml-matrix's by`,
    `${brief(library / ours)}×`,
  );
}
