import { describe, expect, test } from "vitest";
import { downgradeMarket } from "../../../../shared/catalog/samples/downgrade-market";
import { call, nonEmpty, refusal, result } from "../../../support/calls";
import { SETTLEMENT, line } from "../../../support/made-up-bonds";
import { hasRealData } from "../../../support/real-data";
import { accuracyRatioOf, rankedIssuers } from "../../../support/real-downgrades";
import { marketWithWeakIssuers, tsudaMarket } from "../../../support/tsuda-market";

const bonds = marketWithWeakIssuers(1, line(0.03));
const options = "method=market";
const lone = (issuer, price) => ({
  issuer,
  rating: "BBB",
  coupon: 4,
  maturity: "2030-06-15",
  settlement: SETTLEMENT,
  price,
});

describe("the market method", () => {
  test("puts the issuers of twice the hazard first, with the log of their factor as score", () => {
    const rows = result("DOWNGRADE_RANK", { bonds, options });
    expect(rows).toHaveLength(60);
    expect(rows.filter(({ rank }) => rank <= 3).map(({ issuer }) => issuer.slice(0, 4))).toEqual(
      Array(6).fill("Weak"),
    );
    const terms = result("COEFFICIENTS", { model: result("HAZARD_FIT", { bonds }) });
    for (const { issuer, score } of rows) {
      expect(score).toBeWithin(
        1e-12,
        terms.find(({ term }) => term === `issuer:${issuer}`).estimate,
      );
    }
  });

  test("ranks an issuer of one bond, and one priced below recovery first", () => {
    const rows = result("DOWNGRADE_RANK", {
      bonds: [...bonds, lone("Single", 85), lone("Failing", 25)],
      options,
    });
    expect(rows.filter(({ rating }) => rating === "BBB").slice(0, 2)).toMatchObject([
      { rank: 1, issuer: "Failing", note: expect.stringContaining("below recovery") },
      { rank: 2, issuer: "Single", bonds: 1 },
    ]);
  });

  test("takes rates in place of government bonds, which the paper method does not", () => {
    const corporates = bonds.filter(({ rating }) => rating !== "GOV");
    expect(result("DOWNGRADE_RANK", { bonds: corporates, rates: 0.03, options })[0].issuer).toMatch(
      /^Weak/,
    );
    expect(refusal("DOWNGRADE_RANK", { bonds, rates: 0.03 }).detail).toContain("method=market");
  });

  test("reads downgrades from later days, and names an option that it does not use", () => {
    const reply = call("DOWNGRADE_RANK", {
      bonds: downgradeMarket(14),
      options: `${options}; quoteDate=2024-01-15; cap=0.5`,
    });
    expect(reply.result.filter(({ downgraded }) => downgraded === 1)).toMatchObject([
      { issuer: "Made-up Birch", rank: 1 },
    ]);
    expect(reply.warnings.join()).toContain("cap was not used");
  });

  test.skipIf(!hasRealData)("ranks nearly every real issuer, and tells Moody's downgrades", () => {
    const issuers = rankedIssuers("market");
    expect(issuers.length).toBeGreaterThanOrEqual(635);
    expect(accuracyRatioOf(issuers, "score")).toBeGreaterThanOrEqual(0.66);
  });
});

describe("the paper method", () => {
  test("points to the market method when it leaves an issuer out", () => {
    const [first] = result("DOWNGRADE_RANK", {
      bonds: [...bonds, { ...lone("Single", 95), industry: "Foods" }],
    });
    expect(first.note).toContain("method=market");
  });

  test("compares an issuer that is its whole industry with its rating", () => {
    const truth = { A: { recovery: 0.4, Foods: [0.005, 0], Rail: [0.005, 0], Steel: [0.015, 0] } };
    const market = tsudaMarket({ truth, noise: 0.002 }).map((bond) =>
      bond.industry === "Steel" ? { ...bond, issuer: "Monopoly" } : bond,
    );
    const [first, ...others] = result("DOWNGRADE_RANK", { bonds: market, options: "recovery=0.4" });
    expect(first).toMatchObject({
      issuer: "Monopoly",
      note: expect.stringContaining("whole rating's curve"),
    });
    // It loses 0.6 a year more than the others, and is itself a third of the rating.
    expect(first.score).toBeWithin(0.15, 0.4);
    for (const { score } of nonEmpty(others)) expect(score).toBeWithin(0.02, 0);
  });
});
