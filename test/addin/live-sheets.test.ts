import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { EXAMPLES } from "../../addin/examples/list";
import { findFunction } from "../../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { launchBrowser } from "../support/browser";
import { result } from "../support/calls";
import { startServer } from "../support/local-host";
import { dropFile, showFunction } from "../support/pane";
import { recordsOf } from "../support/real-data";
import { Calculation } from "../support/recalculate";
import { asRange, asRecords, openWorkbook } from "../support/workbook";

// Sheets that the pane writes, as they are then edited, in a real calculation engine.

const HULL_EDP = 0.12697124106279664;
const BONDS = recordsOf(SAMPLE_BONDS);
const RANGE = asRange(BONDS);
const PRICE = RANGE[0].indexOf("price");

/** The bond list with its last bond five points cheaper. */
const MARKED_DOWN = BONDS.with(-1, { ...BONDS.at(-1), price: BONDS.at(-1).price - 5 });

let browser, server;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function open(contextOptions = {}) {
  const workbook = await openWorkbook(browser, server.origin, contextOptions);
  onTestFinished(async () => {
    await workbook.close();
    expect(workbook.pageErrors).toEqual([]);
  });
  const { page } = workbook;
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  return {
    ...workbook,
    press,
    calculation: new Calculation(workbook),
    async insertExample(sheet, added = sheet) {
      await workbook.showTab("Examples");
      await press(`Insert example: ${EXAMPLES.find((one) => one.sheet === sheet).title}`);
      await page.getByText(`Added the sheet ${added}.`).waitFor();
    },
    async insertOnNewSheet(name) {
      await page.getByRole("heading", { name, exact: true }).waitFor();
      await press("Insert on a new sheet");
      await page.getByText(`Added the sheet ${name}.`).waitFor();
    },
    type: (cell, formula) =>
      page.evaluate(
        ([where, text]) =>
          void (window.workbook.sheet("Sheet1").GetRange(where).Formulas = [[text]]),
        [cell, formula],
      ),
    /** The rows of the first table, with its header. */
    firstTable: () => page.evaluate(() => window.workbook.Tables._Items[0].range.Values),
    /** The first cell of one of that table's rows, the header being row 0. */
    tableCell: (row) =>
      page.evaluate((own) => window.workbook.Tables._Items[0].range.GetCell(own, 0).local, row),
  };
}

const hazardsOf = (rows) => asRecords(rows).map(({ hazard }) => hazard);
const hazardsFrom = (source) =>
  result("HAZARD_CURVE", { source }).map(({ hazard }) => expect.toBeWithinRelative(1e-9, hazard));

describe("a fit in J1 and its curves from J1#", () => {
  async function openChain() {
    const workbook = await open();
    await workbook.put("Sheet1", "A1", RANGE);
    await workbook.type("J1", "=HAZARD_FIT(A1:G25)");
    await workbook.type("M1", "=HAZARD_CURVE(J1#)");
    await workbook.type("AA1", "=EDP(3, 0.8, 10, 0.05, AB1)");
    const { formulas } = await workbook.calculation.recalculate("Sheet1");
    expect(hazardsOf(formulas[1].result)).toEqual(hazardsFrom(BONDS));
    expect(formulas[2].result).toEqual([[expect.toBeWithin(1e-12, HULL_EDP)]]);
    return workbook;
  }

  test("follow an edited price", async () => {
    const { put, calculation } = await openChain();
    await put("Sheet1", "A25", [RANGE[24].with(PRICE, MARKED_DOWN.at(-1).price)]);
    const { formulas } = await calculation.recalculate("Sheet1");
    expect(calculation.called).toEqual(["HAZARD_FIT", "HAZARD_CURVE"]);
    expect(hazardsOf(formulas[1].result)).toEqual(hazardsFrom(MARKED_DOWN));
    expect(hazardsOf(formulas[1].result)).not.toEqual(hazardsFrom(BONDS));
  });

  test("give errors and no stale curve while the fit's spill is blocked", async () => {
    const { put, calculation } = await openChain();
    await put("Sheet1", "K5", [["in the way"]]);
    const [fit, curves] = (await calculation.recalculate("Sheet1")).formulas;
    expect(fit.result.error).toBe("#SPILL!");
    expect(curves.result).toHaveProperty("error");

    await put("Sheet1", "K5", [[null]]);
    const { formulas } = await calculation.recalculate("Sheet1");
    expect(hazardsOf(formulas[1].result)).toEqual(hazardsFrom(BONDS));
  });
});

