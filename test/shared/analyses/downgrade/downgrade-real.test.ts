import { describe, expect, test } from "vitest";
import { call, refusal, result, statisticsOf } from "../../../support/calls";
import { US_BONDS, hasRealData, sharedRecords, sharedText } from "../../../support/real-data";

describe.skipIf(!hasRealData)("an independent implementation, on US bonds", () => {
  function referenceCase(index) {
    const expected = JSON.parse(sharedText("reference/downgrade.json")).cases[index];
    const bonds = sharedRecords(US_BONDS).filter(
      ({ rating, yieldGap }) =>
        Math.abs(yieldGap) <= 0.25 && ["GOV", expected.rating].includes(rating),
    );
    return { expected, given: { bonds, options: expected.options } };
  }

  function expectAll(rows, key, column, expected, tolerance) {
    expect(rows.map((row) => row[key]).sort()).toEqual(Object.keys(expected).sort());
    for (const row of rows) expect(row[column]).toBeWithin(tolerance, expected[row[key]]);
  }

  test("agrees to 1e-6 with the parameters given", () => {
    const { expected, given } = referenceCase(0);
    const model = result("DOWNGRADE_FIT", given);
    const terms = Object.fromEntries([
      ...expected.discountCoefficients.map((delta, k) => [`delta${k + 1}`, delta]),
      ...Object.entries(expected.zeta).flatMap(([industry, zetas]) =>
        zetas.map((zeta, k) => [`zeta${k + 1}:BBB+:${industry}`, zeta]),
      ),
    ]);
    expectAll(result("COEFFICIENTS", { model }), "term", "estimate", terms, 1e-6);
    expect(statisticsOf(model).logLikelihood).toBeWithin(1e-6, expected.logLikelihood);
    expectAll(result("LOSS_DEVIATION", given), "id", "deviation", expected.deviation, 1e-6);

    // The reference compares every issuer with its industry, even one that is most of it.
    const deviations = result("LOSS_DEVIATION", {
      bonds: given.bonds,
      options: { ...given.options, industries: "none" },
    });
    const ranked = result("DOWNGRADE_RANK", given);
    const pooled = ranked.filter(({ note }) => note.includes("whole rating's curve"));
    const scores = { ...expected.score };
    for (const { issuer } of pooled) {
      const own = deviations.filter((bond) => bond.issuer === issuer);
      scores[issuer] = own.reduce((total, { perYear }) => total + perYear, 0) / own.length;
    }
    expect(pooled.length).toBeLessThan(ranked.length / 4);
    expectAll(ranked, "issuer", "score", scores, 1e-6);
  });

  test("finds the same recovery, and deviations within 0.02, with them searched", () => {
    const { expected, given } = referenceCase(1);
    const statistics = statisticsOf(result("DOWNGRADE_FIT", given));
    expect(statistics["recovery:BBB+"]).toBe(expected.recovery);
    expect(statistics.rhoB).toBeWithin(1e-4, expected.rhoB);
    expect(statistics["rhoA:BBB+"]).toBeWithin(5e-3, expected.rhoA);
    expect(statistics.logLikelihood).toBeWithin(1e-2, expected.logLikelihood);
    expectAll(result("LOSS_DEVIATION", given), "id", "deviation", expected.deviation, 0.02);
  });
});

describe.skipIf(!hasRealData)("four days of US quotes that have no ratings", () => {
  test("are refused as they are, with the cause", () => {
    const { detail } = refusal("LOSS_DEVIATION", { bonds: sharedText("data/us-2024/bonds.csv") });
    expect(detail).toContain("it has no rating");
  });

  test("split alike by quoteDate and by settlement, though each day has two settlements", () => {
    const bonds = sharedRecords("data/us-2024/bonds.csv").map((bond) => ({
      ...bond,
      rating: bond.rating ?? "A",
    }));
    const options = "rhoB=0.5; maxYears=7";
    const byQuote = call("LOSS_DEVIATION", { bonds, options });
    const undated = bonds.map((bond) => ({ ...bond, quoteDate: null }));
    const bySettlement = call("LOSS_DEVIATION", { bonds: undated, options });

    expect(byQuote.errors).toEqual([]);
    expect(new Set(byQuote.result.map(({ date }) => date))).toEqual(
      new Set(["2024-04-01", "2024-04-08", "2024-04-19", "2024-05-03"]),
    );
    const deviations = (reply) => reply.result.map(({ id, deviation }) => [id, deviation]);
    expect(deviations(bySettlement)).toEqual(deviations(byQuote));
  });
});
