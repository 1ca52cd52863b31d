import { afterEach, describe, expect, test, vi } from "vitest";
import { answerCall } from "../../../shared/catalog/call";
import { findFunction } from "../../../shared/catalog/catalog";
import { openFile } from "../../../shared/catalog/files";
import { Outline } from "../../../shared/tables/outline/outline";
import { cutLongLists } from "../../../shared/tables/outline/json-list";
import { WorkBudget } from "../../../shared/tables/work-budget";
import { answer, call, refusal, result } from "../../support/calls";
import { longHistory } from "../../support/long-history";
import {
  asRows,
  asWorkbook,
  bondDays,
  bondList,
  cdsQuotes,
  positionList,
  ratedFirms,
  widePanel,
} from "../../support/long-tables";
import { asRecords } from "../../support/workbook";

const WORK = "60 seconds of work";

afterEach(() => vi.restoreAllMocks());

const unread = (list) => cutLongLists(JSON.stringify({ list }), 1, 2).parse().list;

const FORMS = {
  CSV: (csv) => csv,
  rows: asRows,
  records: (csv) => asRecords(asRows(csv)),
  "unread rows": (csv) => unread(asRows(csv)),
  "unread records": (csv) => unread(asRecords(asRows(csv))),
  "a workbook": (csv) => openFile(asWorkbook(csv)),
};

/** Stands in for the function's own work, so that only its screen can refuse. */
function passesScreen(name, given) {
  const run = vi.spyOn(findFunction(name), "run").mockImplementation(() => {
    throw new Error("It passed.");
  });
  const { error } = answerCall({ function: name, arguments: given });
  const hasPassed = run.mock.calls.length > 0;
  run.mockRestore();
  return hasPassed || error.detail;
}

describe("a table past a limit is refused before it is read", () => {
  test.each(Object.keys(FORMS))("as %s", async (form) => {
    const bonds = await FORMS[form](bondList(20_001));
    expect(passesScreen("HAZARD_FIT", { bonds })).toContain("20,000 bonds in a fit; got 20,001");
  });

  test.each([
    ["EDP_SERIES", () => ({ history: longHistory(20, 6000), options: "method=mle; window=2000" })],
    ["DOWNGRADE_RANK", () => ({ bonds: bondDays(20, 246) })],
    ["HAZARD_CURVE", () => ({ source: cdsQuotes(30_000, [50, 100]), rates: 0.03 })],
    ["LOSS_DISTRIBUTION", () => ({ positions: positionList(200_000) })],
    ["FORBEARANCE_FIT", () => ({ firms: ratedFirms(30_000, 25_000), options: "curve=true" })],
    ["PD_FIT", () => ({ panel: widePanel(30_000, 40), options: "smooth=all; penalty=firth" })],
  ])("by the work of %s", (name, given) => {
    expect(passesScreen(name, given())).toContain(WORK);
  });

  test("by the classes of a category", () => {
    const given = { panel: widePanel(60_000, 3), options: "categories=firm" };
    expect(passesScreen("PD_FIT", given)).toContain("500 coefficients");
  });

  test("by the bonds to price", () => {
    const model = result("HAZARD_FIT", { bonds: bondList(100) });
    const bonds = `coupon,maturity${"\n5,2030-01-01".repeat(600_001)}`;
    expect(passesScreen("BOND_PRICE", { model, bonds })).toContain(WORK);
  });

  test("by the length of a list that no sheet could hold", () => {
    const scores = new Array(1_048_577).fill(null);
    expect(passesScreen("ACCURACY_RATIO", { scores, outcomes: scores })).toContain("1,000,000");
    scores.pop();
    expect(passesScreen("ACCURACY_RATIO", { scores, outcomes: scores })).toBe(true);
  });

  test.each([
    ["as given", (list) => list],
    ["unread", unread],
  ])("by the cells of a block or the width of a row, %s", (_, form) => {
    const block = form(Array(1100).fill(Array(1000).fill(1)));
    expect(passesScreen("NEGLOG", { x: block })).toContain("in a result; got 1,100,000");
    const curve = { source: bondList(100), tenors: block };
    expect(passesScreen("HAZARD_CURVE", curve)).toContain("in a list; got 1,100,000");
    const bonds = form([Array(16_385).fill("a,b"), [1]]);
    expect(passesScreen("BOND_YIELD", { bonds })).toContain("columns in a table; got 16,385");
  });

  test("by the tenors of its rates, or the classes of its scale", () => {
    const rates = `quoteDate,tenor,zeroRate${"\n2025-06-20,1,0.01".repeat(20_000)}\n,,`;
    const fit = { bonds: bondList(100), rates };
    expect(passesScreen("HAZARD_FIT", fit)).toContain("1,000 tenors in a curve; got 20,000");
    const scale = `rating,upTo${"\nA,0.01".repeat(30_000)}`;
    expect(passesScreen("IMPLIED_RATING", { pd: 0.1, scale })).toContain("scale; got 30,000");
  });

  test("by its government bonds, where only they are fitted", () => {
    const source = bondList(30_000).replace(/,(A+|B+),/g, ",GOV,");
    expect(passesScreen("RATE_CURVE", { source })).toContain("bonds in a fit; got 30,000");
  });
});

