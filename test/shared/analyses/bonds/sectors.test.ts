import { expect, test } from "vitest";
import { notchesInRange } from "../../../../shared/tables/ratings";
import { call, refusal, result, statisticsOf } from "../../../support/calls";
import { line, madeUpBonds } from "../../../support/made-up-bonds";
import { seededRandom } from "../../../support/random";

const random = seededRandom(5);
const bonds = ["Aa1", "Aa3", "A1", "A2", "A3", "Baa1", "Baa2", "Baa3"].flatMap((rating, rank) =>
  madeUpBonds(
    random,
    6,
    { rating },
    { rates: line(0.02), hazard: line(0.002 * (rank + 1)), recovery: 0.4 },
    1e-4,
  ),
);
const sectors = "Aaa-Aa3,A1-A2,A3-Baa1,Baa2,Baa3";
const fit = (options) => call("HAZARD_FIT", { bonds, rates: 0.02, options });

test.each([
  ["A3-Baa1", "A-,BBB+"],
  ["A--BBB+", "A-,BBB+"],
  ["AA- to A", "AA-,A+,A"],
  ["BB+ – BB-", "BB+,BB,BB-"],
  ["Baa1..A3", "A-,BBB+"],
  ["A-", undefined],
  ["Top-A", undefined],
])("the range %s is %s", (text, notches) => {
  expect(notchesInRange(text)?.join()).toBe(notches);
});

test.each(["market", "paper"])("five groups of notches take their own bonds under %s", (method) => {
  const { result: model, warnings } = fit({ sectors, method });
  const statistics = statisticsOf(model);
  expect(sectors.split(",").map((name) => statistics[`count:${name}`])).toEqual([12, 12, 12, 6, 6]);
  expect(warnings.join()).not.toContain("pooled");
  expect(result("HAZARD_CURVE", { source: model, credit: "BBB+", tenors: 5 })).toMatchObject([
    { rating: "A3-Baa1" },
  ]);
});

test("a range's default rate is the mean of its notches'", () => {
  const statistics = statisticsOf(fit({ sectors, method: "paper" }).result);
  expect(statistics["defaultRate:A3-Baa1"]).toBeWithin(1e-12, (0.00075 + 0.0028) / 2);
});

test("a notch that falls into another notch's sector is warned of, but not one in its letter grade", () => {
  expect(fit({ sectors: "Aa,A2,A3,Baa2,Baa3" }).warnings.join()).toContain(
    "Baa1 is in none of the sectors, so it was pooled with Baa2",
  );
  expect(fit({ sectors: "AA,A,BBB" }).warnings.join()).not.toContain("pooled");
});

test("ranges that overlap are refused", () => {
  expect(
    refusal("HAZARD_FIT", { bonds, rates: 0.02, options: "sectors=AAA-A3,A3-Baa3" }).detail,
  ).toContain("overlap");
});
