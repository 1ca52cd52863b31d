import { describe, expect, test } from "vitest";
import { call, nonEmpty, refusal, result, statisticsOf } from "../../support/calls";
import { daysAfter, line } from "../../support/made-up-bonds";
import {
  DISCOUNT,
  TRUTH,
  discountOf,
  literalFit,
  marketWithWeakIssuers,
  tsudaMarket,
} from "../../support/tsuda-market";

const EXACT = tsudaMarket();
const NOISY = tsudaMarket({ noise: 0.03 });

const isGovernment = ({ rating }) => rating === "GOV";
const fit = (bonds, options) => result("DOWNGRADE_FIT", { bonds, options });
const estimatesOf = (model) =>
  Object.fromEntries(result("COEFFICIENTS", { model }).map((row) => [row.term, row.estimate]));
const warningsOf = (name, bonds, options) => call(name, { bonds, options }).warnings.join("\n");

function expectTruth(model, truth, delta) {
  const [estimates, statistics] = [estimatesOf(model), statisticsOf(model)];
  delta.forEach((value, k) => expect(estimates[`delta${k + 1}`]).toBeWithin(1e-9, value));
  for (const [rating, { recovery, ...industries }] of Object.entries(truth)) {
    expect(statistics[`recovery:${rating}`]).toBe(recovery);
    for (const [industry, zeta] of Object.entries(industries)) {
      zeta.forEach((value, k) =>
        expect(estimates[`zeta${k + 1}:${rating}:${industry}`]).toBeWithin(1e-9, value),
      );
    }
  }
}

describe("prices without noise", () => {
  test("give back the true polynomials and recoveries", () => {
    expectTruth(fit(EXACT), TRUTH, DISCOUNT.delta);
  });

  test("do so under negative rates, where the likelihood chooses alpha", () => {
    const discount = { alpha: 0.4, delta: [0.02, 0.01, -0.05] };
    const model = fit(tsudaMarket({ discount }));
    expect(statisticsOf(model).alpha).toBe(0.4);
    expectTruth(model, TRUTH, discount.delta);
    expect(result("RATE_CURVE", { source: model, tenors: 1 })[0].zeroRate).toBeLessThan(0);
  });

  test("give AIC the true degrees", () => {
    const truth = {
      A: { recovery: 0.5, Foods: [0.01] },
      BBB: { recovery: 0.2, Foods: [0.02, -0.002, 0.0002] },
    };
    const discount = { alpha: 0.1, delta: [-0.35, -0.2] };
    const bonds = tsudaMarket({ truth, discount });
    const model = fit(bonds, "degree=aic; discountDegree=aic; rhoA=0; rhoB=0.5");
    expect(statisticsOf(model)).toMatchObject({
      discountDegree: 2,
      "degree:A": 1,
      "degree:BBB": 3,
    });
    expectTruth(model, truth, discount.delta);
  });
});

test("alpha is the smallest that keeps the discount function at or below 1", () => {
  // Rates that start at zero and rise steeply: a slow cubic overshoots 1 at the short end.
  const bonds = tsudaMarket({ discount: { alpha: 0.5, delta: [-0.002, 0, -0.15] } });
  const highestAt = (alpha) => {
    const tenors = Array.from({ length: 999 }, (_, i) => (i + 1) / 100);
    const curve = result("RATE_CURVE", { source: fit(bonds, { alpha, recovery: 0 }), tenors });
    return Math.max(...curve.map(({ discount }) => discount));
  };
  const { alpha } = statisticsOf(fit(bonds));
  expect(alpha).toBeGreaterThan(0.1);
  expect(highestAt(alpha)).toBeLessThanOrEqual(1);
  for (let tenths = 1; tenths / 10 < alpha; tenths++) {
    expect(highestAt(tenths / 10)).toBeGreaterThan(1);
  }
});

