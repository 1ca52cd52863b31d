import fc from "fast-check";
import { expect, test } from "vitest";
import { PriceCovariance } from "../../../../shared/models/downgrade/price-covariance";
import { zeroRows } from "../../../../shared/numerics/matrices";
import { doubleSumCovariance } from "../../../support/tsuda-market";

// Whole quarters make bonds share dates, and expected losses may have either sign.
const bondsUpTo = (quarters) =>
  fc.array(
    fc
      .uniqueArray(
        fc.tuple(fc.integer({ min: 1, max: quarters }), fc.integer({ min: -5, max: 105 })),
        {
          minLength: 1,
          selector: ([quarter]) => quarter,
        },
      )
      .map((payments) => payments.sort(([a], [b]) => a - b))
      .map((payments) => ({
        times: payments.map(([quarter]) => quarter / 4),
        amounts: payments.map(([, amount]) => amount),
      })),
    { minLength: 1, maxLength: 6 },
  );

test.each([10, 100])("the covariance equals the literal double sum, out to %i years", (years) => {
  fc.assert(
    fc.property(bondsUpTo(4 * years), fc.constantFrom(0, 0.3, 0.999), (bonds, rho) => {
      const matrix = zeroRows(bonds.length);
      const amounts = Float64Array.from(bonds.flatMap((bond) => bond.amounts));
      new PriceCovariance(bonds).addTo(matrix, amounts, rho);
      doubleSumCovariance(bonds, rho).forEach((row, i) => {
        for (let u = 0; u <= i; u++) {
          expect(matrix[i][u]).toBeWithin(1e-12 * (100 + Math.abs(row[u])), row[u]);
        }
      });
    }),
  );
});
