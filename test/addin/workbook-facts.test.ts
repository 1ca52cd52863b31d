import { setTimeout } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { CATALOG } from "../../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { launchBrowser } from "../support/browser";
import { call, result } from "../support/calls";
import { startServer } from "../support/local-host";
import { recordsOf } from "../support/real-data";
import { asRange, asRecords, openWorkbook, reference } from "../support/workbook";

// What Excel does not pass to a formula, and what it will not take from one.

const HULL_EDP = 0.12697124106279664;
const BONDS = recordsOf(SAMPLE_BONDS);

let browser, server;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function open(beforeLoading = undefined) {
  const workbook = await openWorkbook(browser, server.origin, {}, beforeLoading);
  onTestFinished(async () => {
    await workbook.close();
    expect(workbook.pageErrors).toEqual([]);
  });
  return workbook;
}

const repeated = (count, row) => Array.from({ length: count }, () => [...row]);

test("a formula calculates as its workbook opens, however slowly the script arrives", async () => {
  const { page } = await open(async (loading) => {
    await loading.route("**/addin.js", (route) => setTimeout(1500).then(() => route.continue()));
    await loading.addInitScript(() => {
      const parameterValues = [[[3]], [[0.8]], [[10]], [[0.05]], null, null, null];
      window.excel.onReady = () =>
        window.excel.invoke([{ functionName: "EDP", parameterValues, flags: 5 }])[0].outcome;
    });
  });
  expect(await page.evaluate(() => window.excel.ready)).toEqual([
    [expect.toBeWithin(1e-12, HULL_EDP)],
  ]);
});

describe("real rows of zeros at the end of a table", () => {
  // 2 of the 70 firms without the flag default, and a saturated logit gives that share back.
  const panel = [
    ["default", "flag"],
    ...repeated(10, [1, 1]),
    ...repeated(20, [0, 1]),
    ...repeated(2, [1, 0]),
    ...repeated(68, [0, 0]),
  ];

  test.each([
    ["a range", (workbook) => workbook.range("A1", panel)],
    ["another formula's array", () => panel],
    [
      "a range with room below",
      (book) => book.range("A1", [...panel, ...repeated(50, [null, null])]),
    ],
    [
      "whole columns",
      async (workbook) => {
        await workbook.range("A1", panel);
        return reference("Sheet1!A:B", [...panel, ...repeated(2 ** 20 - 101, [0, 0])]);
      },
    ],
  ])("count in %s", async (_, source) => {
    const workbook = await open();
    const model = await workbook.evaluate("PD_FIT", await source(workbook));
    const [{ pd }] = asRecords(await workbook.evaluate("PD_PREDICT", model, [["flag"], [0]]));
    expect(pd).toBeWithin(1e-8, 2 / 70);
    expect(await workbook.page.evaluate(() => window.excel.reads.length)).toBeLessThan(2);
  });
});

describe("one empty cell, which arrives as 0", () => {
  test("is an omitted argument if that is optional", async () => {
    const { evaluate, range } = await open();
    const empty = await range("A1", [[null]]);
    const none = undefined;
    const [[edp]] = await evaluate("EDP", 3, 0.8, 10, 0.05, empty, empty, empty);
    expect(edp).toBeWithin(1e-12, HULL_EDP);
    expect(await evaluate("HAZARD_CURVE", asRange(BONDS), none, none, empty)).toEqual(
      await evaluate("HAZARD_CURVE", asRange(BONDS)),
    );
  });

  test.each([
    ["IMPLIED_RATING", "pd"],
    ["HYBRID_PD", "distanceToDefault"],
    ["NEGLOG", "x"],
  ])("is an error in %s, which needs it", async (name, argument) => {
    const { evaluate, range } = await open();
    expect(await evaluate(name, await range("A1", [[null]]))).toEqual({
      error: "#VALUE!",
      message: expect.stringContaining(`${argument} is blank`),
    });
  });

  test("is told from a real zero in 500 formulas, with one read at a time", async () => {
    const workbook = await open();
    const cells = Array.from({ length: 500 }, (_, i) => (i % 3 === 0 ? [0, 0] : [null, null]));
    await workbook.range("A1", cells);
    const outcomes = await workbook.evaluateAll(
      cells.map((_, i) => [
        "NEGLOG",
        i < 300
          ? reference(`Sheet1!A${i + 1}`, [[0]])
          : reference(`Sheet1!A${i + 1}:B${i + 1}`, [[0, 0]]),
      ]),
    );
    expect(outcomes.map((outcome) => outcome[0]?.[0] === 0)).toEqual(cells.map(([a]) => a === 0));
    const { most, sent } = await workbook.page.evaluate(() => window.excel.questions);
    expect(most).toBe(1);
    expect(sent).toBeLessThan(10);
  });
});