describe("beside the formulas written out literally", () => {
  const own = NOISY.filter(({ rating, industry }) => rating === "BBB" && industry === "Steel");
  const bonds = [...EXACT.filter(isGovernment), ...own];
  const literal = (settings) => literalFit(own, discountOf(DISCOUNT), settings);

  test("estimates, standard errors, bands and likelihood agree", () => {
    const settings = { recovery: 0.4, rhoA: 0.6, rhoB: 0.3 };
    const { zeta, covariance, logLikelihood } = literal(settings);
    const model = fit(bonds, settings);

    expect(statisticsOf(model).logLikelihood).toBeWithin(1e-7, logLikelihood);
    const rows = result("COEFFICIENTS", { model }).slice(3);
    nonEmpty(zeta).forEach((value, k) => {
      expect(rows[k].estimate).toBeWithin(1e-10, value);
      expect(rows[k].stdError).toBeWithinRelative(1e-7, Math.sqrt(covariance[k][k]));
    });
    const [{ low, high }] = result("HAZARD_CURVE", { source: model, tenors: 2 });
    const variance = 4 * covariance[0][0] + 16 * covariance[0][1] + 16 * covariance[1][1];
    expect(high - low).toBeWithinRelative(1e-6, 2 * 1.959964 * Math.sqrt(variance));
  });

  test("the search finds the likeliest recovery and rhoA that meet the cap", () => {
    const allowed = [0, 1, 2, 3, 4, 5, 6]
      .flatMap((tenths) => [0, 0.5, 0.999].map((rhoA) => ({ recovery: tenths / 10, rhoA })))
      .map((settings) => ({ ...settings, ...literal({ ...settings, rhoB: 0.3 }) }))
      .filter(({ zeta }) => 10 * zeta[0] + 100 * zeta[1] <= 0.3);
    const [best] = allowed.sort((a, b) => b.logLikelihood - a.logLikelihood);

    const statistics = statisticsOf(fit(bonds, { rhoB: 0.3 }));
    expect(statistics["recovery:BBB"]).toBe(best.recovery);
    expect(statistics.logLikelihood).toBeWithin(1e-3, best.logLikelihood);
  });
});

test.each([
  ["positive", 1, line(0.02, 0.003)],
  ["positive", 2, line(0.045, -0.001)],
  ["negative", 3, line(-0.007, 0.001)],
])("under %s rates, issuers with twice the hazard come first (seed %i)", (_, seed, rates) => {
  const ranks = result("DOWNGRADE_RANK", { bonds: marketWithWeakIssuers(seed, rates) });
  for (const rating of ["A", "BBB"]) {
    const own = ranks.filter((row) => row.rating === rating);
    const scores = own.map(({ score }) => score);
    const outcomes = own.map(({ issuer }) => Number(issuer.startsWith("Weak")));
    expect(own.map(({ rank }) => rank)).toEqual(Array.from({ length: 30 }, (_, i) => i + 1));
    expect(result("ACCURACY_RATIO", { scores, outcomes })).toBeGreaterThan(0.9);
  }
});

