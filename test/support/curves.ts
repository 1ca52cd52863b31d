import { expect } from "vitest";

/** Holds HAZARD_CURVE's records to: these ratings in order, never falling, and never crossing. */
export function expectOrderedCurves(records, ratings) {
  expect([...new Set(records.map(({ credit }) => credit))]).toEqual(ratings);
  const curves = ratings.map((rating) =>
    records.filter(({ credit }) => credit === rating).map((row) => row.defaultProbability),
  );
  curves.forEach((curve, rating) => {
    curve.forEach((probability, tenor) => {
      expect(probability).toBeGreaterThanOrEqual(curve[tenor - 1] ?? 0);
      expect(probability).toBeGreaterThanOrEqual(curves[rating - 1]?.[tenor] ?? 0);
      expect(probability).toBeLessThanOrEqual(1);
    });
  });
}

export const EURO_RATINGS = ["AAA", "AA+", "AA", "AA-", "A+", "A", "A-", "BBB+", "BBB", "BBB-"];
export const US_RATINGS = [...EURO_RATINGS, "BB+"];
