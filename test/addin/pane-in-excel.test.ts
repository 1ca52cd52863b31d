import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { EXAMPLES } from "../../addin/examples/list";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { launchBrowser } from "../support/browser";
import { result } from "../support/calls";
import { startServer } from "../support/local-host";
import { dropOnFunction, seriousViolations, showFunction } from "../support/pane";
import { recordsOf } from "../support/real-data";
import { recalculate } from "../support/recalculate";
import { asRange, asRecords, openWorkbook } from "../support/workbook";

const BONDS = recordsOf(SAMPLE_BONDS);
const NARROW = { viewport: { width: 320, height: 700 } };

let browser;
let server;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function open(options) {
  const workbook = await openWorkbook(browser, server.origin, { ...NARROW, ...options });
  onTestFinished(async () => {
    await workbook.close();
    expect([...workbook.pageErrors, ...workbook.outsideRequests]).toEqual([]);
  });
  const press = (name) => workbook.page.getByRole("button", { name, exact: true }).click();
  return { ...workbook, press };
}

const sheetNames = (page) =>
  page.evaluate(() => window.workbook.Worksheets._Items.map(({ Name }) => Name));

describe("an inserted example", () => {
  test.each(EXAMPLES)(
    "$sheet gives values in every formula, and charts of them",
    async (example) => {
      const workbook = await open();
      await workbook.showTab("Examples");
      await workbook.press(`Insert example: ${example.title}`);
      await workbook.page.getByText(`Added the sheet ${example.sheet}.`).waitFor();
      expect(workbook.batches).toEqual([]);

      const { formulas, charts } = await recalculate(workbook, example.sheet);
      expect(formulas.length).toBeGreaterThan(1);
      for (const { formula, result: rows } of formulas) {
        expect(rows, formula).toBeInstanceOf(Array);
        expect(
          rows.flat().filter((cell) => typeof cell === "object"),
          formula,
        ).toEqual([]);
      }
      const models = formulas.filter(({ result: rows }) => rows[0][0] === "CreditCells model");
      const hidden = await workbook.page.evaluate(
        (name) => window.workbook.sheet(name).hiddenColumns,
        example.sheet,
      );
      for (const one of formulas) expect(hidden.includes(one.column)).toBe(models.includes(one));
      // At most a small table of inputs stands before the first result.
      expect(Math.min(...formulas.map(({ column }) => column))).toBeLessThan(10);
      expect(charts.length).toBeGreaterThan(0);
      for (const { x, y } of charts.flatMap(({ series }) => series)) {
        expect(y.length).toBeGreaterThan(1);
        expect(x).toHaveLength(y.length);
        expect(x).not.toContain("");
        expect(y.filter((value) => typeof value !== "number")).toEqual([]);
      }
    },
  );

  test("never overwrites a sheet of its name", async () => {
    const { page, put, showTab, press } = await open();
    await put("market", "A1", [["Mine"]]);
    await showTab("Examples");
    await press(`Insert example: ${EXAMPLES[0].title}`);
    await page.getByText("Added the sheet Market (2).").waitFor();
    expect(await page.evaluate(() => window.workbook.sheet("market").cells.size)).toBe(1);
  });
});

