import { describe, expect, test } from "vitest";
import { call, refusal } from "../../../support/calls";

const HEADER = ["id", "coupon", "maturity", "price", "settlement"];
const ROWS = [
  ["X1", 4.25, "2030-04-03", 99.5, "2025-06-06"],
  ["X2", 5, "2031-06-05", 101.125, "2025-06-06"],
  ["X3", 3.875, "2030-04-25", 97.25, "2025-06-06"],
];

const read = (bonds, options) => call("BOND_YIELD", { bonds, options });
const withColumn = (name, cells) => {
  const index = HEADER.includes(name) ? HEADER.indexOf(name) : HEADER.length;
  return [HEADER, ...ROWS].map((row, i) => row.toSpliced(index, 1, i === 0 ? name : cells[i - 1]));
};
const text = (rows, separator, lineEnd = "\n") =>
  rows.map((row) => row.join(separator)).join(lineEnd);

describe("the same bonds are read the same", () => {
  const expected = read([HEADER, ...ROWS]);

  test.each([
    ["as CSV with Windows line ends", text([HEADER, ...ROWS], ",", "\r\n")],
    ["with tabs", text([HEADER, ...ROWS], "\t")],
    ["with semicolons and decimal commas", text([HEADER, ...ROWS], ";").replaceAll(".", ",")],
    ["with spaces after the commas", text([HEADER, ...ROWS], ", ")],
    ["under Bloomberg's headers", [["ISIN", "Cpn (%)", "Mty", "PX_LAST", "Settle Dt"], ...ROWS]],
    [
      "under Japanese headers",
      [["銘柄コード", "利率（％）", "償還期日", "単価", "受渡日"], ...ROWS],
    ],
    [
      "in another order, with an unused column",
      [HEADER, ...ROWS].map((row) => ["#REF!", ...row.toReversed()]),
    ],
    ["below a title, with blank rows", [["Price"], [], HEADER, [null], ...ROWS, [0, 0, 0, 0, 0]]],
    ["with coupons formatted as percent", withColumn("coupon", [0.0425, 0.05, 0.03875])],
    ["with % written in some coupons", withColumn("coupon", ["4.25%", 5, "3 7/8"])],
    ["with prices in 32nds", withColumn("price", ["99-16", "101-04", "97-08"])],
    ["with the day first", withColumn("maturity", ["03/04/2030", "05/06/2031", "25/04/2030"])],
    ["with the month first", withColumn("maturity", ["04/03/2030", "06/05/2031", "04/25/2030"])],
    ["with conventions spelt out", withColumn("frequency", ["Semi-annual", "S/A", "2"])],
  ])("%s", (_, bonds) => {
    const reply = read(bonds);
    expect(reply.warnings).toEqual([]);
    expect(reply.result).toEqual(expected.result.map((row) => ({ ...row, ...numbersNear(row) })));
  });

  test("with settlement as an option", () => {
    expect(
      read(
        [HEADER, ...ROWS].map((row) => row.slice(0, -1)),
        "settlement=6-Jun-2025",
      ),
    ).toEqual(expected);
  });

  function numbersNear(row) {
    const numbers = Object.entries(row).filter(([, value]) => typeof value === "number");
    return Object.fromEntries(
      numbers.map(([name, value]) => [name, expect.toBeWithin(1e-12, value)]),
    );
  }
});

describe("what is ambiguous is refused, naming the option that settles it", () => {
  test.each([
    ["dateOrder", "dmy", withColumn("maturity", ["03/04/2030", "05/06/2031", "2030-04-25"])],
    ["dateOrder", "dmy", withColumn("maturity", ["03/04/2030", "25/06/2031", "04/25/2030"])],
    ["couponUnit", "percent", withColumn("coupon", [0.1, 0.05, 0.005])],
    ["decimalMark", "comma", withColumn("price", ["99,500", "101,125", "97,250"])],
  ])("%s", (option, value, bonds) => {
    expect(refusal("BOND_YIELD", { bonds })).toMatchObject({
      code: "ambiguous",
      detail: expect.stringContaining(option),
    });
    expect(read(bonds, { [option]: value }).result[0].yield).toBeWithin(0.03, 0.03);
  });
});