describe("a long table within the limits passes", () => {
  test("at exactly 20,000 bonds, above any number of blank rows", () => {
    const bonds = bondList(20_000) + "\n,,,,".repeat(30_000);
    expect(passesScreen("HAZARD_FIT", { bonds })).toBe(true);
  });

  test("when quoteDate picks one day of many", () => {
    const bonds = bondDays(30, 246).replace("settlement", "quoteDate");
    for (const name of ["HAZARD_FIT", "DOWNGRADE_RANK"]) {
      expect(passesScreen(name, { bonds, options: "quoteDate=2025-06-20" })).toBe(true);
    }
  });

  test("when only its few government bonds are fitted", () => {
    const [first] = Object.keys(findFunction("RATE_CURVE").arguments);
    expect(passesScreen("RATE_CURVE", { [first]: bondList(30_000) })).toBe(true);
  });

  test("when its rates are of many days", () => {
    const lines = Array.from(
      { length: 20_000 },
      (_, row) => `${45_000 + (row >> 3)},${1 + (row % 8)},0.01`,
    );
    const rates = ["quoteDate,tenor,zeroRate", ...lines].join("\n");
    expect(passesScreen("HAZARD_FIT", { bonds: bondList(100), rates })).toBe(true);
  });

  test("when its histories are many and short", () => {
    const given = { history: longHistory(400, 255), options: "method=mle" };
    expect(passesScreen("EDP_SERIES", given)).toBe(true);
  });

  test.each([
    ["of few issuers", "issuer,exposure,pd", (row) => `N${row >> 6},${1000 + row},0.01`],
    ["alike and sorted", "exposure,pd", (row) => `${1 + (row >> 12)},0.01`],
  ])("when its positions are %s", (_, header, lineOf) => {
    const positions = [header, ...Array.from({ length: 200_000 }, (_, row) => lineOf(row))];
    expect(passesScreen("LOSS_DISTRIBUTION", { positions: positions.join("\n") })).toBe(true);
  });
});

test.each([
  ["EDP_SERIES", () => ({ history: longHistory(30, 300) })],
  ["LOSS_DEVIATION", () => ({ bonds: bondDays(90, 12), options: "recovery=0.4; rhoA=0" })],
  ["HAZARD_FIT", () => ({ bonds: cdsQuotes(8000, [0.5, 1]), rates: 0.03 })],
  ["PORTFOLIO_LOSS", () => ({ positions: positionList(50_000), levels: 0.99 })],
  ["PD_FIT", () => ({ panel: widePanel(40_000, 6), options: "effects=fixed; group=firm" })],
])("the screen of %s counts within a third of the exact work", (name, given) => {
  const spend = vi.spyOn(WorkBudget.prototype, "spend");
  call(name, given());
  const totals = new Map();
  spend.mock.calls.forEach(([seconds], index) => {
    const budget = spend.mock.contexts[index];
    totals.set(budget, (totals.get(budget) ?? 0) + seconds);
  });
  const [screened, exact] = [...totals.values()].slice(-2);
  expect(Math.abs(screened / exact - 1)).toBeLessThan(1 / 3);
});

describe("too many points on curves are refused before any curve is solved", () => {
  const tenors = Array.from({ length: 1000 }, (_, index) => (index + 1) / 100);
  const POINTS = "200,000 points on curves; got 201,000";

  test.each([
    ["a list", ["credit", null, ...Array(201).fill("A")]],
    ["a table", [["rating", "name"], ...Array(201).fill(["A", "x"])]],
  ])("for credits in %s", (_, credit) => {
    const source = "a table,that no fit could read";
    expect(refusal("HAZARD_CURVE", { source, credit, tenors }).detail).toContain(POINTS);
  });

  test("for every issuer of CDS quotes", () => {
    const unsolvable = cdsQuotes(201, [1, 5]).replace(/,1,\d+$/gm, ",1,3000");
    const given = { source: unsolvable, rates: 0.03, tenors };
    expect(refusal("HAZARD_CURVE", given).detail).toContain(POINTS);
    expect(refusal("HAZARD_CURVE", { ...given, tenors: 5 }).code).toBe("no-solution");
  });
});

test("a screen changes no result, warning or row number", () => {
  const lines = bondDays(90, 12).split("\n");
  lines[3000] = lines[3000].replace(/[\d.]+$/, "n/a");
  const given = { bonds: lines.join("\n"), options: "recovery=0.4; rhoA=0; degree=1" };
  const screened = answer("DOWNGRADE_RANK", given);
  expect(screened.warnings.join().match(/3001/g)).toHaveLength(1);
  vi.spyOn(Outline, "of").mockReturnValue(undefined);
  expect(screened).toEqual(answer("DOWNGRADE_RANK", given));
});

test("a long table with the wrong columns is told so, and not that it is too large", () => {
  const bonds = bondList(20_001).replace("coupon", "colour");
  expect(refusal("HAZARD_FIT", { bonds }).detail).toContain("no coupon column");
});

test("a call that is worth dividing is planned before it is read", () => {
  const run = vi.spyOn(findFunction("DOWNGRADE_RANK"), "run");
  const given = { bonds: bondDays(20, 246) };
  const { parts } = answerCall({ function: "DOWNGRADE_RANK", arguments: given, part: "auto" });
  expect(parts).toBeGreaterThan(2);
  expect(run).not.toHaveBeenCalled();
});
