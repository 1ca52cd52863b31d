import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { deskBook, deskMarket } from "../../shared/catalog/samples/desk";
import { launchBrowser } from "../support/browser";
import { result } from "../support/calls";
import { startServer } from "../support/local-host";
import { csvOf, dropFile, figureValue, tableRecords } from "../support/pane";
import { Calculation } from "../support/recalculate";
import { asRecords, openWorkbook } from "../support/workbook";

// Each view's button writes live formulas, which a real calculation engine then runs.

const MARKET = deskMarket(12);

let browser, server;
beforeAll(async () => ([browser, server] = await Promise.all([launchBrowser(), startServer()])));
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function open() {
  const workbook = await openWorkbook(browser, server.origin);
  onTestFinished(async () => {
    await workbook.close();
    expect(workbook.pageErrors).toEqual([]);
  });
  const { page } = workbook;
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const calculation = new Calculation(workbook);
  /** By function, its first formula on the sheet. */
  const recalculate = async (sheet) => {
    const { formulas } = await calculation.recalculate(sheet);
    for (const { formula, result: rows } of formulas) expect(rows, formula).toBeInstanceOf(Array);
    return Object.fromEntries(
      formulas.toReversed().map((one) => [/\w+/.exec(one.formula)[0], one]),
    );
  };
  const write = async (sheet) => {
    await press("Write to a sheet");
    await page.getByText(`Added the sheet ${sheet}.`).waitFor();
    return recalculate(sheet);
  };
  return { ...workbook, press, write, recalculate };
}

const firstRow = ({ result: rows }) => asRecords(rows)[0];

test("the Market view refers to the selection, and follows its prices", async () => {
  const { page, put, select, press, write, recalculate } = await open();
  await put("Sheet1", "A1", MARKET);
  await select("Sheet1", "B3");
  await press("Use the selection");
  await press("Use the last day");
  const [shown] = await tableRecords(page, "Rich and cheap");
  const written = await write("Market");

  expect(written.RICH_CHEAP).toMatchObject({
    column: 0,
    formula: `=RICH_CHEAP(Sheet1!A1:I${MARKET.length}, , "quoteDate=latest")`,
  });
  expect(firstRow(written.RICH_CHEAP).oasBp).toBeWithin(1e-6, shown.oasBp);
  expect(Object.keys(written)).toEqual(
    expect.arrayContaining(["HAZARD_CURVE", "DOWNGRADE_RANK", "HAZARD_HISTORY", "BOND_ANALYTICS"]),
  );
  const formats = await page.evaluate(() => window.workbook.sheet("Market").formats);
  expect(formats[written.RICH_CHEAP.result[0].indexOf("oasBp")]).toBe("#,##0.0");

  const price = MARKET[0].indexOf("price");
  const marked = MARKET.at(-1).with(price, MARKET.at(-1)[price] - 5);
  await put("Sheet1", `A${MARKET.length}`, [marked]);
  expect(firstRow((await recalculate("Market")).RICH_CHEAP).id).toBe(marked[1]);

  await press("Read the cells again");
  const cheapest = async () => (await tableRecords(page, "Rich and cheap"))[0].id;
  await expect.poll(cheapest, { timeout: 15_000 }).toBe(marked[1]);
});

test("a dropped file and a typed rate go onto the sheet, where names stay text", async () => {
  const name = '=cmd|"x"';
  const rows = MARKET.filter((cells) => !cells.includes("GOV")).map((cells) =>
    cells.map((cell) => (cell === "Alder Foods" ? name : cell)),
  );
  const { page, press, write } = await open();
  await dropFile(page.locator(".start"), "bonds.csv", csvOf(rows));
  await press("Use the last day");
  await page.getByLabel("Or one flat rate (%)", { exact: true }).fill("3.3");
  await page.keyboard.press("Enter");
  const written = await write("Market");

  expect(written).not.toHaveProperty("cmd");
  const expected = result("RICH_CHEAP", { bonds: rows, rates: 0.033, options: "quoteDate=latest" });
  const own = ({ issuer }) => issuer === name;
  expect(asRecords(written.RICH_CHEAP.result).find(own).oasBp).toBeWithin(
    1e-6,
    expected.find(own).oasBp,
  );
});

test("a market with too few issuers to rank is written all the same, with the reason", async () => {
  const { page, write } = await open();
  const rows = deskMarket(1).filter(([date]) => date !== "2025-06-19");
  await dropFile(page.locator(".start"), "bonds.csv", csvOf(rows));
  expect(await write("Market")).toHaveProperty("BOND_ANALYTICS");
  const texts = await page.evaluate(() =>
    [...window.workbook.sheet("Market").cells.values()].map(({ value }) => value),
  );
  expect(texts).toContainEqual(expect.stringMatching(/at least two rated issuers/));
});

test("the Book view writes its totals and the sliders' scenario", async () => {
  const { page, showTab, press, write } = await open();
  await dropFile(page.locator(".start"), "bonds.csv", csvOf(MARKET));
  await press("Use the last day");
  await page.getByText("72 bonds").waitFor();
  await showTab("Book");
  await dropFile(page.locator(".start"), "book.csv", csvOf(deskBook()));
  await press("+50");
  const written = await write("Book");

  expect(asRecords(written.BOOK_RISK.result).at(-1).cs01).toBeWithinRelative(
    1e-8,
    await figureValue(page, "CS01"),
  );
  const [own, wider] = asRecords(written.BOOK_WHAT_IF.result);
  expect(own.pnl).toBeWithinRelative(1e-8, await figureValue(page, "P&L"));
  expect(wider).toMatchObject({ scenario: "Spreads 50 bp wider", pnl: own.pnl });
});

test("the CDS view writes its trade, with its date as a value", async () => {
  const { page, showTab, write } = await open();
  await showTab("CDS");
  await page.getByLabel("Trade date").fill("2025-03-20");
  await page.getByLabel("Upfront (%)").fill("3");
  await page.getByLabel("Notional").fill("5m");
  await expect.poll(() => figureValue(page, "Principal")).toBeWithin(1e-4, 150_000);
  expect(firstRow((await write("CDS")).CDS_PRICE)).toMatchObject({
    maturity: "2030-06-20",
    principal: expect.toBeWithin(1e-4, 150_000),
  });
});

test("the Firm view writes its inputs as cells that the results follow", async () => {
  const { put, showTab, write, recalculate } = await open();
  await showTab("Firm");
  const { MERTON } = await write("Firm");
  await put("Firm", `A${MERTON.row + 2}`, [[3, 0.8, 10, 0.05]]);
  const written = await recalculate("Firm");
  expect(firstRow(written.MERTON).edp).toBeWithin(1e-12, 0.12697124106279664);
  // The third change is −30%.
  expect(written.EDP_WHAT_IF.result[2][0]).toBeWithin(1e-9, 0.232042561);
});
