import { CholeskyDecomposition, Matrix, determinant } from "ml-matrix";
import { expect, test } from "vitest";
import { Cholesky } from "../../../shared/numerics/cholesky";
import { nonEmpty } from "../../support/calls";
import { seededRandom } from "../../support/random";

test.each([1, 3, 4, 5, 8, 11, 14, 33])("a matrix of %i rows solves as ml-matrix's does", (size) => {
  const { normal } = seededRandom(size);
  const root = Matrix.rand(size, size + 3, { random: normal });
  const matrix = root.mmul(root.transpose());
  const right = Array.from({ length: size }, normal);
  const lower = matrix.to2DArray().map((row, i) => Float64Array.from(row).fill(NaN, i + 1));

  const factor = Cholesky.of(lower);

  const expected = new CholeskyDecomposition(matrix).solve(Matrix.columnVector(right));
  nonEmpty(factor.solve(right)).forEach((x, i) => expect(x).toBeWithin(1e-10, expected.get(i, 0)));
  expect(factor.logDeterminant()).toBeWithin(1e-10, Math.log(determinant(matrix)));
});
