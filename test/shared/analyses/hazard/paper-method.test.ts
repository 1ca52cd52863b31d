import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { once } from "../../../../shared/base/once";
import { rootMeanSquare } from "../../../../shared/numerics/statistics";
import truth from "../../../reference/simulated-truth.json";
import { call, nonEmpty, refusal, result, statisticsOf } from "../../../support/calls";
import {
  EURO_BONDS,
  US_BONDS,
  hasRealData,
  recordsOf,
  sharedText,
} from "../../../support/real-data";
import { paperMarket } from "../../../support/simulated-markets";

const coefficientsOf = (model) =>
  Object.fromEntries(result("COEFFICIENTS", { model }).map((row) => [row.term, row]));

describe("the simulated market of the paper's size", () => {
  const fitOf = (name) =>
    once(() => {
      const bonds = recordsOf(readFileSync(`test/reference/simulated-${name}.csv`, "utf8"));
      const options = "ratios=cashFlowRatio,equityRatio";
      return { bonds, model: result("HAZARD_FIT", { bonds, options, defaultRates: truth.cases }) };
    });
  const [noisy, quiet] = ["noisy", "quiet"].map(fitOf);

  test.each([
    ["noisy", 0.1, noisy],
    ["quiet", 0.015, quiet],
  ])("%s: model prices are within %d of the true ones", (_, allowed, fit) => {
    const { bonds, model } = fit();
    const prices = result("BOND_PRICE", { model, bonds });
    const errors = prices.map(({ modelPrice }, i) => modelPrice - bonds[i].truePrice);
    expect(rootMeanSquare(errors)).toBeLessThan(allowed);
  });

  test("quiet: the coefficients and five-year recoveries come back", () => {
    const { model } = quiet();
    const terms = coefficientsOf(model);
    expect(terms["hazard:cashFlowRatio"].estimate).toBeWithin(0.02, -0.125);
    expect(terms["hazard:equityRatio"].estimate).toBeWithin(0.02, -0.3);
    for (const [term, value] of [
      ["recovery:cashFlowRatio", 0.04],
      ["recovery:equityRatio", 0.03],
      ["recovery:yearsToMaturity", -0.1],
    ]) {
      expect(terms[term].estimate).toBeWithin(3 * terms[term].stdError, value);
    }
    const curves = result("HAZARD_CURVE", { source: model, tenors: 5 });
    expect(curves.map(({ credit }) => credit)).toEqual(truth.cases.map(({ rating }) => rating));
    nonEmpty(curves).forEach(({ recovery }, j) => {
      expect(recovery).toBeWithin(0.06, truth.cases[j].recoveryAt5Years);
    });
  });

  test("each sector's one-year default probability is its pin", () => {
    nonEmpty(result("HAZARD_CURVE", { source: noisy().model, tenors: 1 })).forEach((row, j) => {
      expect(row.defaultProbability).toBeWithinRelative(1e-10, truth.cases[j].defaultRate);
    });
  });

  test("FIT_STATS has each sector's error variance and mean recovery", () => {
    const { bonds, model } = noisy();
    const statistics = statisticsOf(model);
    const recoveries = result("BOND_PRICE", { model, bonds }).map(({ recovery }) => recovery);
    for (const { rating } of truth.cases) {
      const own = bonds.flatMap((bond, i) => (bond.rating === rating ? [[bond, i]] : []));
      const noise = rootMeanSquare(own.map(([{ price, truePrice }]) => price - truePrice));
      expect(statistics[`errorVariance:${rating}`]).toBeWithinRelative(0.04, noise ** 2);
      const total = own.reduce((sum, [, i]) => sum + recoveries[i], 0);
      expect(statistics[`meanRecovery:${rating}`]).toBeWithin(1e-12, total / own.length);
    }
  });
});

