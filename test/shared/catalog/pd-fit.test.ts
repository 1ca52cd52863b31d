import { describe, expect, test } from "vitest";
import { distinct, groupBy, range } from "../../../shared/base/collections";
import { logit } from "../../../shared/numerics/logistic";
import { normalDensity, normalQuantile } from "../../../shared/numerics/normal";
import { sum } from "../../../shared/numerics/statistics";
import { call, nonEmpty, result, statisticsOf } from "../../support/calls";
import { CDFS, PAPER_TRUTH, paperSizedPanel, smallPanel } from "../../support/made-up-panel";
import { seededRandom } from "../../support/random";

const LINKS = ["logit", "probit"];
const PANEL = smallPanel();

const fit = (panel, options) => result("PD_FIT", { panel, options });
const termsOf = (model) =>
  Object.fromEntries(result("COEFFICIENTS", { model }).map((row) => [row.term, row]));

/** Survivors and defaults at x = 0, then at x = 1. */
function twoByTwo(counts) {
  return counts.flatMap((count, cell) =>
    range(count).map(() => ({ x: cell >> 1, default: cell & 1 })),
  );
}

/** Each coordinate's slope of a function, by central differences. */
function slopesAt(evaluate, point) {
  const moved = (i, step) => evaluate(point.map((value, j) => (i === j ? value + step : value)));
  return point.map((_, i) => (moved(i, 1e-5) - moved(i, -1e-5)) / 2e-5);
}

describe("closed forms", () => {
  test("a two-by-two table gives the log odds ratio, Woolf's error, and its statistics", () => {
    const model = fit(twoByTwo([90, 10, 30, 20]));
    const { intercept, x } = termsOf(model);
    expect(intercept.estimate).toBeWithin(1e-8, logit(0.1));
    expect(x.estimate).toBeWithin(1e-8, Math.log(6));
    expect(x.stdError).toBeWithin(1e-8, Math.sqrt(1 / 90 + 1 / 10 + 1 / 30 + 1 / 20));

    const fitted =
      90 * Math.log(0.9) + 10 * Math.log(0.1) + 30 * Math.log(0.6) + 20 * Math.log(0.4);
    const constant = 120 * Math.log(0.8) + 30 * Math.log(0.2);
    const auc = (20 * 90 + (20 * 30 + 10 * 90) / 2) / (30 * 120);
    const expected = {
      count: 150,
      events: 30,
      logLikelihood: fitted,
      nullLogLikelihood: constant,
      pseudoR2: 1 - fitted / constant,
      chiSquare: 2 * (fitted - constant),
      degreesOfFreedom: 1,
      auc,
      accuracyRatio: 2 * auc - 1,
    };
    const statistics = statisticsOf(model);
    for (const [name, value] of Object.entries(expected)) {
      expect(statistics[name], name).toBeWithin(1e-9, value);
    }
  });

  test("the probit gives the difference of normal quantiles", () => {
    const { x } = termsOf(fit(twoByTwo([90, 10, 30, 20]), "link=probit"));
    expect(x.estimate).toBeWithin(1e-8, normalQuantile(0.4) - normalQuantile(0.1));
  });

  test("141 events in 56,934 rows give the paper's null log-likelihood", () => {
    const panel = [["default"], ...range(56_934).map((row) => [Number(row < 141)])];
    expect(statisticsOf(fit(panel)).nullLogLikelihood).toBeWithin(0.05, -987.0);
  });

  test("Firth's logit adds a half to each cell, even an empty one", () => {
    const { x } = termsOf(fit(twoByTwo([12, 0, 3, 7]), "penalty=firth"));
    expect(x.estimate).toBeWithin(1e-6, Math.log((7.5 / 3.5) * (12.5 / 0.5)));
  });

  test("Firth's probit maximises each cell's likelihood times Jeffreys' prior", () => {
    const { intercept, x } = termsOf(fit(twoByTwo([12, 0, 3, 7]), "penalty=firth; link=probit"));
    const cell = (survivors, defaults, score) => {
      const p = CDFS.probit(score);
      return (
        (survivors - 0.5) * Math.log(1 - p) +
        (defaults - 0.5) * Math.log(p) +
        Math.log(normalDensity(score))
      );
    };
    const penalised = ([a, b]) => cell(12, 0, a) + cell(3, 7, a + b);
    for (const slope of nonEmpty(slopesAt(penalised, [intercept.estimate, x.estimate]))) {
      expect(slope).toBeWithin(1e-6, 0);
    }
  });

  test("the clustered error of a constant is that of a ratio estimator", () => {
    const panel = PANEL.map((row) => ({ firm: row.firm, default: row.default }));
    const rate = sum(panel.map((row) => row.default)) / panel.length;
    const firms = [...groupBy(panel, ({ firm }) => firm).values()];
    const squares = sum(firms.map((rows) => sum(rows.map((row) => row.default - rate)) ** 2));
    const expected =
      Math.sqrt((squares * firms.length) / (firms.length - 1)) / (panel.length * rate * (1 - rate));
    expect(termsOf(fit(panel, "cluster=firm")).intercept.stdError).toBeWithinRelative(
      1e-7,
      expected,
    );
  });

  test("copying every row within its cluster leaves clustered errors as they were", () => {
    const [single, double] = [PANEL, [...PANEL, ...PANEL]].map((panel) =>
      termsOf(fit(panel, "features=x,z; cluster=firm")),
    );
    expect(double.x.stdError).toBeWithinRelative(1e-7, single.x.stdError);
  });
});

