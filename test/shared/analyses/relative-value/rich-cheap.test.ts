import { describe, expect, test } from "vitest";
import { median } from "../../../../shared/numerics/statistics";
import { call, nonEmpty, result } from "../../../support/calls";
import { leftOutGaps } from "../../../support/held-out";
import { SETTLEMENT, cleanPrice, line } from "../../../support/made-up-bonds";
import { EURO_BONDS, hasRealData, sharedRecords } from "../../../support/real-data";
import { issuerMarket } from "../../../support/simulated-markets";

const withIds = (bonds) => bonds.map((bond, i) => ({ id: `B${i}`, ...bond }));
const { bonds: simulated } = issuerMarket(3);

function bondOf(issuer, year, { hazard = 0.02, cheapBy = 0, rating = "BBB" } = {}) {
  const terms = { coupon: 5, maturity: `${year}-06-20`, settlement: SETTLEMENT };
  const market = { rates: line(0.04 + cheapBy), hazard: line(hazard), recovery: 0.4 };
  return { id: `${issuer}-${year}`, issuer, rating, ...terms, price: cleanPrice(terms, market) };
}

test("tells a cheap bond from a cheap issuer", () => {
  const years = [2028, 2030, 2032, 2035];
  const bonds = [
    ...[..."ABCDEFGHIJKLMNOPQRST"].flatMap((name) => years.map((year) => bondOf(name, year))),
    ...years.map((year) => bondOf("Weak", year, { hazard: 0.03 })),
    bondOf("A", 2031, { cheapBy: 0.005 }),
  ];
  const rows = result("RICH_CHEAP", { bonds, rates: 0.04 });
  expect(rows[0].id).toBe("A-2031");
  expect(rows[0].cheapToIssuerBp).toBeWithin(2, 50);
  expect(rows[0].score).toBeGreaterThan(4);
  // A further hazard of 1% at a recovery of 40% is 60 basis points.
  for (const row of nonEmpty(rows.filter(({ issuer }) => issuer === "Weak"))) {
    expect(row.cheapToIssuerBp).toBeWithin(1, 0);
    expect(row.cheapToRatingBp).toBeWithin(5, 60);
  }
});

test("has the gap of BOND_PRICE to the rating, BOND_ANALYTICS's spread, and no government", () => {
  const bonds = withIds(simulated);
  const rows = result("RICH_CHEAP", { bonds });
  const byId = (list) => new Map(list.map((row) => [row.id, row]));
  const unnamed = bonds.map((bond) => ({ ...bond, issuer: null }));
  const priced = byId(
    result("BOND_PRICE", { model: result("HAZARD_FIT", { bonds }), bonds: unnamed }),
  );
  const analytics = byId(result("BOND_ANALYTICS", { bonds }));
  expect(rows).toHaveLength(bonds.filter(({ rating }) => rating !== "GOV").length);
  for (const { id, cheapToRatingBp, oasBp } of rows) {
    expect(cheapToRatingBp).toBeWithin(1e-6, priced.get(id).cheapnessBp);
    expect(oasBp).toBeWithin(1e-6, analytics.get(id).oasBp);
  }
  const gaps = rows.map((row) => row.cheapToIssuerBp);
  expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
});

test("agrees with really leaving bonds out, and its scores are standard", () => {
  const bonds = withIds(simulated);
  expect(median(leftOutGaps(bonds, 10))).toBeLessThan(0.5);
  const scores = result("RICH_CHEAP", { bonds }).map(({ score }) => Math.abs(score));
  // The median size of a standard normal.
  expect(median(scores)).toBeWithin(0.2, 0.674);
});

test("says why a bond has no comparison, and puts it last", () => {
  const bonds = [
    ...withIds(simulated),
    bondOf("Only", 2030),
    { ...bondOf("Failing", 2030), price: 20 },
    ...[2027, 2029, 2031, 2034].map((year) => bondOf("Private", year, { rating: null })),
  ];
  const rows = call("RICH_CHEAP", { bonds }).result;
  expect(rows.slice(-2)).toMatchObject([
    { issuer: "Failing", cheapToIssuerBp: "", note: expect.stringContaining("left it out") },
    { issuer: "Only", cheapToIssuerBp: "", score: "", cheapToRatingBp: expect.any(Number) },
  ]);
  expect(rows.find(({ id }) => id === "Private-2029")).toMatchObject({
    cheapToIssuerBp: expect.any(Number),
    cheapToRatingBp: "",
  });
});

test.each([
  [0.003, "wider than shown"],
  [0.0003, "say too little"],
])("warns where an issuer's two bonds are far apart, among errors of %d", (noise, warning) => {
  const bonds = [
    ...withIds(issuerMarket(3, { noise }).bonds),
    bondOf("Torn", 2030, { hazard: 0.01 }),
    bondOf("Torn", 2031, { hazard: 0.1 }),
  ];
  const torn = result("RICH_CHEAP", { bonds }).filter(({ issuer }) => issuer === "Torn");
  expect(torn.map(({ note }) => note).join()).toContain(warning);
});

describe.skipIf(!hasRealData)("on euro bonds", () => {
  test("TDC is 80 to 274 basis points cheap to its rating", () => {
    const rows = result("RICH_CHEAP", { bonds: sharedRecords(EURO_BONDS) });
    const gaps = rows.filter(({ issuer }) => issuer === "TDC AS").map((row) => row.cheapToRatingBp);
    expect(Math.min(...gaps)).toBeWithin(5, 80);
    expect(Math.max(...gaps)).toBeWithin(5, 274);
  });

  test("the gap to the issuer is that of really leaving the bond out", () => {
    expect(median(leftOutGaps(sharedRecords(EURO_BONDS), 12))).toBeLessThan(0.5);
  });
});

test("gives no gap that would rest on extrapolating two close bonds", () => {
  const unrated = { rating: null };
  const bonds = [
    bondOf("Thin", 2027, unrated),
    bondOf("Thin", 2028, { ...unrated, cheapBy: 5e-4 }),
    bondOf("Thin", 2050, unrated),
  ];
  expect(result("RICH_CHEAP", { bonds, rates: 0.04 }).at(-1)).toMatchObject({
    id: "Thin-2050",
    cheapToIssuerBp: "",
    note: expect.stringContaining("say too little"),
  });
});
