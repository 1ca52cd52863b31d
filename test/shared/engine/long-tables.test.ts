import { describe, expect, test } from "vitest";
import { answerCall } from "../../../shared/catalog/catalog";
import { readFile } from "../../../shared/files/read-file";
import { refusal, result, statisticsOf } from "../../support/calls";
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

const FORMS = {
  CSV: (csv) => csv,
  rows: asRows,
  records: (csv) => asRecords(asRows(csv)),
  "a workbook": (csv) => readFile(asWorkbook(csv)),
};

const detailOf = (name, given) => refusal(name, given).detail;

describe("a table past a limit is refused", () => {
  test.each(Object.keys(FORMS))("as %s", async (form) => {
    const bonds = await FORMS[form](bondList(20_001));
    expect(detailOf("HAZARD_FIT", { bonds })).toContain("20,000 bonds in a fit; got 20,001");
  });

  test.each([
    ["EDP_SERIES", () => ({ history: longHistory(20, 6000), options: "method=mle; window=2000" })],
    ["DOWNGRADE_RANK", () => ({ bonds: bondDays(20, 246) })],
    ["HAZARD_CURVE", () => ({ source: cdsQuotes(30_000, [50, 100]), rates: 0.03 })],
    ["LOSS_DISTRIBUTION", () => ({ positions: positionList(200_000) })],
    ["FORBEARANCE_FIT", () => ({ firms: ratedFirms(30_000, 25_000), options: "curve=true" })],
    ["PD_FIT", () => ({ panel: widePanel(30_000, 40), options: "smooth=all; penalty=firth" })],
  ])("by the work of %s", (name, given) => {
    expect(detailOf(name, given())).toContain(WORK);
  });

  test("by the classes of a category", () => {
    const given = { panel: widePanel(60_000, 3), options: "categories=firm" };
    expect(detailOf("PD_FIT", given)).toContain("500 coefficients");
  });

  test("by the bonds to price", () => {
    const model = result("HAZARD_FIT", { bonds: bondList(100) });
    const bonds = `coupon,maturity${"\n5,2030-01-01".repeat(600_001)}`;
    expect(detailOf("BOND_PRICE", { model, bonds })).toContain(WORK);
  });

  test("by the length of a list that no sheet could hold", () => {
    const scores = new Array(1_048_577).fill(null);
    expect(detailOf("ACCURACY_RATIO", { scores, outcomes: scores })).toContain("1,000,000");
    scores.splice(0, 3, 0.1, 0.2);
    expect(result("ACCURACY_RATIO", { scores, outcomes: scores.with(0, 0).with(1, 1) })).toBe(1);
  });

  test("by the cells of a block or the width of a row", () => {
    const block = Array(1100).fill(Array(1000).fill(1));
    expect(detailOf("NEGLOG", { x: block })).toContain("in a list; got 1,100,000");
    const curve = { source: bondList(100), tenors: block };
    expect(detailOf("HAZARD_CURVE", curve)).toContain("in a list; got 1,100,000");
    const bonds = [Array(16_385).fill("a,b"), [1]];
    expect(detailOf("BOND_YIELD", { bonds })).toContain("columns in a table; got 16,385");
  });

  test("by the tenors of its rates, or the classes of its scale", () => {
    const rates = `quoteDate,tenor,zeroRate${"\n2025-06-20,1,0.01".repeat(20_000)}\n,,`;
    const fit = { bonds: bondList(100), rates };
    expect(detailOf("HAZARD_FIT", fit)).toContain("1,000 tenors in a curve; got 20,000");
    const scale = `rating,upTo${"\nA,0.01".repeat(30_000)}`;
    expect(detailOf("IMPLIED_RATING", { pd: 0.1, scale })).toContain("scale; got 30,000");
  });

  test("by its government bonds, where only they are fitted", () => {
    const source = bondList(30_000).replace(/,(A+|B+),/g, ",GOV,");
    expect(detailOf("RATE_CURVE", { source })).toContain("bonds in a fit; got 30,000");
  });
});

describe("a long table within the limits passes", () => {
  test("above any number of blank rows", () => {
    const bonds = bondList(100) + "\n,,,,".repeat(30_000);
    expect(statisticsOf(result("HAZARD_FIT", { bonds })).count).toBe(100);
  });

  test("when quoteDate picks one day of many", () => {
    const bonds = bondDays(30, 246).replace("settlement", "quoteDate");
    const options = "quoteDate=2025-06-20; settlement=2025-06-20";
    expect(statisticsOf(result("HAZARD_FIT", { bonds, options })).count).toBe(1000);
  });

  test("when only its few government bonds are fitted", () => {
    expect(result("RATE_CURVE", { source: bondList(30_000) })).toHaveLength(6);
  });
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

test("a long table with the wrong columns is told so, and not that it is too large", () => {
  const bonds = bondList(20_001).replace("coupon", "colour");
  expect(refusal("HAZARD_FIT", { bonds }).detail).toContain("no coupon column");
});

test("a call that is worth dividing is planned, and not refused", () => {
  const given = { bonds: bondDays(20, 246) };
  const { parts } = answerCall({ function: "DOWNGRADE_RANK", arguments: given, part: "auto" });
  expect(parts).toBeGreaterThan(2);
});