describe.each(LINKS)("a %s panel of the paper's size, with a raw distance to default", (link) => {
  const panel = paperSizedPanel(link);

  test.each([{}, link === "logit" ? { effects: "random" } : { penalty: "firth" }])(
    "gives back its true coefficients within three standard errors, with %j",
    (options) => {
      expect(panel.some(({ dd }) => dd > 1e6)).toBe(true);
      const terms = termsOf(fit(panel, { link, ...options }));
      for (const [name, truth] of Object.entries(PAPER_TRUTH[link])) {
        expect(terms[name].estimate, name).toBeWithin(3 * terms[name].stdError, truth);
      }
    },
  );

  test("has fixed firm effects only where a firm both survives and defaults", () => {
    const model = fit(panel, { link, effects: "fixed" });
    const firms = [...groupBy(panel, ({ firm }) => firm).values()];
    const kept = firms.filter((rows) => rows.length > 1 && rows.at(-1).default === 1).flat();
    expect(statisticsOf(model).count).toBe(kept.length);
    expect(model.warnings[0]).toContain(`${panel.length - kept.length} rows dropped`);
    expect(termsOf(model).dd.estimate).toBeLessThan(0);
  });
});

test("among many rows, one survivor far on the risky side is fitted wherever it stands", () => {
  const rows = paperSizedPanel("logit").slice(0, 20_000);
  const outlier = { ...rows[0], firm: "Wild", dd: -1e6, default: 0 };
  const [first, second] = [0, 1].map((index) => termsOf(fit(rows.toSpliced(index, 0, outlier))));
  expect(second.roa.estimate).toBeWithin(1e-7, first.roa.estimate);
  expect(second.dd.estimate).toBeWithinRelative(1e-6, first.dd.estimate);
});

describe.each(LINKS)("effects in a %s", (link) => {
  test.each([{}, { cluster: "firm" }, { penalty: "firth" }])(
    "fixed effects are a dummy for each group, with %j",
    (more) => {
      const options = { link, features: "x,z", ...more };
      const models = [
        { effects: "fixed", group: "year" },
        { categories: "year" },
        { periodEffects: true },
      ].map((way) => fit(PANEL, { ...options, ...way }));
      const [fixed, ...others] = models.map((model) => ({
        ...termsOf(model),
        ...statisticsOf(model),
        pd: result("PD_PREDICT", { model, firms: PANEL.slice(0, 3) }).at(-1).pd,
      }));
      for (const other of nonEmpty(others)) {
        expect(fixed.x.estimate).toBeWithin(1e-6, other.x.estimate);
        expect(fixed.x.stdError).toBeWithin(1e-6, other.x.stdError);
        for (const name of ["logLikelihood", "degreesOfFreedom", "auc", "pd"]) {
          expect(fixed[name], name).toBeWithin(1e-6, other[name]);
        }
      }
    },
  );

  test("a random effect maximises the likelihood integrated on a fine grid", () => {
    const shocks = [-0.9, 0.4, 0, 0.8, -0.3, 0.6, -0.7, 0.2];
    const scoreOf = ({ x, year }) => -1.8 + 0.5 * x + shocks[year - 2001];
    const panel = smallPanel({ firms: 150, link, scoreOf });
    const years = [...groupBy(panel, ({ year }) => year).values()];
    const integrated = ([a, b, deviation]) =>
      sum(
        years.map((rows) => {
          const given = (u) =>
            rows.reduce(
              (p, row) => p * CDFS[link]((2 * row.default - 1) * (a + b * row.x + deviation * u)),
              1,
            );
          return Math.log(
            sum(range(161, -80).map((k) => 0.1 * normalDensity(k / 10) * given(k / 10))),
          );
        }),
      );

    const model = fit(panel, { link, features: "x", effects: "random", group: "year" });
    const { effectStdDev, logLikelihood } = statisticsOf(model);
    const point = [...model.coefficients.map(({ estimate }) => estimate), effectStdDev];
    expect(effectStdDev).toBeGreaterThan(0.2);
    expect(logLikelihood).toBeWithin(1e-5, integrated(point));
    for (const slope of nonEmpty(slopesAt(integrated, point))) expect(slope).toBeWithin(1e-3, 0);
  });

  test.each(range(4))(
    "30 firms of one to four rows converge, and settle as points rise (%i)",
    (seed) => {
      const { integer, normal, uniform } = seededRandom(seed);
      const panel = range(30).flatMap((group) => {
        const effect = normal();
        return range(integer(1, 4)).map(() => {
          const x = normal();
          return { group, x, default: Number(uniform() < CDFS[link](-0.5 + 0.7 * x + effect)) };
        });
      });
      const [usual, fine, finest] = [15, 30, 100].map((quadrature) => {
        const model = fit(panel, { link, effects: "random", group: "group", quadrature });
        return [termsOf(model).x.estimate, statisticsOf(model).effectStdDev];
      });
      nonEmpty(finest).forEach((value, i) => {
        expect(usual[i]).toBeWithin(0.01, value);
        expect(fine[i]).toBeWithin(1e-3, value);
      });
    },
  );

  test("groups that are copies of each other have a deviation of 0, and say so", () => {
    const copies = range(5).flatMap((group) =>
      twoByTwo([9, 1, 3, 2]).map((row) => ({ ...row, group })),
    );
    const model = fit(copies, { link, effects: "random", group: "group" });
    expect(statisticsOf(model).effectStdDev).toBe(0);
    expect(model.warnings).toEqual([expect.stringContaining("random effect by group is 0")]);
    expect(model.coefficients).toEqual(fit(copies, { link, features: "x" }).coefficients);
  });
});

