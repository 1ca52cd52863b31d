import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { call, refusal, result, statisticsOf } from "../../support/calls";
import { smallPanel } from "../../support/made-up-panel";

const PANEL = smallPanel().map(({ firm, year, x, z, default: outcome }) => ({
  firm,
  year,
  x,
  z,
  default: outcome,
}));
const PLAIN = result("PD_FIT", { panel: PANEL });

const withColumns = (more) => PANEL.map((row, i) => ({ ...row, ...more(row, i) }));
const withCell = (index, cell) => withColumns((_, i) => (i === index ? cell : {}));

describe.each(["logit", "probit"])("a %s names the columns", (link) => {
  const detail = (panel, options) => {
    const problem = refusal("PD_FIT", { panel, options: { link, ...options } });
    expect(problem).toMatchObject({ argument: "panel", code: "no-solution" });
    return problem.detail;
  };

  test("of whole separation", () => {
    const panel = withColumns((row) => ({ leak: row.default + row.x / 100 }));
    expect(detail(panel)).toContain("separation by leak:");
    const firth = result("PD_FIT", { panel, options: { link, penalty: "firth" } });
    expect(firth.coefficients.at(-1).estimate).toBeWithin(10, 10);
  });

  test.each([1, 1e-9, 1e9])("of partial separation, in units of %f", (unit) => {
    const panel = withColumns((row, i) => ({ flag: row.default === 1 && i % 7 === 0 ? unit : 0 }));
    expect(detail(panel)).toContain("separation by flag:");
  });

  test("of separation by two together", () => {
    const whole = withColumns((row) => ({ sum: row.x + row.default + row.z ** 2 / 50 }));
    expect(detail(whole)).toContain("separation by x and sum:");
    const partial = withColumns((row, i) => ({ sum: row.x + (i % 7 === 0 ? row.default : 0) }));
    expect(detail(partial)).toContain("separation by x and sum:");
  });

  test.each(["A", "Z"])("of a category with no defaults, %s in order", (safe) => {
    const panel = withColumns((row, i) => ({
      grade: row.default === 0 && i % 9 === 0 ? safe : "MN"[i % 2],
    }));
    expect(detail(panel, { categories: "grade" })).toContain(`all alike in grade ${safe}.`);
  });

  test("of separation within firms, as by age", () => {
    const panel = withColumns(({ year }) => ({ age: year - 2000 }));
    expect(detail(panel, { effects: "fixed" })).toContain("separation within each firm by age:");
  });

  test("of separation by a smooth feature", () => {
    const panel = withColumns((row) => ({ leak: row.default + row.x / 100 }));
    expect(detail(panel, { smooth: "leak" })).toContain("leak");
  });

  test("of a dummy that is only ever 1 where another feature has settled the outcome", () => {
    const extreme = [0, 1].map((outcome) => ({
      firm: outcome,
      year: 2001,
      x: 30 * outcome - 12,
      z: 0,
      default: outcome,
      flag: 1,
    }));
    const grades = [...withColumns(() => ({ flag: 0 })), ...extreme];
    expect(detail(grades, { categories: "flag" })).toMatch(
      /separation by flag:1|flag:1 would not settle/,
    );
  });

  test("of separation hidden by collinearity", () => {
    const text = detail("default,a,b,c\n1,1,0,1\n1,1,0,1\n0,1,2,1\n0,1,1,1");
    expect(text).toContain("a and c are constant");
    expect(text).toContain("separation by b:");
  });

  test("of collinearity", () => {
    const panel = withColumns((row, i) => ({ other: i % 5, total: 1e6 * (row.x - 3 * row.z) + 5 }));
    expect(detail(panel)).toContain("x, z and total are collinear");
  });

  test("that period effects or fixed effects absorb", () => {
    const panel = withColumns(({ year }) => ({ cycle: Math.sin(year) }));
    expect(detail(panel, { periodEffects: true })).toMatch(/^cycle, period:.* are collinear/);
    expect(detail(panel, { effects: "fixed", group: "year" })).toContain(
      "cycle is constant within each year",
    );
  });

  test("of a random effect that separates", () => {
    const panel = range(40).map((row) => ({
      firm: row >> 2,
      x: row % 3,
      default: Number(row < 12),
    }));
    expect(detail(panel, { effects: "random" })).toContain("no finite estimate");
  });
});

