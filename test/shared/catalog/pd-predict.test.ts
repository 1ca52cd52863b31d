import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { modelToRows } from "../../../shared/engine/model-table";
import { sealModel } from "../../../shared/engine/saved-model";
import { writeCsv } from "../../../shared/files/csv-output";
import { logistic } from "../../../shared/numerics/logistic";
import { normalCdf, normalDensity } from "../../../shared/numerics/normal";
import { sum } from "../../../shared/numerics/statistics";
import { call, refusal, result, statisticsOf } from "../../support/calls";
import { smallPanel } from "../../support/made-up-panel";

const PANEL = smallPanel();

const fit = (options, macro) => result("PD_FIT", { panel: PANEL, options, macro });
const estimatesOf = ({ coefficients }) =>
  Object.fromEntries(coefficients.map(({ term, estimate }) => [term, estimate]));
const column = (rows, name) => rows.map((row) => row[name]);

/** A model in format 1, written out, so that a change to the format cannot pass unnoticed. */
function formatOne(parameters) {
  return sealModel({
    model: "hybrid",
    format: 1,
    statistics: [],
    coefficients: [],
    warnings: [],
    parameters: {
      link: "probit",
      intercept: -2,
      terms: [{ kind: "linear", source: sourceOf("x"), range: [-5, 5], slope: 0.5 }],
      random: null,
      periodLength: { size: 12, unit: "months" },
      macroSpacing: null,
      ...parameters,
    },
  });
}

function sourceOf(name, more) {
  return { table: "panel", column: name, lag: 0, growth: false, neglog: false, ...more };
}

describe("NEGLOG and HYBRID_PD", () => {
  test("neglog keeps sign and shape", () => {
    expect(
      result("NEGLOG", {
        x: [
          [1 - Math.E, 0],
          [1e-20, "100%"],
        ],
      }),
    ).toEqual([
      [-1, 0],
      [1e-20, Math.LN2],
    ]);
  });

  test.each([
    [undefined, normalCdf(-2.221 - 0.207 * 2)],
    ["logit", logistic(-4.212 - 0.645 * 2)],
    ["Tokyo", logistic(-3.908 - 0.841 * 2)],
    ["other", logistic(-4.478 - 0.461 * 2)],
  ])("the preset %s is the paper's", (preset, pd) => {
    expect(result("HYBRID_PD", { distanceToDefault: 2, preset })).toBeWithinRelative(1e-14, pd);
  });

  test("a blank spoils its own cell, and an unknown preset the call", () => {
    expect(call("HYBRID_PD", { distanceToDefault: [null, 1e9] }).result).toEqual([null, 0]);
    expect(refusal("HYBRID_PD", { distanceToDefault: 1, preset: "osaka" }).argument).toBe("preset");
  });
});

