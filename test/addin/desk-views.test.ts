import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { deskBook, deskMarket, deskQuotes } from "../../shared/catalog/samples/desk";
import { slidingFirm } from "../../shared/catalog/samples/history";
import { launchBrowser } from "../support/browser";
import { call, result } from "../support/calls";
import { startServer } from "../support/local-host";
import {
  csvOf,
  dropFile,
  dropFiles,
  figureAt,
  figureValue,
  openPlainPage,
  seriousViolations,
  showTab,
  tableRecords,
} from "../support/pane";
import { asRecords } from "../support/workbook";

// The four views in a plain browser, the size of a task pane, on the made-up market.

const PANE = { viewport: { width: 350, height: 800 } };
const LATEST = "quoteDate=latest";
const MARKET = deskMarket();
const MODEL = result("HAZARD_FIT", { bonds: MARKET, options: LATEST });
const BOND = asRecords(MARKET).findLast(({ issuer }) => issuer === "Birch Power");

let browser, server;
beforeAll(async () => ([browser, server] = await Promise.all([launchBrowser(), startServer()])));
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function open(options = PANE) {
  const opened = await openPlainPage(browser, server.origin, options);
  onTestFinished(() => expect([...opened.pageErrors, ...opened.outsideRequests]).toEqual([]));
  return opened.page;
}

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const chartOf = (page) => page.getByRole("img", { name: "Spread against maturity" });

async function openMadeUp(options) {
  const page = await open(options);
  await press(page, "Try made-up data");
  await chartOf(page).waitFor();
  return page;
}

/** Two actions: typing, and Enter. */
async function find(page, text) {
  await page.getByRole("combobox", { name: "Find an issuer or a bond" }).fill(text);
  await page.keyboard.press("Enter");
}

const expectFigure = (page, label, value) =>
  expect.poll(() => figureValue(page, label), { timeout: 15_000 }).toBeWithinRelative(1e-8, value);

async function expectOnFirstScreen(locator) {
  const { y, height } = await locator.boundingBox();
  expect(y + height + (await locator.page().evaluate(() => scrollY))).toBeLessThan(800);
}

test.each(["light", "dark"])(
  "in %s, each view's answer is on the first screen, and it passes axe-core",
  async (colorScheme) => {
    const page = await openMadeUp({ ...PANE, colorScheme });
    await find(page, BOND.id);
    for (const [view, answers] of Object.entries({
      Market: [chartOf(page), figureAt(page, "Yield")],
      Book: ["CS01", "Worst jump to default", "P&L"].map((label) => figureAt(page, label)),
      CDS: ["Upfront", "You pay", "CS01"].map((label) => figureAt(page, label)),
      Firm: ["Default probability (EDP)", "EDP at -20% equity"].map((one) => figureAt(page, one)),
    })) {
      await showTab(page, view);
      for (const answer of answers) await expectOnFirstScreen(answer);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(350);
      await page.locator("[aria-busy=true], .jobs").first().waitFor({ state: "detached" });
      expect(await seriousViolations(page), view).toEqual([]);
    }
  },
);

