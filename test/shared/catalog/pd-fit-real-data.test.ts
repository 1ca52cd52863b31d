import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { once } from "../../../shared/base/once";
import { nonEmpty, result, statisticsOf } from "../../support/calls";
import { hasRealData, sharedRecords, sharedText } from "../../support/real-data";
import { US_OPTIONS, usPanel } from "../../support/us-panel";

const reference = once(() => JSON.parse(sharedText("reference/panel.json")));

const fitUs = (options) =>
  result("PD_FIT", { panel: usPanel(), options: { ...US_OPTIONS, ...options } });

function expectMatch(model, expected, tolerance) {
  const rows = result("COEFFICIENTS", { model });
  expect(rows.map(({ term }) => term)).toEqual(reference().terms);
  rows.forEach(({ term, estimate, stdError }, j) => {
    expect(estimate, term).toBeWithin(tolerance, expected.coefficients[j]);
    expect(stdError, term).toBeWithin(tolerance, expected.standardErrors[j]);
  });
  const statistics = statisticsOf(model);
  for (const name of ["logLikelihood", "nullLogLikelihood", "accuracyRatio", "testAccuracyRatio"]) {
    if (name in expected) expect(statistics[name], name).toBeWithin(tolerance, expected[name]);
  }
  if ("yearSd" in expected) expect(statistics.effectStdDev).toBeWithin(tolerance, expected.yearSd);
}

describe.skipIf(!hasRealData)("the US bankruptcy panel", () => {
  describe.each(["logit", "probit"])("%s", (link) => {
    test("pooled, it matches statsmodels", () => {
      const model = fitUs({ link });
      expect(model.warnings).toEqual([]);
      expectMatch(model, reference().pooled[link], 1e-6);
    });

    test("with later years held out, it matches statsmodels", () => {
      expectMatch(fitUs({ link, trainTo: 2011, testFrom: 2015 }), reference().holdOut[link], 1e-6);
    });

    test("with a random effect by year, it matches glmer on 15 points", () => {
      const expected = reference().glmer.find((fit) => fit.link === link && fit.nAGQ === 15);
      expectMatch(fitUs({ link, effects: "random", group: "year" }), expected, 1e-3);
    });
  });

  test("smooth terms lift the held-out accuracy ratio to 0.82", () => {
    const model = fitUs({ trainTo: 2011, testFrom: 2015, smooth: "all" });
    expect(statisticsOf(model).testAccuracyRatio).toBeGreaterThanOrEqual(0.82);
  });

  test("firm effects run, fixed and random", () => {
    const [fixed, random] = ["fixed", "random"].map((effects) => statisticsOf(fitUs({ effects })));
    expect(fixed.groups).toBe(fixed.events);
    expect(random.count).toBe(reference().rows);
    expect(random.logLikelihood).toBeGreaterThanOrEqual(reference().pooled.logit.logLikelihood);
  });
});

// The columns of the data's SOURCE.md: direct integration, and lme4's exact Laplace fit.
test.skipIf(!hasRealData).each([
  [15, [-1.39923, -0.991404, -1.127819, -1.579471], 0.647518, 0.233511],
  [1, [-1.398532, -0.992316, -1.128664, -1.580316], 0.64227, 0.232473],
])("cbpp, one row for each animal, on %i points", (quadrature, estimates, deviation, stdError) => {
  const panel = sharedRecords("data/cbpp/cbpp.csv").flatMap(({ herd, period, size, incidence }) =>
    range(size).map((animal) => ({ herd, period, default: Number(animal < incidence) })),
  );
  const options = { categories: "period", effects: "random", group: "herd", quadrature };
  const model = result("PD_FIT", { panel, options });
  expect(model.coefficients.map(({ term }) => term)).toEqual([
    "intercept",
    "period:2",
    "period:3",
    "period:4",
  ]);
  nonEmpty(estimates).forEach((value, j) =>
    expect(model.coefficients[j].estimate).toBeWithin(3e-5, value),
  );
  expect(model.coefficients[0].stdError).toBeWithin(3e-5, stdError);
  expect(statisticsOf(model).effectStdDev).toBeWithin(3e-5, deviation);
});