describe("more rows pasted over an example", () => {
  test("300 loans that each expect to lose 1 expect to lose 300", async () => {
    const { insertExample, firstTable, tableCell, put, calculation } = await open();
    await insertExample("Portfolio");
    const [header] = await firstTable();
    const loan = (i) =>
      header.map((name) => ({ exposure: 100, pd: 0.02, lgd: 0.5 })[name] ?? `Loan ${i}`);
    await put(
      "Portfolio",
      await tableCell(1),
      Array.from({ length: 300 }, (_, i) => loan(i)),
    );
    const [loss, contributions] = (await calculation.recalculate("Portfolio")).formulas;
    expect(asRecords(loss.result)[0].expectedLoss).toBeWithin(1e-9, 300);
    expect(contributions.result).toHaveLength(301);
  });

  test("every firm of a longer watchlist gets a probability and a rating", async () => {
    const { insertExample, firstTable, tableCell, put, calculation } = await open();
    await insertExample("Watchlist");
    const [header] = await firstTable();
    const firm = header.map(
      (name) => ({ equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 })[name] ?? "Hull",
    );
    await put("Watchlist", await tableCell(1), Array(40).fill(firm));
    const [merton, ratings] = (await calculation.recalculate("Watchlist")).formulas;
    expect(asRecords(merton.result)[39].edp).toBeWithin(1e-12, HULL_EDP);
    expect(ratings.result).toEqual(Array(40).fill([result("IMPLIED_RATING", { pd: HULL_EDP })]));
  });

  test("the accuracy ratio is of the whole of a longer panel", async () => {
    const { insertExample, firstTable, tableCell, put, calculation } = await open();
    await insertExample("Hybrid model");
    const table = await firstTable();
    const outcome = table[0].indexOf("default");
    const added = table.slice(1, 60).map((row, i) => row.with(0, `New ${i}`).with(outcome, i % 2));
    await put("Hybrid model", await tableCell(table.length), added);
    const [, , predicted, ratio] = (await calculation.recalculate("Hybrid model")).formulas;
    const scores = asRecords(predicted.result).map(({ pd }) => pd);
    const outcomes = [...table.slice(1), ...added].map((row) => row[outcome]);
    expect(ratio.result).toEqual([
      [expect.toBeWithin(1e-12, result("ACCURACY_RATIO", { scores, outcomes }))],
    ]);
  });

  test("a second copy of an example has a table of its own", async () => {
    const { insertExample, page, calculation } = await open();
    await page.evaluate(() => window.workbook.Names._Items.push({ Name: "loans_2" }));
    await insertExample("Portfolio");
    await insertExample("Portfolio", "Portfolio (2)");
    const { formulas } = await calculation.recalculate("Portfolio (2)");
    expect(formulas[0].formula).toBe("=PORTFOLIO_LOSS(Loans_3[#All])");
  });
});