describe("a formula from the selection", () => {
  test.each(["B3", "A1:G25", "A:G"])(
    "of %s shows its columns, and goes only into an empty cell",
    async (cells) => {
      const workbook = await open();
      const { page, press, select } = workbook;
      const [header, ...rows] = asRange(BONDS);
      await workbook.put("Q3 book", "A1", [header.with(3, "Cpn"), ...rows]);
      await select("Q3 book", cells);
      await showFunction(page, "HAZARD_CURVE");
      await press("Use the selection: source");

      await page.getByText("Columns recognised").click();
      await page.getByText("Cpn → coupon").waitFor();
      await page.getByText("Optional arguments").click();
      await page.getByLabel("credit", { exact: true }).fill("BBB");
      await page.getByText(`=HAZARD_CURVE('Q3 book'!A1:G25, "BBB")`).waitFor();
      await press("Insert in the selected cell");
      await page.getByText("is not empty. Select an empty cell.").waitFor();
      await select("Q3 book", "J1");
      await press("Insert in the selected cell");
      await page.getByText("The formula is in 'Q3 book'!J1.").waitFor();

      const { formulas } = await recalculate(workbook, "Q3 book");
      const expected = result("HAZARD_CURVE", { source: BONDS, credit: "BBB" });
      expect(asRecords(formulas[0].result)[3].hazard).toBeWithinRelative(1e-9, expected[3].hazard);
    },
  );

  test("of a model's first cell refers to all that it spills", async () => {
    const workbook = await open();
    const { page } = workbook;
    await workbook.put("Sheet1", "A1", asRange(BONDS));
    await page.evaluate(
      () => (window.workbook.sheet("Sheet1").GetRange("J1").Formulas = [["=HAZARD_FIT(A1:G25)"]]),
    );
    await recalculate(workbook, "Sheet1");
    await workbook.select("Sheet1", "J1");
    await showFunction(page, "RATE_CURVE");
    await workbook.press("Use the selection: source");
    expect(await page.getByRole("group", { name: "Excel formula" }).textContent()).toBe(
      "=RATE_CURVE(Sheet1!J1#)",
    );
  });
});

test("a dropped file goes onto a new sheet, where its text stays text", async () => {
  const workbook = await open();
  const { page } = workbook;
  const issuer = '=cmd|"x"';
  const csv = SAMPLE_BONDS.replaceAll("Alder Foods", '"=cmd|""x"""').replace("GOV-2026", "+1");
  await dropOnFunction(page, "HAZARD_CURVE", "bonds.csv", csv);
  await page.getByText("Optional arguments").click();
  await page.getByLabel("credit", { exact: true }).fill(issuer);
  await page.getByText('=HAZARD_CURVE(A1:G25, "=cmd|""x""")').waitFor();
  await workbook.press("Insert on a new sheet");
  await page.getByText("Added the sheet HAZARD_CURVE.").waitFor();

  const { formulas, charts } = await recalculate(workbook, "HAZARD_CURVE");
  expect(formulas).toHaveLength(1);
  expect(asRecords(formulas[0].result)[0]).toMatchObject({ credit: issuer, rating: "A" });
  expect(charts[0].series[0].name).not.toMatch(/^=/);
  expect(await sheetNames(page)).toEqual(["Sheet1", "HAZARD_CURVE"]);
});

test("a warning leads to its cell", async () => {
  const { page, evaluate, showTab, press } = await open();
  await evaluate("EDP", 3, 0.8, 10, 0.3);
  await showTab("Warnings (1)");
  await press("Sheet1!Z1");
  await expect.poll(() => page.evaluate(() => window.workbook.selected.Address)).toBe("Sheet1!Z1");
});

test.each([
  ["en-US", "light", "Examples"],
  ["ja-JP", "dark", "サンプル"],
])(
  "in %s and %s, every view fits 320 pixels and passes axe-core",
  { timeout: 120_000 },
  async (locale, colorScheme, tab) => {
    const { page, evaluate, put, select, showTab } = await open({ locale, colorScheme });
    await showTab(tab);
    await evaluate("EDP", 3, 0.8, 10, 0.3);
    await put("Sheet1", "A1", asRange(BONDS));
    await select("Sheet1", "A1");
    const check = async () => {
      expect(await seriousViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    };
    for (const [route, landmark] of [
      ["examples", ".cards button"],
      ["warnings", "#warnings dt"],
      ["settings", "#key"],
      ["functions", ".cards"],
      ["cds", ".figures"],
      ["firm", "canvas"],
      ["book", ".start"],
      ["", ".start"],
    ]) {
      await page.evaluate((hash) => (location.hash = hash), route);
      await page.locator(landmark).first().waitFor();
      await check();
    }
    await page.locator(".start .primary").click();
    await page.locator("td button").first().click();
    await page.locator(".desk-bar [aria-expanded]").click();
    await check();

    await showFunction(page, "HAZARD_CURVE");
    await page.locator(".field-head button").first().click();
    await page.locator("canvas").first().waitFor();
    for (const summary of await page.locator("section > details > summary").all()) {
      await summary.click();
    }
    await check();
  },
);
