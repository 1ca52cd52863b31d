import { expect, test } from "vitest";
import { nameOf } from "../../addin/language/columns";
import { formatValue } from "../../addin/language/format";
import { CATALOG } from "../../shared/catalog/catalog";

test("every result column has a header in words", () => {
  const columns = CATALOG.flatMap(({ result }) =>
    Object.keys({ ...result.columns, ...result.columnsOnRequest }),
  );
  expect(columns.filter((column) => nameOf(column) === column)).toEqual([]);
});

test.each([
  [0.00091, "spread", "9.1"],
  [123.45, "oasBp", "123.5"],
  [2, "cheapToIssuerBp", "+2.0"],
  [-0.01, "changeBp", "0.0"],
  [0.126971, "edp", "12.697%"],
  [3e-12, "edp", "3.0e-10%"],
  [-1234567.8, "pnl", "-1,234,568"],
  [-53.049, "ir01", "-53.05"],
  [100, "price", "100.000"],
  [2024, "period", "2024"],
])("%d in the column %s is shown as %s", (value, column, shown) => {
  expect(formatValue(value, column)).toBe(shown);
});