describe("in at most three actions", () => {
  test("a bond's yield and spreads, whether it is cheap, and its basis", async () => {
    const page = await openMadeUp();
    await find(page, BOND.id);

    const given = { bonds: MARKET, options: LATEST };
    const rowOf = (name, more) =>
      call(name, { ...given, ...more }).result.find(({ id }) => id === BOND.id);
    const { yield: ytm, gSpreadBp, zSpreadBp, oasBp } = rowOf("BOND_ANALYTICS", { rates: MODEL });
    await expectFigure(page, "Yield", ytm);
    await expectFigure(page, "G-spread", gSpreadBp);
    await expectFigure(page, "Z-spread", zSpreadBp);
    await expectFigure(page, "OAS", oasBp);
    await expectFigure(
      page,
      "Basis",
      rowOf("CDS_BASIS", { quotes: deskQuotes(), rates: MODEL }).basisBp,
    );
    const gap = rowOf("RICH_CHEAP").cheapToIssuerBp;
    expect(await figureAt(page, "To its issuer").textContent()).toBe(
      `${Math.abs(gap).toFixed(1)} bp ${gap > 0 ? "cheap" : "rich"}`,
    );
  });

  test("the likeliest downgrade, and the biggest mover, are those that the market was made with", async () => {
    const page = await openMadeUp();
    await press(page, "Downgrades");
    expect((await tableRecords(page, "Downgrade watch"))[0].issuer).toBe("Cedar Rail");
    await press(page, "Movers");
    const movers = await tableRecords(page, "Movers");
    // Its spread of about 30 bp rose by half.
    expect(movers[0].credit).toBe("Dogwood Retail");
    expect(movers[0].changeBp / movers[0].spreadBp).toBeWithin(0.05, 1 / 3);
  });

  test("a five-year upfront, and the spread back from an upfront", async () => {
    const page = await open();
    await showTab(page, "CDS");
    await page.getByLabel("Spread (bp)").fill("180");
    const tradeDate = await page.getByLabel("Trade date").inputValue();
    const contract = { coupon: 100, maturity: "5Y", tradeDate, rates: 0.04 };
    await expectFigure(page, "Upfront", result("CDS_UPFRONT", { spread: 180, ...contract }));

    // With no upfront, the spread is the coupon.
    await page.getByLabel("Upfront (%)").fill("0");
    await expectFigure(page, "Spread", 100);
    expect(await page.getByLabel("Spread (bp)").inputValue()).toBe("100.0");
    await page.getByLabel("Upfront (%)").fill("-2");
    await expectFigure(page, "Principal", -200_000);
    await figureAt(page, "You receive").waitFor();
  });

  test("a book's CS01, its worst jump to default, and its P&L at 50 bp wider", async () => {
    const page = await openMadeUp();
    await showTab(page, "Book");
    await press(page.getByRole("group", { name: "Spreads" }), "+50");

    const book = { model: MODEL, positions: deskBook(), options: "by=issuer" };
    const risks = result("BOOK_RISK", book);
    const gains = result("BOOK_WHAT_IF", {
      ...book,
      scenarios: [{ scenario: "a", spreadShift: "50bp" }],
    });
    const jumps = risks.slice(0, -1).map(({ jumpToDefault }) => jumpToDefault);
    await expectFigure(page, "CS01", risks.at(-1).cs01);
    await expectFigure(page, "Worst jump to default", Math.max(...jumps));
    await expectFigure(page, "P&L", gains.at(-1).pnl);
    for (const { name, pnl } of await tableRecords(page, "Risk")) {
      expect(pnl).toBeWithinRelative(1e-8, gains.find((row) => row.name === name).pnl);
    }
  });

  test("the EDP if equity falls 30%", async () => {
    const page = await open();
    await showTab(page, "Firm");
    await page.getByLabel("Market capitalisation").fill("3");
    await page.getByLabel("Debt").fill("10");
    await page.getByLabel("Equity volatility").fill("80");
    await page.getByLabel("Rate").fill("5");

    await press(page, "-30");
    await expectFigure(page, "Default probability (EDP)", 0.12697124106279664);
    await expectFigure(page, "EDP at -30% equity", 0.232042561);
  });
});

test("the basis takes a history of CDS quotes on the bonds' day, and not on its last", async () => {
  const bonds = [MARKET[0], ...MARKET.filter(([date]) => date === "2025-06-20")];
  const later = deskQuotes()
    .slice(1)
    .map(([, name, ...spreads]) => ["2025-06-23", name, ...spreads.map((one) => 2 * one)]);
  const page = await open();
  await dropFiles(page.locator(".start"), {
    "bonds.csv": csvOf(bonds),
    "cds.csv": csvOf([...deskQuotes(), ...later]),
  });
  await chartOf(page).waitFor();
  await showTab(page, "CDS");
  await press(page, "CDS curves");
  await press(page, "Use the last day");
  await press(page, "Basis");
  await page.locator(".jobs").waitFor({ state: "detached" });
  const [shown] = await tableRecords(page, "CDS-bond basis");
  const expected = call("CDS_BASIS", { bonds, quotes: deskQuotes(), rates: MODEL }).result;
  expect(shown.basisBp).toBeWithin(1e-6, expected.find(({ id }) => id === shown.id).basisBp);
});

test("a share history opens the Firm view, and fills in its last day", async () => {
  const page = await open();
  await dropFile(page.locator(".start"), "history.csv", csvOf(slidingFirm()));
  await page.getByRole("img", { name: "Default probability through time" }).waitFor();
  const { edp } = result("EDP_SERIES", { history: slidingFirm() }).at(-1);
  await expect
    .poll(() => figureValue(page, "Default probability (EDP)"))
    .toBeWithinRelative(1e-5, edp);
});

