import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { kindOf, readFile } from "../../../../shared/engine/table-files";
import { call, refusal, result } from "../../../support/calls";
import { zero } from "../../../support/made-up-bonds";
import { hasRealData, sharedPath } from "../../../support/real-data";

const TENORS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 25, 30, 40];
const flatDay = (date, percent) => `${date},${Array(14).fill(percent)},-`;
const fileOf = (...days) =>
  [
    "国債金利情報,,,,,,,,,,,,,,,(単位 : %)",
    `基準日,${TENORS.map((n) => `${n}年`)}`,
    ...days,
    "※注",
  ].join("\r\n");
const FILE = fileOf(
  flatDay("H31.4.26", -0.15),
  flatDay("R7.6.19", 0.1),
  flatDay("R7.6.20", 0.5),
  flatDay("R7.6.23", 0.9),
);

/** Of a flat semiannual par yield. */
const continuous = (percent) => 2 * Math.log(1 + percent / 200);
const curve = (options, source = FILE) => call("RATE_CURVE", { source, tenors: 5, options });

test.each([
  ["settlement=2025-06-20", 0.5],
  ["quoteDate=2025-06-19", 0.1],
  ["settlement=2019-04-26", -0.15],
])("%s picks a day, whose yields are par yields in percent", (options, percent) => {
  const reply = curve(options);
  expect(reply.result[0].zeroRate).toBeWithin(1e-10, continuous(percent));
  expect(reply.warnings).toEqual([]);
});

test("bonds take the day of their settlement", () => {
  const bond = zero(5, 100 * Math.exp(-5 * (continuous(0.5) + 0.02)), { issuer: "Alder" });
  const given = { source: [bond], tenors: 5, rates: FILE, options: "recovery=0" };
  expect(result("HAZARD_CURVE", given)[0].hazard).toBeWithin(1e-8, 0.02);
});

test("CDS quotes take the option's day", () => {
  const given = {
    source: [{ tenor: 5, spread: 0.01 }],
    tenors: 5,
    options: "quoteDate=2025-06-23",
  };
  const survival = (rates) => result("HAZARD_CURVE", { ...given, rates })[0].survival;
  expect(survival(FILE)).toBeWithin(1e-10, survival(continuous(0.9)));
});

test("a holiday takes the day before, never the nearer day after, and says so", () => {
  const reply = curve("settlement=2025-06-22");
  expect(reply.result[0].zeroRate).toBeWithin(1e-10, continuous(0.5));
  expect(reply.warnings[0]).toContain("those of 2025-06-20 were used");
});

test.each([
  ["", FILE, "Pick one with the option"],
  ["settlement=2025-06-18", FILE, "of 2019-04-26, are over 7 days old"],
  ["settlement=2025-07-01", FILE, "of 2025-06-23, are over 7 days old"],
  ["settlement=2019-04-25", FILE, "it starts on 2019-04-26"],
  ["settlement=2025-06-20", fileOf(flatDay("R7.6.20", 1), flatDay("R7.6.20", 2)), "also in row 3"],
])("a day that is not settled is refused (%#)", (options, source, cause) => {
  expect(refusal("RATE_CURVE", { source, options }).detail).toContain(cause);
});

test("it is never taken for CDS quotes", () => {
  expect(kindOf(FILE)).toBe("rates");
  const source = fileOf(flatDay("R7.6.20", 2));
  expect(refusal("HAZARD_CURVE", { source, rates: 0.01 }).detail).toContain("Give it as rates");
});

describe.skipIf(!hasRealData)("the ministry's own file", () => {
  test.each([
    ["1974-09-24", "S49.9.24"],
    ["2004-07-05", "H16.7.5"],
    ["2019-05-07", "R1.5.7"],
  ])("on %s gives a curve on which its five-year yield is at par", async (day, written) => {
    const source = await readFile(readFileSync(sharedPath("data/jgb-yields/jgbcm.csv")));
    const line = source.split("\r\n").find((row) => row.startsWith(`${written},`));
    const coupon = Number(line.split(",")[5]) / 200;
    const tenors = Array.from({ length: 10 }, (_, i) => (i + 1) / 2);
    const points = result("RATE_CURVE", { source, tenors, options: { settlement: day } });
    const coupons = points.reduce((total, { discount }) => total + coupon * discount, 0);
    expect(coupons + points[9].discount).toBeWithin(1e-9, 1);
  });
});