describe("industries and ratings", () => {
  const renamed = (names) =>
    EXACT.map((bond, i) => ({ ...bond, industry: names[bond.industry]?.[i % 3] ?? null }));
  const industriesOf = (model) =>
    result("HAZARD_CURVE", { source: model, credit: "A", tenors: 1 }).map(({ credit }) => credit);

  test("with no industry column there is one industry", () => {
    const bonds = JSON.parse(JSON.stringify(EXACT, (k, v) => (k === "industry" ? undefined : v)));
    expect(industriesOf(fit(bonds))).toEqual(["All"]);
    expect(fit(EXACT, "industries=none")).toEqual(fit(bonds));
    expect(fit(renamed({}))).toEqual(fit(bonds));
    expect(refusal("DOWNGRADE_FIT", { bonds, options: "industries=tse" }).column).toBe("industry");
  });

  test("tse folds the exchange's sectors, in either language, and keeps what is not among them", () => {
    const Foods = ["水産・農林業", "食料品", "Fishery, Agriculture & Forestry"];
    const bonds = renamed({ Foods, Steel: ["鉄鋼", "非鉄金属", "Iron and Steel"] });
    const model = fit(bonds, "industries=tse");
    expect(industriesOf(model)).toEqual(["Fishery and foods", "Steel and nonferrous"]);
    expect(estimatesOf(model)["zeta1:A:Steel and nonferrous"]).toBeWithin(1e-9, TRUTH.A.Steel[0]);
    expect(result("BOND_PRICE", { model, bonds }).at(-1).cheapness).toBeWithin(1e-8, 0);

    const withBanks = renamed({ Foods, Steel: ["銀行業", "銀行業", "銀行業"] });
    expect(warningsOf("DOWNGRADE_FIT", withBanks, "industries=tse")).toContain(
      "none of the paper's",
    );
  });

  test("the exchange's 28 other sectors and the railways make the paper's fourteen", () => {
    const sectors =
      `水産・農林業 鉱業 建設業 食料品 繊維製品 パルプ・紙 化学 医薬品 石油・石炭製品 ゴム製品
      ガラス・土石製品 鉄鋼 非鉄金属 金属製品 機械 電気機器 輸送用機器 精密機器 その他製品 陸運業 海運業 空運業
      倉庫・運輸関連業 情報・通信業 卸売業 小売業 不動産業 サービス業 鉄道`.split(/\s+/);
    const curves = Object.fromEntries(sectors.map((sector) => [sector, [0.01, 0]]));
    const bonds = tsudaMarket({ truth: { A: { recovery: 0, ...curves } }, count: 6 });
    const model = fit(bonds, "industries=tse; recovery=0; rhoA=0");
    expect(industriesOf(model)).toHaveLength(14);
    expect(model.warnings).toEqual([]);
  });

  test("of several agencies' ratings the lowest counts", () => {
    const others = { GOV: "GOV", A: "AA-", BBB: "A" };
    const bonds = EXACT.map(({ rating, ...bond }) => ({
      ...bond,
      "R&I": others[rating],
      JCR: rating,
    }));
    expect(fit(bonds)).toEqual(fit(EXACT));
  });

  test("sectors may pool notches by letter", () => {
    const bonds = EXACT.map((bond, i) =>
      isGovernment(bond) ? bond : { ...bond, rating: bond.rating + ["+", "", "-"][i % 3] },
    );
    const model = fit(bonds, "sectors=A,BBB");
    expectTruth(model, TRUTH, DISCOUNT.delta);
    expect(result("BOND_PRICE", { model, bonds }).at(-1).cheapness).toBeWithin(1e-8, 0);
  });
});

test("all that is left out is counted, and unranked issuers are named", () => {
  const extra = (id, changes) => ({ ...NOISY.at(-1), id, issuer: id, ...changes });
  const bonds = [
    ...NOISY,
    extra("Long", { maturity: daysAfter(3650) }),
    extra("Niche", { industry: "Toys" }),
    extra("Junk", { rating: "B" }),
    extra("Lone"),
    extra("Unrated", { rating: null }),
    extra("Vague", { industry: null }),
    extra("Nameless", { issuer: null }),
  ];
  const warnings = warningsOf("DOWNGRADE_RANK", bonds);
  expect(warnings).toContain("1 bond left out with 10 years or more to run: Long");
  expect(warnings).toMatch(/2 industry groups left out .*Toys in BBB \(1 bond\); Steel in B /);
  expect(warnings).toMatch(/1 rating left out .*: B \(1 bond\)/);
  expect(warnings).toMatch(/2 bonds left out: Unrated .*no rating; Vague .*industry is blank/);
  expect(warnings).toMatch(/1 bond with no issuer.*Nameless/);
  expect(warnings).toMatch(/6 issuers not ranked.*Long.*Niche.*Junk.*Lone.*Unrated.*and 1 more/);
});