describe("PD_PREDICT", () => {
  const model = fit("neglog=x; categories=industry");

  test("takes raw columns, and the model as JSON or as CSV", () => {
    const b = estimatesOf(model);
    const firms = [{ Company: "New", Z: 1, X: -3, industry: "retail" }];
    const pd = logistic(b.intercept - Math.log(4) * b.x + b.z + b["industry:Retail"]);
    for (const given of [model, writeCsv(modelToRows(model))]) {
      const [row] = result("PD_PREDICT", { model: given, firms });
      expect(row).toMatchObject({ firm: "New", period: "", note: "" });
      expect(row.pd).toBeWithinRelative(1e-12, pd);
    }
  });

  test.each([
    "features=x,z",
    "features=x,z; smooth=all",
    "categories=industry; periodEffects=true",
  ])("a logit's pds sum to its events, with %s", (options) => {
    const pds = column(result("PD_PREDICT", { model: fit(options), firms: PANEL }), "pd");
    expect(sum(pds)).toBeWithin(1e-5, sum(column(PANEL, "default")));
  });

  test("reads every kind of term in format 1", () => {
    const terms = [
      {
        kind: "linear",
        source: sourceOf("rate", { table: "macro", lag: 1, growth: true }),
        range: [0, 1],
        slope: 2,
      },
      {
        kind: "smooth",
        source: sourceOf("x", { neglog: true }),
        range: [0, 2],
        values: [0, 2],
        quantiles: [0.25, 0.75],
        knots: [0, 1],
        weights: [0, 0, 0, 1],
      },
      { kind: "category", column: "industry", labels: ["A", "B"], effects: [0, 0.3] },
      { kind: "period", column: "period", labels: ["2002", "2003"], effects: [0, -0.1] },
      { kind: "fixed", column: "firm", labels: ["0"], effects: [0.04] },
    ];
    const [{ pd }] = result("PD_PREDICT", {
      model: formatOne({ terms, macroSpacing: 365 }),
      firms: [{ firm: 0, year: 2003, industry: "B", x: Math.E - 1 }],
      macro: "year,rate\n2001,4\n2002,5\n2003,9",
    });
    expect(pd).toBeWithinRelative(1e-12, normalCdf(-2 + 2 * 0.25 + 0.5 ** 3 + 0.3 - 0.1 + 0.04));
  });

  test.each([0.3, 4])("integrates out a random effect of deviation %f", (deviation) => {
    const random = { deviation, scope: "firm" };
    const [{ pd }] = result("PD_PREDICT", { model: formatOne({ random }), firms: [{ x: -5 }] });
    expect(pd).toBeWithinRelative(1e-12, normalCdf(-4.5 / Math.hypot(1, deviation)));
  });

  test("an unseen category or a blank spoils its own row; a row of zeros is a row", () => {
    const firms = [
      ["x", "z", "industry"],
      [0, 0, "Retail"],
      [0, 0, "Airlines"],
      [null, 0, "Retail"],
    ];
    const reply = call("PD_PREDICT", { model, firms });
    expect(column(reply.result, "pd")).toEqual([expect.any(Number), null, null]);
    expect(reply.errors).toMatchObject([
      {
        argument: "firms",
        row: 3,
        column: "industry",
        detail: expect.stringMatching(/"Airlines".*has not seen/),
      },
      { row: 4, column: "x", detail: expect.stringContaining("blank") },
    ]);
    const zeros = result("PD_PREDICT", { model: formatOne(), firms: [["x"], [0], [4]] });
    expect(column(zeros, "pd")).toEqual([normalCdf(-2), 0.5]);
  });

  test("an unseen period takes the last one's intercept, with a warning", () => {
    const firms = [2008, 2030].map((year) => ({ year, x: 1, z: 1 }));
    const reply = call("PD_PREDICT", { model: fit("features=x,z; periodEffects=true"), firms });
    expect(reply.result[1].pd).toBe(reply.result[0].pd);
    expect(reply.warnings).toEqual(["1 period not fitted, and given the intercept of 2008: 2030."]);
  });

  test("fixed firm effects refuse a survivor, and point to random effects", () => {
    const firms = PANEL.filter((row) => row.year === 2008 && row.default === 0).slice(0, 1);
    const reply = call("PD_PREDICT", { model: fit("features=x,z; effects=fixed"), firms });
    expect(reply.result[0]).toMatchObject({
      pd: null,
      note: expect.stringContaining("effects=random"),
    });
  });

  test("a value in another unit is noted, and a missing column refused", () => {
    const [row] = result("PD_PREDICT", { model, firms: [{ x: 0, z: 150, industry: "Banks" }] });
    expect(row.note).toContain("z is 150, far outside");
    expect(refusal("PD_PREDICT", { model, firms: [{ x: 0, industry: "Banks" }] }).detail).toContain(
      "no z column",
    );
  });
});

describe("macro series", () => {
  const index = (month) => 100 + 20 * Math.sin(month / 7);
  const spread = (month) => Math.cos(month / 5);
  /** Months are counted from January 2000. */
  const macroFrom = (first, last = 107) =>
    range(last + 1 - first, first).map((month) => ({
      month: `${2000 + Math.floor(month / 12)}-${(month % 12) + 1}`,
      index: index(month),
      spread: spread(month),
    }));
  const macro = macroFrom(0);
  const options = "features=x; growth=index; lags=index:0,spread:3";
  const joined = PANEL.map((row) => {
    const december = 12 * (row.year - 2000) + 11;
    return {
      ...row,
      index: index(december) / index(december - 12) - 1,
      spread: spread(december - 3),
    };
  });
  const byHand = result("PD_FIT", { panel: joined, options: "features=x,index,spread" });
  const model = fit(options, macro.toReversed());

  test("join at the end of the period, with their lags and growth, to fit and to predict", () => {
    expect(model.warnings).toEqual([]);
    expect(model.coefficients).toEqual(byHand.coefficients);
    expect(result("PD_PREDICT", { model, firms: PANEL.slice(0, 9), macro })).toEqual(
      result("PD_PREDICT", { model: byHand, firms: joined.slice(0, 9) }),
    );
  });

  test("may enter at several lags", () => {
    const terms = Object.keys(estimatesOf(fit("features=x,spread; lags=spread:0,spread:3", macro)));
    expect(terms).toEqual(["intercept", "x", "spread:lag0", "spread:lag3"]);
  });

  test("never come from after a dated period", () => {
    const terms = [
      { kind: "linear", source: sourceOf("gap", { table: "macro" }), range: [0, 9], slope: 1 },
    ];
    const rows = result("PD_PREDICT", {
      model: formatOne({ terms }),
      firms: "date\n2005-06-29\n2005-06-30",
      macro: "quarter,gap\n2005Q1,1\n2005Q2,2",
    });
    expect(column(rows, "pd")).toEqual([normalCdf(-1), 0.5]);
  });

  test("a period before the table starts is named", () => {
    const late = macroFrom(24);
    expect(fit("features=x", late).warnings[0]).toContain(
      "period 2001 is before the macro table starts, in 2002-01",
    );
    const reply = call("PD_PREDICT", {
      model,
      firms: [2002, 2003].map((year) => ({ year, x: 0 })),
      macro: late,
    });
    expect(column(reply.result, "pd")).toEqual([null, expect.any(Number)]);
    expect(reply.errors[0].detail).toContain("before the macro table starts");
  });

  test("a table that ends early, or has a gap under a lag, is warned of", () => {
    for (const short of [macro.slice(0, -2), macro.toSpliced(-2, 1)]) {
      const { warnings } = call("PD_PREDICT", {
        model,
        firms: [{ year: 2008, x: 0 }],
        macro: short,
      });
      expect(warnings).toEqual([expect.stringContaining("older row")]);
    }
  });

  test.each([
    [undefined, "Give the macro table"],
    [macro.filter((_, month) => month % 3 === 2), "frequency that was fitted"],
    [[macro[0], ...macro], "Keep one row for each period"],
  ])("a table that is missing or does not fit is refused (%#)", (given, cause) => {
    expect(refusal("PD_PREDICT", { model, firms: PANEL, macro: given })).toMatchObject({
      argument: "macro",
      detail: expect.stringContaining(cause),
    });
  });
});

