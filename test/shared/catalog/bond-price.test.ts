import { describe, expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../../shared/catalog/samples/bonds";
import { call, refusal, result } from "../../support/calls";
import { heldOutErrors, isCorporate, isGovernment, plainBullets } from "../../support/held-out";
import { SETTLEMENT, cleanPrice, line, zero } from "../../support/made-up-bonds";
import { EURO_BONDS, US_BONDS, hasRealData } from "../../support/real-data";

const zeroPrice = (rate, hazard, recovery, years = 5) => {
  const risky = Math.exp(-(rate + hazard) * years);
  return 100 * risky + (100 * recovery * hazard * (1 - risky)) / (rate + hazard);
};

describe("on flat curves", () => {
  const model = result("HAZARD_FIT", { bonds: [zero(5, zeroPrice(0.03, 0.02, 0.4))], rates: 0.03 });
  const price = (bond, options) => result("BOND_PRICE", { model, bonds: [bond], options })[0];
  const close = (value) => expect.toBeWithin(1e-8, value);

  test("a bond that was not in the fit gets its clean price, on the model's settlement date", () => {
    const terms = { coupon: 5.25, maturity: "2033-02-11" };
    const expected = cleanPrice(terms, { rates: line(0.03), hazard: line(0.02), recovery: 0.4 });
    expect(price(terms)).toMatchObject({
      modelPrice: close(expected),
      price: null,
      cheapness: null,
      cheapnessBp: null,
    });
  });

  test("every column follows in closed form", () => {
    const modelPrice = zeroPrice(0.03, 0.02, 0.4);
    const row = price(zero(5, 78, { id: "Z", frequency: 1, dayCount: "ACT/365" }));
    // It is due a day before its fifth anniversary, and its first period has 364 days to run.
    const yieldAt = (value) => (100 / value) ** (1 / (4 + 364 / 365)) - 1;
    expect(Object.entries(row)).toEqual(
      Object.entries({
        id: "Z",
        modelPrice: close(modelPrice),
        price: 78,
        cheapness: close(modelPrice - 78),
        cheapnessBp: expect.toBeWithin(1e-6, 1e4 * (yieldAt(78) - yieldAt(modelPrice))),
        recovery: 0.4,
        zSpread: close(-Math.log(0.78) / 5 - 0.03),
        dv01: close(modelPrice - zeroPrice(0.0301, 0.02, 0.4)),
        cs01: close(78 * (1 - Math.exp(-5e-4))),
        jumpToDefault: close(38),
        note: "",
      }),
    );
  });

  test.each([
    ["rateShift=100bp", zeroPrice(0.04, 0.02, 0.4)],
    ["hazardShift=0.01", zeroPrice(0.03, 0.03, 0.4)],
    ["hazardShift=-5%", zeroPrice(0.03, 0, 0.4)],
    ["recovery=0", zeroPrice(0.03, 0.02, 0)],
    ["rateShift=-0.04; hazardShift=0.05; recovery=70%", zeroPrice(-0.01, 0.07, 0.7)],
  ])("what if %s", (options, expected) =>
    expect(price(zero(5, 78), options).modelPrice).toEqual(close(expected)),
  );
});

describe("on a market", () => {
  const model = result("HAZARD_FIT", { bonds: SAMPLE_BONDS });
  const terms = { coupon: 5, maturity: "2030-06-20", settlement: SETTLEMENT };
  const prices = (credits, options) =>
    result("BOND_PRICE", {
      model,
      bonds: credits.map((credit) => ({ ...terms, ...credit })),
      options,
    }).map((row) => row.modelPrice);

  test("an issuer that the fit never saw is priced on its rating, and a known one on its own effect", () => {
    const [plain, unseen, tight, wide, byIssuerAlone] = prices([
      { rating: "BBB" },
      { rating: "Baa2", issuer: "Newcomer" },
      { rating: "BBB", issuer: "Cedar Rail" },
      { rating: "BBB", issuer: "Dogwood Retail" },
      { issuer: "DOGWOOD RETAIL" },
    ]);
    expect([unseen, byIssuerAlone]).toEqual([plain, wide]);
    expect(tight).toBeGreaterThan(plain);
    expect(wide).toBeLessThan(plain);
  });

  test("what if it had another rating, which leaves governments alone", () => {
    const credits = [{ rating: "A" }, { rating: "GOV" }];
    expect(prices(credits, "rating=BB; hazardShift=0")).toEqual(
      prices([{ rating: "BB" }, { rating: "GOV" }]),
    );
    expect(
      refusal("BOND_PRICE", { model, bonds: [terms], options: "rating=CCC" }).detail,
    ).toContain("It has A, BBB, BB");
  });

  test("a bond with no curve spoils only its row", () => {
    const bonds = [{ rating: "AAA" }, { issuer: "Nobody" }, {}, { rating: "A" }].map((credit) => ({
      ...terms,
      ...credit,
    }));
    const reply = call("BOND_PRICE", { model, bonds });
    expect(reply.result.map((row) => row.modelPrice !== null)).toEqual([false, false, false, true]);
    expect(reply.errors.map(({ argument, row }) => `${argument} ${row}`)).toEqual([
      "bonds 1",
      "bonds 2",
      "bonds 3",
    ]);
  });

  test("another settlement date, and conventions taken from the fit, are warned of", () => {
    const annual = result("HAZARD_FIT", { bonds: SAMPLE_BONDS, options: "frequency=1" });
    const { warnings } = call("BOND_PRICE", {
      model: annual,
      bonds: [{ ...terms, rating: "A", settlement: "2026-01-05" }],
    });
    expect(warnings.join()).toMatch(
      /frequency was taken as 1.*settling far from the model's 2025-06-20/,
    );
  });
});

describe.skipIf(!hasRealData)("prices held out of a real market", () => {
  test.each([
    [EURO_BONDS, 1.1, 0.28],
    [US_BONDS, 1.05, 0.35],
  ])("%s: corporates within %d, and %d at the median", (file, rootMeanSquare, median) => {
    const errors = heldOutErrors(plainBullets(file), isCorporate);
    expect(errors.rootMeanSquare).toBeLessThanOrEqual(rootMeanSquare);
    expect(errors.median).toBeLessThanOrEqual(median);
  });

  test.each([EURO_BONDS, US_BONDS])("%s: governments within 0.06 at the median", (file) => {
    expect(heldOutErrors(plainBullets(file), isGovernment).median).toBeLessThanOrEqual(0.06);
  });
});