test("a field that is not a number clears the result, and says so", async () => {
  const page = await open();
  await showTab(page, "CDS");
  await figureAt(page, "Upfront").waitFor();
  await page.getByLabel("Spread (bp)").fill("2,5");
  await page.getByText("Type a number, such as 2.5.").waitFor();
  expect(await figureAt(page, "Upfront").count()).toBe(0);
  await page.getByLabel("Spread (bp)").fill("-5");
  expect(await page.getByRole("alert").textContent()).toMatch(/spread/);
});

test("a search draws an issuer's curve, and narrows the table to its bonds", async () => {
  const page = await openMadeUp();
  await find(page, "cedar");
  await page
    .locator(".scatter .focus polyline[points*=',']")
    .first()
    .waitFor({ state: "attached" });
  const [{ cdsSpread }] = result("HAZARD_CURVE", {
    source: MODEL,
    credit: "Cedar Rail",
    tenors: 5,
  });
  await expectFigure(page, "5Y spread", cdsSpread);
  const issuers = (await tableRecords(page, "Rich and cheap")).map(({ issuer }) => issuer);
  expect(issuers).toEqual(Array(6).fill("Cedar Rail"));
});

test("a table sorts, filters, and scrolls to its last row", async () => {
  const page = await openMadeUp();
  const table = page.getByRole("group", { name: "Rich and cheap" });
  const spreads = result("RICH_CHEAP", { bonds: MARKET, options: LATEST }).map(
    ({ oasBp }) => oasBp,
  );
  const column = async (name) =>
    (await tableRecords(page, "Rich and cheap")).map((row) => row[name]);

  await press(table, "OAS (bp)");
  expect((await column("oasBp"))[0]).toBeWithin(1e-6, Math.max(...spreads));
  await table.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  const last = table.locator(`tr[aria-rowindex="${spreads.length + 1}"]`);
  const [row, frame] = [await last.boundingBox(), await table.boundingBox()];
  expect(row.y + row.height).toBeWithin(20, frame.y + frame.height);
  expect((await column("oasBp")).at(-1)).toBeWithin(1e-6, Math.min(...spreads));

  await press(table, "Rating");
  expect([...new Set(await column("rating"))]).toEqual(["AA", "A"]);
  await page.getByRole("searchbox").fill("bb rail");
  expect([...new Set(await column("issuer"))].sort()).toEqual(["Cedar Rail", "Hawthorn Rail"]);
});

test("issuers' names stay text in the chart, its tooltip, the search and the tables", async () => {
  const name = '<img src=x onerror=alert(1)>, "&amp;"';
  const rows = deskMarket(3).map((cells) =>
    cells.map((cell) => (cell === "Birch Power" ? name : /^(A|B+)$/.test(cell) ? null : cell)),
  );
  const page = await open();
  await dropFile(page.locator(".start"), "bonds.csv", csvOf(rows));
  await press(page, "Use the last day");
  await page.getByRole("group", { name: "Show only" }).getByText(name, { exact: true }).waitFor();
  await page.getByRole("combobox").fill("<img");
  await page.getByRole("option").first().getByText(name, { exact: true }).click();
  await figureAt(page, "5Y spread").waitFor();
  await press(page.getByRole("row").nth(1), name);
  await page.locator(".ring").hover({ force: true });
  expect(await page.getByRole("tooltip").locator("b").first().textContent()).toBe(name);
  expect(await page.locator("img").count()).toBe(0);
});

test("3,000 bonds leave the page responsive, show progress, and can be cancelled", async () => {
  const page = await open();
  // Holding back the worker's answers makes the fit last as long as the test needs.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.held = [];
    Worker.prototype.postMessage = function (message) {
      if (window.held) window.held.push(message);
      else postMessage.call(this, message);
    };
  });
  await dropFile(
    page.locator(".start"),
    "bonds.csv",
    csvOf(deskMarket(500).filter(([date]) => date !== "2025-06-19")),
  );
  await page.getByText("Fitting the curves").waitFor();
  await page.getByRole("progressbar").waitFor();
  await press(page, "Data");
  await page.getByLabel("Settlement date", { exact: true }).waitFor();
  await press(page, "Cancel");
  await page.getByText("Cancelled.").waitFor();
  expect(await page.evaluate(() => window.held.length)).toBe(1);

  await page.evaluate(() => (window.held = undefined));
  await press(page, "Calculate again");
  await page.getByText("3,000 bonds").waitFor({ timeout: 60_000 });
  expect(await page.locator("main *").count()).toBeLessThan(2000);
});