describe("a smaller market", () => {
  const { bonds, defaultRates } = paperMarket(3, { bondsEach: 40, noise: 0.05 });
  const fit = (options = {}, more = {}) =>
    call("HAZARD_FIT", {
      bonds,
      defaultRates,
      options: { ratios: "leverage", ...options },
      ...more,
    });
  const model = once(() => fit().result);
  const probabilities = (source, credit) =>
    result("HAZARD_CURVE", { source, credit }).map((row) => row.defaultProbability);

  test("the estimated smoothing has a lower BIC than fixed ones, and bic sizes no higher", () => {
    const { bic } = statisticsOf(model());
    for (const smoothing of [1e-2, 1e2, 1e8]) {
      expect(statisticsOf(fit({ smoothing }).result).bic).toBeGreaterThan(bic);
    }
    const chosen = statisticsOf(fit({ rateBasis: "bic", hazardBasis: "bic" }).result);
    expect(chosen.bic).toBeLessThanOrEqual(bic);
    const { rateBasis, hazardBasis } = chosen;
    expect(statisticsOf(fit({ rateBasis, hazardBasis }).result).bic).toBe(chosen.bic);
  });

  test.each([
    ["paper", { defaultRates }],
    ["market", { defaultRates: null }],
  ])("%s: a ratio's unit changes its coefficient and nothing else", (_, more) => {
    const scaled = bonds.map((bond) => ({
      ...bond,
      leverage: bond.leverage && 1e4 * bond.leverage,
    }));
    const [plain, large] = [bonds, scaled].map((rows) => fit({}, { ...more, bonds: rows }).result);
    const [before, after] = [plain, large].map((one) => coefficientsOf(one)["hazard:leverage"]);
    expect(1e4 * after.estimate).toBeWithinRelative(1e-6, before.estimate);
    expect(after.z).toBeWithinRelative(1e-6, before.z);
    const expected = probabilities(plain);
    nonEmpty(probabilities(large)).forEach((value, i) =>
      expect(value).toBeWithinRelative(1e-6, expected[i]),
    );
  });

  test("a table of rating and ratios scales the hazard by exp(β·x)", () => {
    const beta = coefficientsOf(model())["hazard:leverage"].estimate;
    const credit = [0, 2].map((leverage) => ({ rating: "BBB", leverage }));
    const [base, levered] = result("HAZARD_CURVE", { source: model(), credit, tenors: 5 });
    expect(levered.hazard / base.hazard).toBeWithinRelative(1e-12, Math.exp(2 * beta));
  });

  test("a fixed recovery needs no pins, and given rates stand in for governments", () => {
    const options = { method: "paper", recovery: 0.5 };
    const { result: fixed } = fit(options, { defaultRates: null, rates: 0.02 });
    expect(statisticsOf(fixed)).not.toHaveProperty("defaultRate:AA");
    expect(result("HAZARD_CURVE", { source: fixed })[0].recovery).toBe(0.5);
    expect(result("RATE_CURVE", { source: fixed })[3].zeroRate).toBeWithin(1e-15, 0.02);
  });

  test("with two sectors each has a recovery of its own", () => {
    const two = bonds.filter(({ rating }) => ["GOV", "A", "BB"].includes(rating));
    const terms = coefficientsOf(fit({}, { bonds: two }).result);
    for (const [term, value] of Object.entries({ A: 0.5, BB: -0.1 })) {
      const { estimate, stdError } = terms[`recoveryLogOdds:${term}`];
      expect(estimate).toBeWithin(3 * stdError, value);
    }
  });

  test("default rates far too low run recovery to its bound, and that is said first", () => {
    const low = defaultRates.map((row) => ({ ...row, defaultRate: row.defaultRate / 4 }));
    const { warnings } = fit({ hazardBasis: 1 }, { defaultRates: low });
    expect(warnings[0]).toMatch(/reached its bound for .*BB \(0\).*recovery=0\.4/);
  });

  test("a default rate of zero is floored, and one out of order is named", () => {
    const odd = defaultRates.with(1, { rating: "A2", defaultRate: 0 });
    const { warnings, result: floored } = fit({}, { defaultRates: odd });
    expect(warnings).toContain("1 default rate raised to the floor of 0.01%: A.");
    expect(warnings).toContain("1 default rate below a better rating's: A.");
    expect(probabilities(floored, "A")[0]).toBeWithinRelative(1e-10, 1e-4);
  });

  test("thin notches are grouped by letter, and read by their notch", () => {
    const split = bonds.map((bond, i) => (i < 5 ? { ...bond, rating: "AA-" } : bond));
    const { warnings, result: grouped } = fit({}, { bonds: split });
    expect(warnings.join()).toMatch(/grouped by letter/);
    const expected = probabilities(model(), "AA");
    nonEmpty(probabilities(grouped, "AA-")).forEach((value, i) =>
      expect(value).toBeWithin(1e-7, expected[i]),
    );
  });

  test.each([
    ["a blank ratio", { leverage: null }, /1 bond left out: row 1: leverage is blank/],
    ["no rating", { rating: null }, /1 bond left out: row 1: it has no rating/],
    ["an unknown rating", { rating: "Q" }, /rating "Q" is on no agency's scale/],
  ])("a bond with %s is left out, and named", (_, change, message) => {
    const reply = fit({}, { bonds: bonds.with(0, { ...bonds[0], ...change }) });
    expect(reply.warnings.join()).toMatch(message);
    expect(probabilities(reply.result)).toEqual(
      probabilities(fit({}, { bonds: bonds.slice(1) }).result),
    );
  });

  test("an empty sector, and a ratio that is never near zero, are warned of", () => {
    const shifted = bonds.map((bond) => ({
      ...bond,
      leverage: bond.leverage && bond.leverage + 5,
    }));
    const { warnings } = fit({ sectors: "AAA,AA,A,BBB,BB" }, { bonds: shifted });
    expect(warnings).toContain("1 sector with no bonds, and so no curve: AAA.");
    expect(warnings.join()).toMatch(/at leverage = 0, which is outside every bond's/);
  });

  const withRatios = bonds.map((bond, i) => ({
    ...bond,
    size: Math.sin(i),
    twice: 2 * bond.leverage - 1,
    blend: bond.leverage + Math.sin(i),
    same: 3,
    grade: bond.rating.length,
  }));
  describe.each(["market", "paper"])("%s refuses", (method) => {
    test.each([
      ["leverage,twice", /twice duplicates leverage, /],
      ["leverage,leverage", /leverage duplicates leverage/],
      ["leverage,size,blend", /blend duplicates leverage and size/],
      ["leverage,same", /same is constant/],
      ["grade", /grade is constant within each rating/],
      ["levrage", /no levrage column\. Did you mean leverage\?/],
    ])("the ratios %s", (ratios, message) => {
      const problem = refusal("HAZARD_FIT", { bonds: withRatios, options: { method, ratios } });
      expect(problem).toMatchObject({ status: 422, detail: expect.stringMatching(message) });
    });
  });

  test.each([
    [{ defaultRates: defaultRates.slice(1) }, /defaultRates has no row for "AA"/],
    [{ defaultRates: [...defaultRates, defaultRates[0]] }, /row 5: rating "AA" is also in row 1/],
    [{ defaultRates: [{ rating: "AA", defaultRate: 1.3 }] }, /Did you mean 1.3%/],
    [{ defaultRates: [{ rating: "AA", defaultRate: null }] }, /defaultRate is blank/],
    [{ options: "method=market" }, /but method is market/],
    [{ options: "issuerEffects=true" }, /no issuerEffects/],
    [{ bonds: bonds.filter(({ rating }) => rating !== "GOV") }, /no government bonds.*Give rates/],
  ])("bad input %# names its cause", (change, message) => {
    expect(refusal("HAZARD_FIT", { bonds, defaultRates, ...change }).detail).toMatch(message);
  });
});

describe.skipIf(!hasRealData)("real prices break the method, and it says so first", () => {
  test.each([
    [EURO_BONDS, null, /reached its bound for BBB \(0\)/],
    [US_BONDS, 0.045, /reached its bound for BB \(0\)/],
    [US_BONDS, null, /Do not rely on these curves or recoveries: .* distorted the risk-free curve/],
  ])("%s, rates %s", (file, rates, message) => {
    const curves = result("HAZARD_CURVE", {
      source: sharedText(file),
      rates,
      options: "method=paper",
    });
    expect(curves[0].note).toMatch(message);
    expect(curves[0].note).toMatch(/recovery=0\.4/);
  });
});
