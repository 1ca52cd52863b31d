import { expect, test } from "vitest";
import { call, refusal, result } from "../../support/calls";

// Log returns of +a, −a, +a, −a have a sample deviation of a·√(4/3).
const PRICES = [100, 110, 100, 110, 100];
const DAILY = Math.log(1.1) * Math.sqrt(4 / 3);
const YEARLY = expect.toBeWithin(1e-13, DAILY * Math.sqrt(250));

test.each([
  ["a list", PRICES],
  ["a row", [PRICES]],
  [
    "a column under a title and a header",
    [["My prices"], [null], ["Close"], ...PRICES.map((price) => [price])],
  ],
  ["a column with blanks and zeros around it", [null, ...PRICES, 0, ""]],
  [
    "CSV with its dates out of order",
    "date,px\n2025-01-03,100\n2025-01-01,100\n2025-01-05,100\n2025-01-02,110\n2025-01-04,110",
  ],
  ["records", PRICES.map((price) => ({ price }))],
])("reads %s", (_, prices) => {
  expect(call("HIST_VOL", { prices })).toEqual({ result: YEARLY, errors: [], warnings: [] });
});

test("scales by the prices in a year", () => {
  expect(result("HIST_VOL", { prices: PRICES, daysPerYear: 52 })).toBeWithin(
    1e-13,
    DAILY * Math.sqrt(52),
  );
});

test("a bad column spoils only itself", () => {
  const { result: values, errors } = call("HIST_VOL", {
    prices: PRICES.map((price, i) => [price, i === 2 ? -5 : price]),
  });
  expect(values).toEqual([YEARLY, null]);
  expect(errors).toEqual([expect.objectContaining({ argument: "prices", row: 3, column: 2 })]);
});

test("holidays are passed over, and they and a likely split are named", () => {
  const holiday = call("HIST_VOL", { prices: PRICES.toSpliced(2, 0, "#N/A N/A") });
  expect(holiday).toMatchObject({ result: YEARLY, warnings: [expect.stringContaining("row 3")] });
  expect(call("HIST_VOL", { prices: [100, 101, 50, 51] }).warnings[0]).toMatch(/split: row 3/);
});

test.each([
  [[100, 101], "at least 3 prices"],
  ["date,px\n2025-01-01,1\n2025-01-01,2\n2025-01-02,3", "also in row 2"],
  [["abc", "def"], "price must be a number"],
])("%j is refused", (prices, cause) => {
  expect(refusal("HIST_VOL", { prices }).detail).toContain(cause);
});

test("prices whose quotient overflows still give their volatility", () => {
  const swing = 600 * Math.LN10;
  const prices = [1e300, 1e-300, 1e300];
  expect(result("HIST_VOL", { prices, daysPerYear: 2 })).toBeWithinRelative(1e-12, 2 * swing);
});

const DAYS = PRICES.map((price, day) => `2025-01-0${day + 1},${price},${price + 1},${10 ** day}`);

test.each([
  ["one header row", "Date,Close,High,Volume", ["Close", "High", "Volume"]],
  [
    "three header rows",
    "Price,Close,High,Volume\nTicker,ALD,ALD,ALD\nDate,,,",
    ["Close / ALD", "High / ALD", "Volume / ALD"],
  ],
])("a download with %s says which number is which", (_, header, names) => {
  const prices = [header, ...DAYS].join("\n");
  const whole = call("HIST_VOL", { prices });
  expect(whole.result).toEqual([YEARLY, expect.any(Number), expect.any(Number)]);
  expect(whole.warnings).toEqual([
    expect.stringContaining(`${names[2]} is not a price`),
    expect.stringContaining(`in order, those of ${names.join(", ")}`),
  ]);
  expect(call("HIST_VOL", { prices, options: "column=close" })).toEqual({
    result: YEARLY,
    errors: [],
    warnings: [],
  });
  expect(result("HIST_VOL", { prices, options: "header=true" })).toEqual([names, whole.result]);
  expect(refusal("HIST_VOL", { prices, options: "column=Open" }).detail).toContain(
    names.join(", "),
  );
});
