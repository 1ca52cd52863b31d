import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { CATALOG } from "../../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { launchBrowser } from "../support/browser";
import { result } from "../support/calls";
import { EURO_RATINGS, US_RATINGS, expectOrderedCurves } from "../support/curves";
import { startServer } from "../support/local-host";
import { EURO_BONDS, US_BONDS, hasRealData, recordsOf, sharedRecords } from "../support/real-data";
import { asRange, asRecords, errorCell, openWorkbook, reference } from "../support/workbook";

const HULL_EDP = 0.12697124106279664;
const SAMPLE = asRange(recordsOf(SAMPLE_BONDS));

let browser, server, workbook;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));
beforeEach(async () => {
  workbook = await openWorkbook(browser, server.origin);
});
afterEach(async () => {
  await workbook.close();
  expect(workbook.pageErrors).toEqual([]);
  expect(workbook.outsideRequests).toEqual([]);
});

describe("through the real Office.js", () => {
  test("=EDP(3, 0.8, 10, 0.05) comes from the API", async () => {
    const [[edp]] = await workbook.evaluate("EDP", 3, 0.8, 10, 0.05);
    expect(edp).toBeWithin(1e-12, HULL_EDP);
    expect(workbook.batches).toHaveLength(1);
    expect((await workbook.batches[0].response()).status()).toBe(200);
  });

  test("every function of the catalogue is bound, and says which argument it lacks", async () => {
    const outcomes = await workbook.evaluateAll(CATALOG.map(({ name }) => [name]));
    outcomes.forEach((outcome, i) => {
      const [first] = Object.keys(CATALOG[i].arguments);
      expect(outcome).toEqual({
        error: "#VALUE!",
        message: expect.stringContaining(`${first} is blank`),
      });
    });
  });

  test("10,000 separate cells settle in at most 10 requests, each with its own value", async () => {
    const equities = Array.from({ length: 10_000 }, (_, i) => 1 + i / 1000);
    const cells = await workbook.evaluateAll(
      equities.map((equity) => ["EDP", equity, 0.8, 10, 0.05]),
    );
    const expected = result("EDP", { equity: equities, equityVol: 0.8, debt: 10, rate: 0.05 });
    expect(workbook.batches.length).toBeLessThanOrEqual(10);
    expect(cells.flat(2)).toEqual(expected);
  });

  test("a column against a row spills a grid", async () => {
    const grid = await workbook.evaluate("EDP", [[3], [4]], [[0.8, 0.6, 0.4]], 10, "5%");
    expect(grid.map((row) => row.length)).toEqual([3, 3]);
    expect(grid[0][0]).toBeWithin(1e-12, HULL_EDP);
  });

  test("HIST_VOL spills across, under its columns", async () => {
    const prices = [
      ["x", "y"],
      [100, 50],
      [110, "oops"],
      [100, 50],
    ];
    const [[x, y]] = await workbook.evaluate("HIST_VOL", prices);
    expect(x).toBeWithin(1e-12, Math.log(1.1) * Math.sqrt(500));
    expect(y).toEqual({ error: "#VALUE!", message: expect.stringContaining("row 3") });
  });

  test("under stale metadata with fewer parameters, the invocation is not taken for one", async () => {
    const invocation = workbook.invocation(["EDP", 3, 0.8, 10, 0.05]);
    invocation.parameterValues.length = 4;
    const [[edp]] = await workbook.page.evaluate(
      (one) => window.excel.invoke([one])[0].outcome,
      invocation,
    );
    expect(edp).toBeWithin(1e-12, HULL_EDP);
  });

  test("a cancelled cell is dropped, and the others settle", async () => {
    const invocations = [4, 3].map((equity) => workbook.invocation(["EDP", equity, 0.8, 10, 0.05]));
    const [[edp]] = await workbook.page.evaluate((both) => {
      const [cancelled, kept] = window.excel.invoke(both);
      window.excel.cancel(cancelled.id);
      return kept.outcome;
    }, invocations);
    expect(edp).toBeWithin(1e-12, HULL_EDP);
    const sent = await (await workbook.batches[0].response()).json();
    expect(sent.results).toHaveLength(1);
  });
});