describe("bad input", () => {
  const NAMES = ["DOWNGRADE_FIT", "LOSS_DEVIATION", "DOWNGRADE_RANK"];
  const crowd = (rating) =>
    Array.from({ length: 801 }, (_, i) => ({ ...NOISY[40 + (i % 12)], id: `X${i}`, rating }));

  test.each(NAMES)("%s names too few government bonds", (name) => {
    expect(refusal(name, { bonds: NOISY.slice(13) }).detail).toMatch(
      /too few government bonds under 10 years: 3 bonds.*needs 4/,
    );
    expect(refusal(name, { bonds: NOISY.slice(16) }).detail).toContain("no government bonds");
  });

  test.each(NAMES)("%s refuses an id with two prices, but not the same terms twice", (name) => {
    expect(refusal(name, { bonds: [...NOISY, { ...NOISY[20], price: 70 }] })).toMatchObject({
      row: 65,
      column: "id",
      detail: expect.stringContaining("also in row 21"),
    });
    const twins = [NOISY[2], NOISY[20]].map((bond) => ({ ...bond, id: `${bond.id} twin` }));
    expect(call(name, { bonds: [...NOISY, ...twins] }).errors).toEqual([]);
  });

  test("where no recovery meets the cap, the one that exceeds it least is taken", () => {
    const { result: model, warnings } = call("DOWNGRADE_FIT", {
      bonds: EXACT,
      options: "cap=0.15",
    });
    expect(statisticsOf(model)).toMatchObject({ "recovery:A": 0.5, "recovery:BBB": 0 });
    expect(warnings).toEqual([expect.stringMatching(/no recovery meets the cap of 0.15.*: BBB /)]);
    const last = result("DOWNGRADE_RANK", { bonds: EXACT, options: "cap=0.15" }).at(-1);
    expect(last.note).toContain("exceeds the cap");
  });

  test.each(NAMES)("%s refuses a rating past the size limit", (name) => {
    expect(refusal(name, { bonds: [...NOISY.slice(0, 16), ...crowd("BB")] })).toMatchObject({
      status: 413,
      detail: expect.stringContaining("800 bonds in one rating of a downgrade fit; BB has 801"),
    });
  });

  test("one rating's failure leaves the others' results whole", () => {
    const bonds = [...NOISY, ...crowd("BB")];
    const options = "columns=rating,issuer,score";
    const { result: rows, errors } = call("DOWNGRADE_RANK", { bonds, options });
    expect(rows).toEqual([
      ...result("DOWNGRADE_RANK", { bonds: NOISY, options }),
      { rating: "BB", issuer: null, score: null },
    ]);
    expect(errors).toEqual([{ argument: "bonds", detail: expect.stringContaining("BB has 801") }]);

    const model = call("DOWNGRADE_FIT", { bonds }).result;
    expect(model.coefficients).toEqual(fit(NOISY).coefficients);
    expect(model.warnings[0]).toContain("BB has 801");
  });

  test("a recovery that does not settle is skipped, or else fails its rating alone", () => {
    const sound = tsudaMarket({ noise: 0.03, count: 30 });
    const bonds = sound.map((bond, i) =>
      bond.rating === "BBB" && i % 3 === 0 ? { ...bond, price: 130 } : bond,
    );
    const options = { rhoA: 0, rhoB: 0.999, cap: 1 };
    expect(warningsOf("DOWNGRADE_FIT", bonds, options)).toMatch(/recoveries skipped.*: BBB /);

    const fixed = { ...options, recovery: 0.9, columns: ["rating", "deviation"] };
    const { result: rows, errors } = call("LOSS_DEVIATION", { bonds, options: fixed });
    const whole = result("LOSS_DEVIATION", { bonds: sound.slice(0, 76), options: fixed });
    expect(rows).toEqual([...whole, { rating: "BBB", deviation: null }]);
    expect(errors[0].detail).toMatch(/^BBB has no fit: .* do not converge at a recovery of 0.9/);
  });

  test("a discount function that is stretched is warned of, and one that reaches zero fails", () => {
    const isLongGovernment = (bond) => isGovernment(bond) && bond.maturity > "2031";
    const short = NOISY.filter((bond) => !isLongGovernment(bond));
    expect(warningsOf("DOWNGRADE_FIT", short)).toContain("far past the last government bond");
    const bonds = NOISY.map((bond) => (isLongGovernment(bond) ? { ...bond, price: 3 } : bond));
    expect(refusal("DOWNGRADE_FIT", { bonds }).detail).toContain("discount function falls to zero");
  });

  test("work past the budget is refused before it starts", () => {
    const bonds = ["AA", "BB", "B", "CCC"].flatMap((rating) =>
      crowd(rating)
        .slice(1)
        .map((bond) => ({ ...bond, id: rating + bond.id })),
    );
    const given = { bonds: [...NOISY, ...bonds], options: "degree=aic" };
    expect(refusal("DOWNGRADE_FIT", given).detail).toContain("60 seconds of work");
  });
});