describe("PD_TERM", () => {
  const xs = [0, 1, 2];
  const path = xs.map((x, step) => ({ firm: "A", year: 2020 + step, x }));
  const survivalGiven = (effect) =>
    xs.reduce((survival, x) => survival * normalCdf(2 - 0.5 * x - effect), 1);

  test("multiplies survival along each firm's path, in the order of its periods", () => {
    const rows = result("PD_TERM", {
      model: formatOne(),
      path: [path[2], { ...path[0], firm: "B" }, path[0], path[1]],
    });
    expect(rows[0].survival).toBeWithin(1e-14, survivalGiven(0));
    expect(rows[0].cumulative).toBeWithin(1e-14, 1 - survivalGiven(0));
    expect(rows[0].conditional).toBeWithin(1e-14, normalCdf(-1));
    expect(rows[0].marginal).toBeWithin(1e-14, rows[0].cumulative - rows[3].cumulative);
    expect(rows[1].cumulative).toBe(normalCdf(-2));
  });

  test("averages a firm's effect over the product, and a period's over each factor", () => {
    const survivalBy = (scope) =>
      result("PD_TERM", { model: formatOne({ random: { deviation: 0.8, scope } }), path }).at(-1)
        .survival;
    const lasting = sum(
      range(2001, -1000).map((k) => 0.01 * normalDensity(k / 100) * survivalGiven((0.8 * k) / 100)),
    );
    const passing = xs.reduce(
      (survival, x) => survival * normalCdf((2 - 0.5 * x) / Math.hypot(1, 0.8)),
      1,
    );
    expect(survivalBy("firm")).toBeWithin(1e-12, lasting);
    expect(survivalBy("period")).toBeWithin(1e-12, passing);
  });

  test.each([
    ["firm", "firm"],
    ["industry", "firm"],
    ["year", "period"],
    ["industryYear", "period"],
  ])("an effect by %s belongs to the %s", (group, scope) => {
    const panel = PANEL.map((row) => ({ ...row, industryYear: `${row.industry} ${row.year}` }));
    const model = result("PD_FIT", { panel, options: { features: "x", effects: "random", group } });
    expect(statisticsOf(model).effectScope).toBe(scope);
  });

  test("keeps the digits of a very safe firm", () => {
    const rows = result("PD_TERM", {
      model: formatOne({ intercept: -10 }),
      path: [{ x: 0 }, { x: 0 }],
    });
    expect(rows[1].cumulative).toBeWithinRelative(1e-12, 2 * normalCdf(-10));
  });

  test("a bad row spoils what is cumulated after it, for its own firm", () => {
    const broken = [path[0], { ...path[1], x: "#N/A" }, path[2], { ...path[0], firm: "B" }];
    const rows = call("PD_TERM", { model: formatOne(), path: broken }).result;
    expect(column(rows, "cumulative")).toEqual([normalCdf(-2), null, null, normalCdf(-2)]);
    expect(rows[2].note).toContain("depends on row 2");
  });

  test("a period given twice is an error, and a gap or another frequency a warning", () => {
    expect(call("PD_TERM", { model: formatOne(), path: [path[0], path[0]] }).errors).toHaveLength(
      2,
    );
    const noteOf = (steps) => result("PD_TERM", { model: formatOne(), path: steps })[1].note;
    expect(noteOf([path[0], path[2]])).toContain("24 months after");
    expect(noteOf("period,x\n2020Q1,0\n2020Q2,0")).toContain("3 months after");
  });
});