describe("bad cells", () => {
  test.each([0, null, ""])(
    "a blank equity or debt arriving as %j is an error, not an EDP",
    async (blank) => {
      const [equity, debt] = await workbook.evaluateAll([
        ["EDP", blank, 0.8, 10, 0.05],
        ["EDP", 3, 0.8, blank, 0.05],
      ]);
      expect(equity).toEqual({
        error: "#VALUE!",
        message: expect.stringMatching(/^equity .*fill it in/i),
      });
      expect(debt).toEqual({
        error: "#VALUE!",
        message: expect.stringMatching(/^debt .*fill it in/i),
      });
    },
  );

  test("one bad row of three is an error there, with values in the others", async () => {
    const column = await workbook.evaluate("EDP", [[3], [errorCell("#N/A")], [3]], 0.8, 10, 0.05);
    expect(column[0][0]).toBeWithin(1e-12, HULL_EDP);
    expect(column[1][0]).toEqual({
      error: "#VALUE!",
      message: expect.stringContaining("Row 2: equity is #N/A"),
    });
    expect(column[2]).toEqual(column[0]);
  });

  test("a bad row of a table shows errors and its note, never zeros", async () => {
    const [first, second] = asRecords(
      await workbook.evaluate("MERTON", [[3], [-1]], 0.8, 10, 0.05),
    );
    expect(first.note).toBe("");
    expect(second.note).toBe("equity must be above zero; got -1.");
    expect(second.assetValue).toEqual({ error: "#N/A", message: second.note });
    expect(second.edp).toEqual({ error: "#N/A" });
  });

  test("Excel is asked which zeros of a range are empty cells", async () => {
    await workbook.put("Bob's rates", "D2", [[0], [""], [0]]);
    const rates = reference("'Bob''s rates'!$D$2:$D$4", [[0], [0], [0]]);
    const [[zeroRate], [blankRate]] = await workbook.evaluate("EDP", 3, 0.8, 10, rates);
    expect(zeroRate).toBe(result("EDP", { equity: 3, equityVol: 0.8, debt: 10, rate: 0 }));
    expect(blankRate.message).toContain("rate is blank");
  });

  test("a whole-column range is cut to its rows, and its blank coupon is no zero-coupon bond", async () => {
    const shown = SAMPLE.map((row, i) => (i === 8 ? row.with(3, "") : row));
    await workbook.put("Sheet1", "A1", shown);
    const sent = [
      ...shown.map((row) => row.map((cell) => cell || 0)),
      ...Array(5000).fill(Array(7).fill(0)),
    ];
    const yields = asRecords(await workbook.evaluate("BOND_YIELD", reference("Sheet1!A:G", sent)));
    expect(yields).toHaveLength(24);
    expect(yields[7].note).toBe("bonds, row 9: coupon is blank. Fill it in.");
  });

  test("if Excel will not say, the zeros are not guessed at", async () => {
    await workbook.page.evaluate(() => (window.excel.failure = "GeneralException"));
    const outcome = await workbook.evaluate(
      "EDP",
      3,
      0.8,
      10,
      reference("Sheet1!A1:A2", [[0], [0.05]]),
    );
    expect(outcome.message).toContain("whether the zeros in rate are empty");
  });

  test("warnings are listed in the pane by cell, and a bond's name stays text", async () => {
    const id = "<img src=x onerror=alert(1)>";
    await workbook.evaluate("HAZARD_CURVE", [
      ...SAMPLE,
      [id, "Fir Media", "BB", 5, 47_649, null, 45_828],
    ]);
    await workbook.showTab("Warnings");
    await workbook.page.locator("summary").getByText(id).waitFor();
    expect(await workbook.page.locator("#warnings dt").textContent()).toBe("Sheet1!Z1");
    expect(await workbook.page.locator("#warnings img").count()).toBe(0);
  });
});

describe("models", () => {
  test("a spilled model, rounded to 15 digits, is read here and gives the same curves", async () => {
    const [model, direct] = await workbook.evaluateAll([
      ["HAZARD_FIT", SAMPLE],
      ["HAZARD_CURVE", SAMPLE],
    ]);
    const round = (cell) => (typeof cell === "number" ? Number(cell.toPrecision(15)) : cell);
    const pasted = model.map((row) => row.map(round));
    const requests = workbook.batches.length;

    const [curves, prices] = await workbook.evaluateAll([
      ["HAZARD_CURVE", pasted],
      ["BOND_PRICE", pasted, SAMPLE],
    ]);

    expectSameTable(curves, direct, 1e-10);
    expect(prices).toHaveLength(SAMPLE.length);
    expect(workbook.batches).toHaveLength(requests);
  });
});

describe.skipIf(!hasRealData)("real bond lists, as they are", () => {
  test.each([
    [EURO_BONDS, EURO_RATINGS],
    [US_BONDS, US_RATINGS],
  ])("%s spills every rating's curve, and the same with the API stopped", async (file, ratings) => {
    const range = asRange(sharedRecords(file));
    const doomed = await startServer();
    const book = await openWorkbook(browser, doomed.origin);
    try {
      const fromApi = await book.evaluate("HAZARD_CURVE", range);
      expect((await book.batches[0].response()).status()).toBe(200);
      expect(fromApi).toHaveLength(1 + 6 * ratings.length);
      expectOrderedCurves(asRecords(fromApi), ratings);

      await doomed.stop();
      expectSameTable(await book.evaluate("HAZARD_CURVE", range), fromApi, 1e-12);
      expect(await book.page.locator("#status").textContent()).toContain(
        "running on this computer",
      );
    } finally {
      await Promise.all([book.close(), doomed.stop()]);
    }
  });
});

function expectSameTable(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  expected.flat().forEach((cell, i) => {
    if (typeof cell === "number") expect(actual.flat()[i]).toBeWithin(tolerance, cell);
    else expect(actual.flat()[i]).toEqual(cell);
  });
}