describe("outcomes", () => {
  test.each([2, -1, 0.5, "maybe"])("%j is refused", (outcome) => {
    expect(refusal("PD_FIT", { panel: withCell(4, { default: outcome }) })).toMatchObject({
      argument: "panel",
      row: 5,
      column: "default",
      detail: expect.stringContaining("must be 1 for a default"),
    });
  });

  test.each([null, "", "#N/A"])("%j is left out, and is never a survivor", (outcome) => {
    const reply = call("PD_FIT", { panel: withCell(4, { default: outcome }) });
    expect(reply.warnings).toEqual([expect.stringMatching(/^1 row left out: row 5: default is/)]);
    expect(reply.result.coefficients).toEqual(
      result("PD_FIT", { panel: PANEL.toSpliced(4, 1) }).coefficients,
    );
  });

  test("no events are refused", () => {
    expect(refusal("PD_FIT", { panel: withColumns(() => ({ default: 0 })) }).detail).toContain(
      "no events",
    );
  });

  test("rows after a default are left out, wherever they stand", () => {
    const failure = PANEL.find((row) => row.default === 1);
    const reply = call("PD_FIT", {
      panel: [{ ...failure, year: failure.year + 1, default: 0 }, ...PANEL],
    });
    expect(reply.warnings).toEqual([
      expect.stringContaining(`row 1: it comes after the default of ${failure.firm}`),
    ]);
    expect(reply.result.coefficients).toEqual(PLAIN.coefficients);
  });

  test("a firm and period given twice are named", () => {
    expect(call("PD_FIT", { panel: [PANEL[0], ...PANEL] }).warnings).toEqual([
      expect.stringContaining("rows 1 and 2"),
    ]);
  });

  test("a default that lacks a feature is left out, with the bias named", () => {
    const index = PANEL.findIndex((row) => row.default === 1);
    const reply = call("PD_FIT", { panel: withCell(index, { x: null }) });
    expect(statisticsOf(reply.result).count).toBe(PANEL.length - 1);
    expect(reply.warnings).toEqual([
      expect.stringContaining("x is blank"),
      expect.stringContaining("hold 1 default"),
    ]);
  });
});

describe("tables as people keep them", () => {
  test.each([
    [["企業コード", "年度", "倒産"], (year) => `${year}年度`, String],
    [["Company", "Fiscal Year", "Bankrupt"], (year) => `FY${year}`, Boolean],
    [["GVKEY", "Date", "Default flag"], (year) => `31-Mar-${year}`, Number],
    [
      ["Ticker", "Month", "Defaulted"],
      (year) => 100 * year + 3,
      (outcome) => (outcome ? "Yes" : "No"),
    ],
    [["ID", "Quarter", "default"], (year) => `Q1 ${year}`, Number],
  ])("under the header %j", (header, period, outcome) => {
    const rows = PANEL.map((row) => [
      Number(row.firm.slice(1)),
      period(row.year),
      outcome(row.default),
      row.x,
      row.z,
    ]);
    const panel = [["Made-up panel"], [], [...header, "x", "z"], ...rows];
    const reply = call("PD_FIT", { panel, options: "testFrom=2007; cluster=firm" });
    expect(reply.warnings).toEqual([]);
    const expected = result("PD_FIT", { panel: PANEL, options: "testFrom=2007" });
    expect(statisticsOf(reply.result)).toMatchObject({ ...statisticsOf(expected), clusters: 300 });
  });

  test("a column of text is named, not passed over in silence", () => {
    expect(call("PD_FIT", { panel: smallPanel() }).warnings).toEqual([
      expect.stringContaining("categories: industry"),
    ]);
  });

  test("nearly collinear features are named", () => {
    const panel = withColumns((row, i) => ({ twin: row.x + 1e-3 * Math.sin(i) }));
    expect(call("PD_FIT", { panel }).warnings).toEqual([
      expect.stringContaining("x and twin are nearly collinear"),
    ]);
  });
});

test.each([
  ["features=x,zz", "Did you mean z?"],
  ["features=x,default", "is the outcome"],
  ["features=x; neglog=z", "not among the model's numeric features"],
  ["lags=x:1", "Give a macro table"],
  ["group=year", "Set effects"],
  ["quadrature=5", "Set effects=random"],
  ["effects=random; penalty=firth", "not defined"],
  ["effects=random; group=year; cluster=firm", "must share a cluster"],
  ["trainTo=2005; testFrom=2005", "must be before"],
  ["testFrom=1990", "leaves no rows"],
  ["testFrom=5", "cannot be compared"],
  ["testFrom=soon", "2005Q1"],
  ["categories=x", "The limit is 500 coefficients"],
])("%s is refused", (options, cause) => {
  expect(refusal("PD_FIT", { panel: PANEL, options }).detail).toContain(cause);
});
