import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../../shared/files/decode";
import { isoDate } from "../../../shared/market/dates";
import { parseDate } from "../../../shared/tables/dates";
import { parseThirtySeconds, plainDecimal } from "../../../shared/tables/numbers";
import { readQuantity } from "../../../shared/tables/quantities";
import { agencyRating } from "../../../shared/tables/ratings";
import { readTenor } from "../../../shared/tables/tenors";

describe("numbers", () => {
  const read = (text, mark) => readQuantity(text, "x", { percentPast: Infinity }, () => mark);

  test.each([
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1 234,5", 1234.5],
    ["1'234.5", 1234.5],
    ["12,34,567", 1_234_567],
    ["0,125", 0.125],
    ["1.234", 1.234],
    ["１２．５", 12.5],
    [" 5 % ", 0.05],
    ["4,125%", 0.04125],
    ["120bp", 0.012],
    ["−3", -3],
    ["▲3", -3],
    ["3.5-", -3.5],
    ["($1,200.50)", -1200.5],
    ["4 1/4", 4.25],
    ["4¼", 4.25],
    ["1.5E-03", 0.0015],
  ])("%s is %d", (text, value) => expect(read(text)).toBe(value));

  test.each(["abc", "0x10", "1e999", "Infinity", "1,2,3", "1.2.3", "5 5", "--5", "%"])(
    "%s is no number",
    (text) => {
      expect(() => read(text)).toThrow("must be a number");
    },
  );

  test("1,234 needs its decimal mark", () => {
    expect(() => read("1,234")).toThrow("could be 1234 or 1.234");
    expect([read("1,234", "point"), read("1,234", "comma"), read("1.234", "comma")]).toEqual([
      1234, 1.234, 1234,
    ]);
  });

  test("Treasury 32nds", () => {
    expect(["99-16", "99-16+", "100-002", "99-32"].map(parseThirtySeconds)).toEqual([
      99.5,
      99 + 33 / 64,
      100 + 1 / 128,
      undefined,
    ]);
  });
});

describe("dates", () => {
  const context = {
    system: 1900,
    findOrder: () => "dmy",
    isYearLast: () => false,
    onShortYear: () => undefined,
  };
  const read = (cell) => isoDate(parseDate(cell, "maturity", context));

  test.each([
    47_654,
    47_654.75,
    "47654",
    20_300_620,
    "20300620",
    "2030-06-20",
    "2030/6/20",
    "2030.06.20",
    "2030-06-20T00:00:00.000Z",
    "20-Jun-2030",
    "20JUN30",
    "June 20, 2030",
    "20th June 2030",
    "20.06.2030 0:00",
    "2030年6月20日",
    "R12.6.20",
    "令和１２年６月２０日",
  ])("%s is 20 June 2030", (cell) => expect(read(cell)).toBe("2030-06-20"));

  test.each([5, 2030, "2030-02-30", "2030-13-01", "soon", "20-Jux-2030", true, 1e9])(
    "%s is no date",
    (cell) => {
      expect(() => read(cell)).toThrow("maturity must be a date");
    },
  );

  test("three pairs of digits could be in any order", () => {
    expect(() => read("30/06/20")).toThrow("dateOrder");
  });
});

test.each([
  ["6M", 0.5],
  ["10 yr", 10],
  ["3年", 3],
  ["6ヶ月", 0.5],
  ["73D", 0.2],
  ["2.5", 2.5],
])("the tenor %s is %d years", (text, years) => {
  expect(readTenor(text)).toBe(years);
});

test.each([
  ["bbb+", "BBB+"],
  ["ＡＡ－", "AA-"],
  ["Aaa", "AAA"],
  ["Aa3", "AA-"],
  ["Baa2 *-", "BBB"],
  ["Ba1", "BB+"],
  ["Caa1", "CCC+"],
  ["Ca", "CC"],
  ["A+u", "A+"],
  ["BBB- /*+", "BBB-"],
  ["(P)A1", "A+"],
  ["BB+ (Negative)", "BB+"],
  ["A-/Stable", "A-"],
  ["BBB (high)", "BBB+"],
  ["A-/Baa1/NR", "BBB+"],
  ["SD", "D"],
  ["国債", "GOV"],
  ["A-1", undefined],
  ["AAA+", undefined],
  ["Prime", undefined],
])("the rating %s is %s", (text, rating) => expect(agencyRating(text)).toBe(rating));

describe("files", () => {
  test.each([
    ["UTF-8 with a mark", Buffer.from("\ufeff利率,é"), "利率,é"],
    ["UTF-16", Buffer.from("\ufeff利率,é", "utf16le"), "利率,é"],
    ["UTF-16 big-endian with no mark", Buffer.from("coupon,é", "utf16le").swap16(), "coupon,é"],
    ["Shift_JIS", Buffer.from([0x97, 0x98, 0x97, 0xa6]), "利率"],
    ["Windows-1252", Buffer.from("Générale", "latin1"), "Générale"],
  ])("in %s are read", (_, bytes, text) => expect(decodeText(bytes)).toBe(text));
});

test("a plain decimal is read to the last bit, and any other text is left to the full reader", () => {
  const texts = fc.oneof(
    fc.stringMatching(/^-?\d{0,12}\.?\d{0,12}$/),
    fc.string({ unit: fc.constantFrom(..."019.-,e %"), maxLength: 6 }),
  );
  const property = fc.property(texts, (text) => {
    const isPlain = /^-?(\d+\.?\d*|\.\d+)$/.test(text) && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text);
    expect(plainDecimal(text)).toBe(isPlain ? Number(text) : NaN);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
