import { expect, test } from "vitest";
import { call, refusal, result, statisticsOf } from "../../../support/calls";
import { zero } from "../../../support/made-up-bonds";
import { EURO_BONDS, US_BONDS, hasRealData, sharedText } from "../../../support/real-data";
import { issuerMarket } from "../../../support/simulated-markets";

const implied = (bonds, more) =>
  call("HAZARD_FIT", { bonds, options: "recovery=implied", ...more });

test.each([0.15, 0.55])("quiet prices give back a recovery of %d, inside its interval", (truth) => {
  const { bonds } = issuerMarket(5, { recovery: truth, noise: 0.3e-4 });
  const model = implied(bonds).result;
  const { recovery, recoveryLow, recoveryHigh } = statisticsOf(model);
  expect(recovery).toBeWithin(0.03, truth);
  expect([recoveryLow < truth, truth < recoveryHigh]).toEqual([true, true]);
  expect(result("COEFFICIENTS", { model })[0]).toMatchObject({
    term: "recovery",
    estimate: recovery,
  });
});

test("unrated issuers share one recovery", () => {
  const { bonds } = issuerMarket(5, { recovery: 0.25, noise: 0.1e-4 });
  const unrated = bonds.map((bond) => (bond.rating === "GOV" ? bond : { ...bond, rating: null }));
  const { recovery, recoveryLow, recoveryHigh } = statisticsOf(implied(unrated).result);
  expect(recovery).toBeWithin(0.1, 0.25);
  expect([recoveryLow < 0.25, 0.25 < recoveryHigh]).toEqual([true, true]);
});

test("noisy prices give a wide interval, a warning, and wider bands than a known recovery", () => {
  const { bonds } = issuerMarket(2, { noise: 25e-4 });
  const { result: model, warnings } = implied(bonds);
  expect(warnings.join()).toMatch(/The prices do not determine recovery well/);
  const fixed = result("HAZARD_FIT", {
    bonds,
    options: { recovery: statisticsOf(model).recovery },
  });
  const [wide, narrow] = [model, fixed].map(
    (source) => result("HAZARD_CURVE", { source, credit: "BB", tenors: 5 })[0],
  );
  expect(wide.defaultProbability).toBeWithin(1e-9, narrow.defaultProbability);
  expect(wide.high - wide.low).toBeGreaterThan(1.2 * (narrow.high - narrow.low));
});

test.each([[[zero(5, 75)]], [[zero(2, 90), zero(5, 75)]]])(
  "prices that any recovery fits are refused, case %#",
  (bonds) => {
    const problem = refusal("HAZARD_FIT", { bonds, rates: 0.03, options: "recovery=implied" });
    expect(problem.detail).toMatch(/do not determine recovery.*Give recovery as a number/);
  },
);

test.skipIf(!hasRealData)(
  "real prices: the US file pins it down, and the euro file does not",
  () => {
    const { recovery, recoveryLow, recoveryHigh } = statisticsOf(
      implied(sharedText(US_BONDS)).result,
    );
    expect(recovery).toBeWithin(0.125, 0.325);
    expect(recoveryHigh - recoveryLow).toBeLessThan(0.2);
    expect(implied(sharedText(EURO_BONDS)).warnings[0]).toMatch(/do not determine recovery well/);
  },
);