test.each(["[Book2.xlsx]Sheet1!A1:A2", "'[My book.xlsx]Sheet1'!A1:A2", "Elsewhere!A1:A2"])(
  "zeros in %s, which cannot be read, are used with a note, and spoil no other formula",
  async (address) => {
    const { evaluateAll, range } = await open();
    const [merton, beside] = await evaluateAll([
      ["MERTON", 3, 0.8, 10, reference(address, [[0], [0.05]])],
      ["NEGLOG", await range("A1", [[null]])],
    ]);
    const [first, second] = asRecords(merton);
    expect(first.note).toContain("Empty cells in rate could not be told from zeros");
    expect(second.edp).toBeWithin(1e-12, HULL_EDP);
    expect(beside.message).toContain("x is blank");
  },
);

test("a model from another workbook's range has the note, and is still read", async () => {
  const { evaluate } = await open();
  const model = await evaluate("HAZARD_FIT", asRange(BONDS), reference("[B]S!A1", [[0]]));
  expect(Object.fromEntries(model).note).toContain("Empty cells in rates");
  expect(await evaluate("HAZARD_CURVE", model)).toHaveLength(19);
});

describe("a 1904 workbook", () => {
  const DAYS_APART = 1462;
  const bonds = BONDS.map((bond) => ({ ...bond, settlement: undefined }));
  const in1900 = asRange(bonds).map((row) => row.slice(0, -1));
  const maturity = in1900[0].indexOf("maturity");
  const in1904 = in1900.map((row, i) => (i ? row.with(maturity, row[maturity] - DAYS_APART) : row));
  const yields = (rows) => asRecords(rows).map((bond) => bond.yield);
  const expected = result("BOND_YIELD", { bonds: BONDS }).map((bond) =>
    expect.toBeWithin(1e-12, bond.yield),
  );
  const open1904 = () =>
    open((page) => page.addInitScript(() => (window.workbook.dateSystem = 1904)));

  test.each([
    ["settlement=2025-06-20"],
    [
      [
        ["settlement", "2025-06-20"],
        ["dateSystem", null],
      ],
    ],
  ])("gives the 1900 workbook's result with the options %j", async (options) => {
    const { evaluate } = await open1904();
    expect(yields(await evaluate("BOND_YIELD", in1904, options))).toEqual(expected);
  });

  test("leaves the choice to a formula that makes it", async () => {
    const { evaluate } = await open1904();
    const options = "settlement=2025-06-20; Date System=1900";
    expect(yields(await evaluate("BOND_YIELD", in1900, options))).toEqual(expected);
  });

  test("is not ruled out in silence if Excel will not say", async () => {
    const { evaluate, page } = await open();
    await page.evaluate(() => (window.excel.failure = "GeneralException"));
    const [first] = asRecords(await evaluate("BOND_YIELD", asRange(BONDS)));
    expect(first.note).toContain("1900 was assumed");
  });

  test.each(CATALOG.filter((one) => one.arguments.options?.options.dateSystem))(
    "changes nothing in $name where no date is a number",
    ({ name, example }) => {
      const given = example.arguments();
      const { options = "" } = given;
      const both =
        typeof options === "string"
          ? `${options};dateSystem=1904`
          : { ...options, dateSystem: 1904 };
      expect(call(name, { ...given, options: both })).toEqual(call(name, given));
    },
  );
});

describe("on the web, which drops a result of over 5 MB", () => {
  async function openOnTheWeb() {
    const workbook = await open();
    await workbook.pretendToBe("OfficeOnline");
    return workbook;
  }

  test("ten firms in a range of 10,000 rows spill ten rows", async () => {
    const { evaluate, range } = await openOnTheWeb();
    const column = (cell, value) =>
      range(cell, [...repeated(10, [value]), ...repeated(9990, [null])]);
    const rows = await evaluate("MERTON", await column("A1", 3), 0.8, await column("B1", 10), 0.05);
    expect(asRecords(rows).map(({ edp }) => edp)).toEqual(
      Array(10).fill(expect.toBeWithin(1e-12, HULL_EDP)),
    );
  });

  test("a larger result is refused with the reason, and desktop Excel gets it", async () => {
    const formula = ["MERTON", repeated(40_000, [3]), 0.8, 10, 0.05];
    expect(await (await openOnTheWeb()).evaluate(...formula)).toEqual({
      error: "#N/A",
      message: expect.stringMatching(/^This result is 5\.\d MB, and Excel on the web/),
    });
    expect(await (await open()).evaluate(...formula)).toHaveLength(40_001);
  });
});

test("empty last rows of an optional argument alone still have results", async () => {
  const { evaluate, range } = await open();
  const rows = await evaluate("EDP", 3, 0.8, 10, 0.05, await range("A1", [[2], [null]]));
  expect(rows[1][0]).toBeWithin(1e-12, HULL_EDP);
});

test.each(["HAZARD_CURVE", "COEFFICIENTS"])("%s of H1 in place of H1# says so", async (name) => {
  const { evaluate } = await open();
  const [[firstCell]] = await evaluate("HAZARD_FIT", asRange(BONDS));
  const { message } = await evaluate(name, firstCell);
  expect(message).toContain("Add # to refer to all of it: H1#, not H1.");
  expect(message).not.toContain("damaged");
});
