import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { logit } from "../../../shared/numerics/logistic";
import { normalQuantile } from "../../../shared/numerics/normal";
import { call, refusal, result, statisticsOf } from "../../support/calls";
import { smallPanel } from "../../support/made-up-panel";

const fit = (panel, options?, macro?) => result("PD_FIT", { panel, options, macro });
const estimates = ({ coefficients }) => coefficients.map(({ estimate }) => estimate);
const near = (values, tolerance = 1e-7) =>
  values.map((value) => expect.toBeWithin(tolerance, value));
const terms = ({ coefficients }) => coefficients.map(({ term }) => term);

const PANEL = smallPanel().map(({ firm, year, x, z, ...row }) => ({
  firm,
  year,
  x,
  z,
  default: row.default,
}));

describe("sampling weights", () => {
  // Every default was kept, and one survivor in ten.
  const CELLS = [
    [0, 1, 12],
    [0, 0, 200],
    [1, 1, 30],
    [1, 0, 100],
  ];
  const SAMPLE = CELLS.flatMap(([x, outcome, count]) =>
    range(count).map(() => ({ x, default: outcome, weight: outcome ? 1 : 10 })),
  );

  test("a two-by-two table gives the weighted log odds, with Woolf's errors", () => {
    const model = fit(SAMPLE);
    expect(estimates(model)).toEqual(
      near([Math.log(12 / 2000), Math.log(30 / 1000 / (12 / 2000))]),
    );
    const variances = [1 / 12 + 1 / 200, 1 / 12 + 1 / 200 + 1 / 30 + 1 / 100];
    expect(model.coefficients.map(({ stdError }) => stdError)).toEqual(
      near(variances.map((variance) => Math.sqrt((variance * 342) / 341))),
    );
    expect(model.warnings).toEqual([
      expect.stringContaining("weight was used as sampling weights"),
    ]);
    expect(fit(SAMPLE, "weight=weight")).toMatchObject({
      warnings: [],
      coefficients: model.coefficients,
    });
  });

  test("a probit gives the weighted rates, and Firth's logit adds half a row to each cell", () => {
    const [safe, risky] = [12 / 2012, 30 / 1030].map(normalQuantile);
    expect(estimates(fit(SAMPLE, "link=probit"))).toEqual(near([safe, risky - safe]));
    const half = 0.5 * (3042 / 342);
    const [intercept] = estimates(fit(SAMPLE, "penalty=firth"));
    expect(intercept).toBeWithin(1e-6, logit((12 + half) / (2012 + 2 * half)));
  });

  const WEIGHTED = smallPanel({ firms: 1200, scoreOf: ({ x }) => -5.5 + x }).map((row) => ({
    ...row,
    w: 1 + (Number(row.firm.slice(1)) % 4),
  }));
  const COPIED = WEIGHTED.flatMap((row) =>
    range(row.w).map((copy) => ({ ...row, firm: `${row.firm}-${copy}` })),
  );

  test.each(["horizons=2", "effects=fixed; group=industry", "testFrom=2006"])(
    "whole weights give the estimates and accuracy of repeated rows, with %s",
    (options) => {
      const weighted = fit(WEIGHTED, `features=x,z; weight=w; ${options}`);
      const copied = fit(COPIED, `features=x,z; ${options}`);
      expect(estimates(weighted)).toEqual(near(estimates(copied)));
      const ratios = ({ statistics }) =>
        statistics.filter(({ name }) => /Ratio$|pseudoR2/.test(name)).map(({ value }) => value);
      expect(ratios(weighted)).toEqual(near(ratios(copied)));
      expect(statisticsOf(weighted)).not.toHaveProperty("chiSquare");
    },
  );

  test("a column headed weight is a feature if features names it, and nothing if excluded", () => {
    const panel = PANEL.map(({ z, ...row }) => ({ ...row, weight: Math.exp(z) }));
    expect(terms(fit(panel, "features=x,weight"))).toEqual(["intercept", "x", "weight"]);
    expect(fit(panel, "exclude=weight")).toEqual(fit(PANEL, "features=x"));
    expect(fit(panel, "effects=random; group=year").warnings[0]).toContain("weight was not used");
  });

  test("a blank, zero or negative weight leaves its row out", () => {
    const bad = [null, 0, -2].map((weight) => ({ x: 1, default: 1, weight }));
    const model = fit([...SAMPLE, ...bad], "weight=weight");
    expect(model.coefficients).toEqual(fit(SAMPLE).coefficients);
    expect(model.warnings[0]).toMatch(/^3 rows left out.*above zero/);
  });

  test.each([
    ["weight=wieght", "Did you mean weight?"],
    ["weight=x; features=x", "another option names it too"],
    ["weight=weight; effects=random; group=x", "cannot be used with a random effect"],
  ])("%s is refused", (options, cause) => {
    expect(refusal("PD_FIT", { panel: SAMPLE, options }).detail).toContain(cause);
  });
});