describe("choosing features and curves", () => {
  test("select=bic keeps the true features, and not noise or a copy", () => {
    const { normal } = seededRandom(9);
    const panel = PANEL.map((row) => ({ ...row, noise: normal(), copy: 2 * row.x }));
    const model = fit(panel, "select=bic; categories=industry");
    expect(model.coefficients).toEqual(fit(PANEL, "features=x,z").coefficients);
    expect(model.warnings).toEqual([expect.stringContaining("x and copy are collinear")]);
  });

  const bowl = ({ x, z }) => -4 + 1.6 * Math.abs(x) - 0.5 * z;
  const curved = smallPanel({ firms: 1200, scoreOf: bowl });

  test("smooth finds a bowl that a straight line misses", () => {
    const model = fit(curved, "features=x,z; smooth=x");
    const firms = [-1.5, -0.7, 0.7, 1.5].map((x) => ({ x, z: 0 }));
    nonEmpty(result("PD_PREDICT", { model, firms })).forEach(({ pd }, i) =>
      expect(logit(pd)).toBeWithin(0.3, bowl(firms[i])),
    );
    const straight = statisticsOf(fit(curved, "features=x,z"));
    expect(statisticsOf(model).accuracyRatio).toBeGreaterThan(straight.accuracyRatio + 0.2);
  });

  test("held-out rows have no say in the model, its smoothing included", () => {
    const options = "features=x,z; smooth=all; select=bic";
    const held = fit(curved, `${options}; trainTo=2004; testFrom=2006`);
    const alone = fit(
      curved.filter(({ year }) => year <= 2004),
      options,
    );
    expect(held.parameters).toEqual(alone.parameters);

    const later = curved.filter(({ year }) => year >= 2006);
    const pds = result("PD_PREDICT", { model: alone, firms: later }).map(({ pd }) => pd);
    const [survivors, defaults] = [0, 1].map((outcome) =>
      pds.filter((_, i) => later[i].default === outcome),
    );
    const wins = sum(defaults.map((a) => sum(survivors.map((b) => Math.sign(a - b)))));
    expect(statisticsOf(held).testAccuracyRatio).toBeWithin(
      1e-9,
      wins / defaults.length / survivors.length,
    );
  });

  test("the units of a feature change its coefficient alone, and cause no warning", () => {
    const plain = termsOf(fit(PANEL, "features=x,z"));
    const rescaled = PANEL.map((row) => ({ ...row, x: 1e13 * row.x + 1e17, z: 1e-12 * row.z }));
    const reply = call("PD_FIT", { panel: rescaled, options: "features=x,z" });
    const { x, z } = termsOf(reply.result);
    expect(reply.warnings).toEqual([]);
    expect(x.estimate * 1e13).toBeWithinRelative(1e-7, plain.x.estimate);
    expect(z.z).toBeWithinRelative(1e-7, plain.z.z);
  });

  test("two features that share one wild outlier are not collinear", () => {
    const outlier = { firm: "Wild", year: 2001, x: -1e9, z: 1e9, default: 0 };
    const { x } = termsOf(fit([...PANEL, outlier], "features=x,z"));
    expect(x.estimate).toBeWithin(1e-6, termsOf(fit(PANEL, "features=x,z")).x.estimate);
  });

  test("the model holds no row's values, and no firm's name", () => {
    const text = JSON.stringify(fit(PANEL, "categories=industry; smooth=z; effects=random"));
    expect(PANEL.filter(({ x }) => text.includes(String(x).slice(0, 12)))).toEqual([]);
    expect(
      distinct(PANEL.map(({ firm }) => firm)).filter((firm) => text.includes(`"${firm}"`)),
    ).toEqual([]);
  });
});