test.each([
  [[HEADER.with(3, "Price (issue)"), ...ROWS], "no price column"],
  [[HEADER.with(1, "cuopon"), ...ROWS], "Did you mean cuopon?"],
  [[HEADER.slice(0, -1), ...ROWS], "settlement=2025-06-20"],
  [ROWS, "include the header row"],
  [[HEADER], "no rows"],
  [[[...HEADER, "PRICE"], ...ROWS.map((row) => [...row, 1])], "two different columns"],
  ['id,coupon\n"X1,5\nX2,6', "quotation mark"],
])("a table that cannot be read says why: %#", (bonds, cause) => {
  expect(refusal("BOND_YIELD", { bonds })).toMatchObject({
    argument: "bonds",
    detail: expect.stringContaining(cause),
  });
});

test.each([
  ["price", [99, 0, 97], "price is blank"],
  ["price", [99, -5, 97], "above zero"],
  ["price", [99, "#DIV/0!", 97], "price is #DIV/0!"],
  ["coupon", [4, null, 4], "coupon is blank"],
  ["coupon", [4, 425, 4], "from 0 to 100"],
  ["maturity", [47_000, "2025-06-06", 47_000], "matured"],
  ["maturity", [47_000, "2130-01-01", 47_000], "limit of 100 years"],
  ["frequency", [2, 5, 2], "1, 2, 3, 4, 6 or 12"],
  ["dayCount", ["30/360", "BUS/252", "Act/Act"], "ACT/ACT, 30/360"],
  ["accrued", [null, 25_000, null], "per 100 of face"],
])("a bad %s spoils only its row: %j", (name, cells, cause) => {
  const { result, errors } = read(withColumn(name, cells));
  expect(result.map((row) => row.yield !== null)).toEqual([true, false, true]);
  expect(errors).toEqual([
    { argument: "bonds", row: 3, column: name, detail: expect.stringContaining(cause) },
  ]);
  expect(result[1]).toMatchObject({ id: "X2", note: errors[0].detail });
});

test("a row shifted by a stray comma is not read from the wrong columns", () => {
  const { errors } = read(text([HEADER, ...ROWS], ",").replace("X2", "X2,5"));
  expect(errors).toEqual([
    expect.objectContaining({
      row: 3,
      detail: expect.stringContaining("more cells than the header"),
    }),
  ]);
});

describe("doubts are warnings that name the row", () => {
  test("a coupon in another unit, but not a truly small one", () => {
    const withFourth = (coupon, price) =>
      read([HEADER, ...ROWS, ["X4", coupon, "2030-09-01", price, "2025-06-06"]]);
    expect(withFourth(0.045, 100.2).warnings).toEqual([
      expect.stringMatching(/fraction among percentages: X4 \(row 5\)/),
    ]);
    expect(withFourth(0.125, 80).warnings).toEqual([]);
  });

  test.each([
    ["type", ["Non-callable", "CALLABLE", "At maturity"], "callable but with no call date"],
    ["price", [99, 1011.25, 97], "not be per 100"],
    ["accrued", [null, 2.5, null], "off its schedule"],
    ["frequency", [1, null, 1], "blank frequency"],
  ])("%s %j", (name, cells, trouble) => {
    expect(read(withColumn(name, cells)).warnings).toEqual([
      expect.stringMatching(`^1 bond .*${trouble}.*: X2 \\(row 3\\)\\.$`),
    ]);
  });

  test("dates that Excel converted with day and month swapped", () => {
    expect(
      read(withColumn("maturity", [47_546, "05/06/2031", "25/04/2030"])).warnings[0],
    ).toContain("swapped");
  });
});