describe("codes for a missing value", () => {
  const isCoded = (index) => index % 21 === 0;
  const coded = (code) => PANEL.map((row, index) => (isCoded(index) ? { ...row, x: code } : row));
  const CLEAN = PANEL.filter((_, index) => !isCoded(index));

  test.each([-9999, 999, -99.99, "-9999"])("%j is warned of, whatever the transform", (code) => {
    for (const options of ["", "neglog=all", "smooth=x"]) {
      expect(fit(coded(code), options).warnings[0]).toMatch(
        new RegExp(`^x is ${code} in \\d+ rows.*"missing=${code}"`),
      );
    }
  });

  test("the only negative value of a wide column is warned of, but not a 999 among its like", () => {
    const wide = (code) =>
      coded(code).map((row) => ({ ...row, x: row.x === code ? code : 1e5 * row.x ** 2 }));
    expect(fit(wide(-999)).warnings).toHaveLength(1);
    expect(fit(wide(999)).warnings).toEqual([]);
    expect(fit(PANEL.with(0, { ...PANEL[0], x: -9999 })).warnings).toEqual([]);
  });

  test.each([-9999, "-9999.0", "−9999", "unknown"])(
    "missing leaves out the rows with %j",
    (code) => {
      const model = fit(coded(code), "missing=-9999,Unknown");
      expect(model.coefficients).toEqual(fit(CLEAN).coefficients);
      expect(model.format).toBe(1);
      const reply = call("PD_PREDICT", { model, firms: [{ x: code, z: 0 }] });
      expect(reply.result[0]).toMatchObject({
        pd: null,
        note: expect.stringContaining("missing value"),
      });
    },
  );

  test("a code may be in the outcome or a macro series, but a firm keeps its number", () => {
    const panel = PANEL.map((row, index) => (isCoded(index) ? { ...row, default: 99 } : row));
    expect(refusal("PD_FIT", { panel }).detail).toContain('"missing=99"');
    const numbered = panel.map((row) => ({ ...row, firm: Number(row.firm.slice(1)) }));
    expect(estimates(fit(numbered, "missing=99; cluster=firm"))).toEqual(estimates(fit(CLEAN)));

    const macro = range(8, 2001).map((year) => ({
      year,
      gdp: year === 2004 ? -999 : Math.sin(year),
    }));
    const without = PANEL.filter(({ year }) => year !== 2004);
    expect(fit(PANEL, "", macro).warnings[0]).toContain("gdp is -999");
    expect(estimates(fit(PANEL, "missing=-999", macro))).toEqual(
      estimates(fit(without, "", macro)),
    );
  });
});

describe("an error's advice, pasted as it stands, gives a fit", () => {
  const withColumns = (more) => smallPanel().map((row) => ({ ...row, ...more(row) }));
  test.each([
    [withColumns(({ x, z }) => ({ sum: x + z })), "", "exclude=sum"],
    [withColumns(({ x }) => ({ one: 1, twice: 2 * x })), "neglog=one", "exclude=one,twice"],
    [
      withColumns(({ industry }) => ({ sector: industry })),
      "categories=industry,sector",
      "exclude=sector",
    ],
    [withColumns(({ year }) => ({ gdp: year % 3 })), "periodEffects=true", "exclude=gdp"],
    [PANEL.map(({ default: bust, ...row }) => ({ ...row, bust })), "", "outcome=bust"],
  ])("case %#", (panel, options, advice) => {
    expect(refusal("PD_FIT", { panel, options }).detail).toContain(`Set "${advice}"`);
    expect(terms(fit(panel, `${options}; ${advice}`))).toEqual(expect.arrayContaining(["x", "z"]));
  });

  test("exclude takes a macro series, and refuses a name that is no column", () => {
    const macro = range(8, 2001).map((year) => ({ year, gdp: Math.sin(year), oil: year % 3 }));
    expect(terms(fit(PANEL, "exclude=oil,z", macro))).toEqual(["intercept", "x", "gdp"]);
    expect(refusal("PD_FIT", { panel: PANEL, options: "exclude=oill", macro }).detail).toContain(
      "Did you mean oil?",
    );
  });
});

describe("total rows", () => {
  const total = (firm, year, defaults) => ({ firm, year, x: 412, z: -90, default: defaults });
  test.each([
    [[total("Total", null, 131)]],
    [[total("合計", null, 1)]],
    [[total(null, "Grand Total", 131)]],
    [[total("Subtotal", 2001, 17), total("Subtotal", 2002, 1), total("Subtotal", 2003, 0)]],
  ])("%j are passed over", (totals) => {
    const model = fit([...PANEL, ...totals]);
    expect(model.coefficients).toEqual(fit(PANEL).coefficients);
    expect(model.warnings).toEqual([
      expect.stringMatching(`^${totals.length} total rows? passed over`),
    ]);
  });

  test("a firm named Total is a firm, even above a total", () => {
    const panel = PANEL.map((row) => (row.firm === "F1" ? { ...row, firm: "Total" } : row));
    expect(statisticsOf(fit([...panel, total("Total", null, 131)])).count).toBe(PANEL.length);
  });
});