describe("a model read on a new sheet", () => {
  test("is fitted there from the selection, and follows its prices", async () => {
    const workbook = await open();
    const { page, put, press, calculation } = workbook;
    await put("Sheet1", "C3", RANGE);
    await workbook.select("Sheet1", "C3:I27");
    await showFunction(page, "HAZARD_FIT");
    await press("Use the selection: bonds");
    await press("HAZARD_CURVE");
    await page.getByText("=HAZARD_CURVE(HAZARD_FIT(Sheet1!C3:I27))").waitFor();
    await workbook.insertOnNewSheet("HAZARD_CURVE");

    await put("Sheet1", "C3", asRange(MARKED_DOWN));
    const { formulas } = await calculation.recalculate("HAZARD_CURVE");
    expect(formulas.map(({ formula }) => formula)).toEqual([
      "=HAZARD_FIT(Sheet1!C3:I27)",
      "=HAZARD_CURVE(S21#)",
    ]);
    expect(hazardsOf(formulas[1].result)).toEqual(hazardsFrom(MARKED_DOWN));
  });

  test.each(["BOND_PRICE", "PD_PREDICT", "PD_TERM", "COEFFICIENTS"])(
    "is fitted there in the example of %s",
    async (name) => {
      const { page, press, insertOnNewSheet, calculation } = await open();
      await showFunction(page, name);
      await press("Load a made-up example");
      await insertOnNewSheet(name);
      const [fit, reader] = (await calculation.recalculate(name)).formulas;
      expect(fit.formula).toMatch(/^=(HAZARD|PD)_FIT\(\w+\[#All\]/);
      const [expected] = result(name, findFunction(name).example.arguments());
      const numbers = Object.entries(expected).filter(([, value]) => typeof value === "number");
      expect(asRecords(reader.result)[0]).toMatchObject(
        Object.fromEntries(
          numbers.map(([column, value]) => [column, expect.toBeWithin(1e-8, value)]),
        ),
      );
    },
  );
});

describe("in a 1904 workbook", () => {
  async function open1904() {
    const workbook = await open();
    await workbook.page.evaluate(() => (window.workbook.dateSystem = 1904));
    await showFunction(workbook.page, "BOND_YIELD");
    return workbook;
  }

  test("the preview reads the selection's dates as the formula will", async () => {
    const { page, put, select, press } = await open1904();
    // 46187 is 2030-06-15, so this doubles in exactly ten half-years.
    await put("Sheet1", "A1", [
      ["coupon", "maturity", "price", "settlement"],
      [0, 46_187, 50, "2025-06-15"],
    ]);
    await select("Sheet1", "A1:D2");
    await press("Use the selection: bonds");
    await page.locator("tbody td").first().waitFor();
    const shown = await page
      .locator("tbody td")
      .evaluateAll((cells) => cells.map(({ title }) => Number(title)));
    expect(shown).toContainEqual(expect.toBeWithin(1e-9, 2 * (2 ** 0.1 - 1)));
  });

  test("a file's serial numbers keep their dates on a new sheet", async () => {
    const { page, insertOnNewSheet, calculation } = await open1904();
    await dropFile(
      page.locator(".field").first(),
      "b.csv",
      "coupon,maturity,price,settlement\n0,47649,50,2025-06-15",
    );
    await insertOnNewSheet("BOND_YIELD");
    const { formulas } = await calculation.recalculate("BOND_YIELD");
    expect(asRecords(formulas[0].result)[0].yield).toBeWithin(1e-9, 2 * (2 ** 0.1 - 1));
  });
});

test("saving a key recalculates every cell, and choosing a theme does not", async () => {
  const { page, showTab, press } = await open();
  await showTab("Settings");
  await page.getByLabel("Theme").selectOption("dark");
  await page.getByLabel("API key").fill("made-up-key");
  await press("Save");
  await page.getByText("Saved.").waitFor();
  expect(await page.evaluate(() => window.workbook.calculations)).toEqual(["Full"]);
});

test("on a Mac, where a download does nothing, a result is copied as cells", async () => {
  const { page, press, pretendToBe } = await open({
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await pretendToBe("Mac");
  await showFunction(page, "BOND_YIELD");
  await dropFile(page.locator(".field").first(), "b.csv", SAMPLE_BONDS.replace("GOV-2026", "=cmd"));
  await press("Copy: Result");
  await page.getByText("Copied.").waitFor();
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/);
  expect(lines).toHaveLength(25);
  expect(lines[1].split("\t")[0]).toBe("'=cmd");
  expect(await page.getByText("Download CSV").count()).toBe(0);
});
