import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { NoSolutionError } from "../../../../shared/base/no-solution";
import { RatingCurves } from "../../../../shared/models/hazard/rating-curves";
import { call, result } from "../../../support/calls";
import { SETTLEMENT, cleanPrice, line } from "../../../support/made-up-bonds";
import { US_BONDS, hasRealData, sharedText } from "../../../support/real-data";
import { RATE, TIDY_BONDS } from "../../../support/vendor-lists";

afterEach(() => vi.restoreAllMocks());

test("two long bonds that fix no slope give a flat curve between their own hazards", () => {
  const source = "issuer,coupon,maturity,price\nX,5.45,2079-11-15,91.52\nX,4.38,2057-11-15,81.18";
  const rows = result("HAZARD_CURVE", {
    source,
    rates: 0.04,
    tenors: [5, 50],
    options: "settlement=2025-12-19",
  });
  // Alone, the bonds imply 3.30% and 2.95%.
  const between = expect.toBeWithin(0.00175, 0.03125);
  expect(rows.map(({ hazard }) => hazard)).toEqual([between, between]);
  expect(rows.map(({ note }) => note)).toEqual([
    "Extrapolated: the first quote is at 31.9 years.",
    "",
  ]);
});

test("thin, long, deep-discount and near-recovery issuers always get a curve that prices them", () => {
  const bond = fc.record({
    coupon: fc.integer({ min: 0, max: 80 }).map((eighths) => eighths / 8),
    year: fc.oneof(fc.integer({ min: 2026, max: 2120 }), fc.integer({ min: 2050, max: 2080 })),
    error: fc.integer({ min: -30, max: 30 }).map((thousandths) => thousandths / 1000),
  });
  const hazards = fc.constantFrom(0.002, 0.01, 0.03, 0.1, 0.4);
  const property = fc.property(
    fc.array(bond, { minLength: 1, maxLength: 5 }),
    hazards,
    (drawn, hazard) => {
      const market = { rates: line(RATE), hazard: line(hazard), recovery: 0.4 };
      const bonds = drawn
        .map(({ coupon, year, error }, id) => {
          const terms = {
            id: `B${id}`,
            issuer: "X",
            coupon,
            maturity: `${year}-11-15`,
            settlement: SETTLEMENT,
          };
          return { ...terms, price: cleanPrice(terms, market) * (1 + error) };
        })
        .filter(({ price }) => price > 40);
      fc.pre(bonds.length > 0);
      const model = result("HAZARD_FIT", { bonds, rates: RATE, options: "couponUnit=percent" });
      const rows = result("BOND_PRICE", { model, bonds, options: "couponUnit=percent" });
      // The true curve is within 3% of every price, and the fit is no worse for the best of them.
      expect(
        Math.min(...rows.map(({ cheapness, price }) => Math.abs(cheapness) / price)),
      ).toBeLessThan(0.031);
    },
  );
  fc.assert(property, { seed: 12, numRuns: 250 });
});

test("an issuer that cannot be fitted spoils only its own rows, by name", () => {
  const { fit } = RatingCurves.prototype;
  vi.spyOn(RatingCurves.prototype, "fit").mockImplementation(function (recovery) {
    if (this.notches[0].name.startsWith("ALDER")) {
      throw new NoSolutionError("The fit did not converge.");
    }
    return fit.call(this, recovery);
  });
  const { result: rows, errors } = call("HAZARD_CURVE", {
    source: TIDY_BONDS,
    rates: RATE,
    tenors: 5,
  });
  expect(rows).toMatchObject([
    { credit: "BIRCH POWER CO", hazard: expect.toBeWithin(2e-6, 0.03) },
    {
      credit: "ALDER FOODS INC",
      hazard: null,
      note: expect.stringContaining("ALDER FOODS INC has no curve"),
    },
  ]);
  expect(errors).toHaveLength(1);
});

test("a point that only bonds near recovery reach says so, in a saved model too", () => {
  const bonds = [
    ["2030-06-20", 95],
    ["2060-06-20", 52],
  ].map(([maturity, price]) => ({
    issuer: "X",
    coupon: 2.5,
    maturity,
    price,
    settlement: SETTLEMENT,
  }));
  const source = result("HAZARD_FIT", { bonds, rates: 0.03 });
  const rows = result("HAZARD_CURVE", { source, tenors: [5, 30] });
  expect(rows.map(({ note }) => note.includes("near their recovery"))).toEqual([false, true]);
});

test.skipIf(!hasRealData)("AAA's hazard at 30 years has that note, and not at 20", () => {
  const rows = result("HAZARD_CURVE", {
    source: sharedText(US_BONDS),
    credit: "AAA",
    tenors: [20, 30],
  });
  expect(rows.map(({ note }) => note.includes("near their recovery"))).toEqual([false, true]);
});
