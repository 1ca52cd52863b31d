import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { deskBook, deskMarket } from "../../shared/catalog/samples/desk";
import { launchBrowser } from "../support/browser";
import { result } from "../support/calls";
import { startServer } from "../support/local-host";
import {
  csvOf,
  dropFile,
  figureValue,
  openPlainPage,
  showTab,
  tableRecords,
} from "../support/pane";
import { workbookOfSheets } from "../support/saved-files";

// A view asks in place for whatever a table lacks.

const [HEADER, ...BOTH_DAYS] = deskMarket(5);
const LAST_DAY = BOTH_DAYS.slice(BOTH_DAYS.length / 2);
const without = (rows, ...names) =>
  rows.map((cells) => cells.filter((_, i) => !names.includes(rows[0][i])));
const CORPORATES = [HEADER, ...LAST_DAY.filter((cells) => !cells.includes("GOV"))];

let browser, server;
beforeAll(async () => ([browser, server] = await Promise.all([launchBrowser(), startServer()])));
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function openWith(name, content, view = "Market") {
  const { page, pageErrors } = await openPlainPage(browser, server.origin);
  onTestFinished(() => expect(pageErrors).toEqual([]));
  await showTab(page, view);
  await page.getByRole("heading", { name: view === "Book" ? /positions/ : /bond list/ }).waitFor();
  await dropFile(page.locator(".start"), name, content);
  return page;
}

async function apply(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.getByRole("button", { name: `Apply: ${label}` }).click();
}

async function expectSameAs(page, given) {
  const [expected] = result("RICH_CHEAP", given);
  const [shown] = await tableRecords(page, "Rich and cheap");
  expect(shown).toMatchObject({ id: expected.id, oasBp: expect.toBeWithin(1e-6, expected.oasBp) });
}

test("a sheet, a column, a date and a rate are each asked for in turn", async () => {
  const [header, ...rows] = without(CORPORATES, "quoteDate", "settlement");
  const sheet = [header.with(header.indexOf("price"), "Our mark, London"), ...rows];
  const page = await openWith(
    "bonds.xlsx",
    workbookOfSheets({ Old: sheet.slice(0, 9), New: sheet }),
  );

  await page.getByLabel("Sheet").selectOption("New");
  await apply(page, "Settlement date", "2025-06-20");
  await page.getByLabel("The column that holds price").selectOption("Our mark, London");
  await apply(page, "Or one flat rate (%)", "3.5");
  await expectSameAs(page, { bonds: CORPORATES, rates: 0.035 });
});

test("a rate given for one bond list is not kept for the next", async () => {
  const page = await openWith("first.csv", csvOf(CORPORATES));
  await apply(page, "Or one flat rate (%)", "1");
  await page.getByText("rates: 1% flat").waitFor();
  await dropFile(page.locator(".desk"), "second.csv", csvOf([HEADER, ...LAST_DAY]));
  await page.getByText(/^second\.csv · 30 bonds/).waitFor();
  await expectSameAs(page, { bonds: [HEADER, ...LAST_DAY] });
});

test("a file of rates is taken where it is asked for", async () => {
  const rates = "tenor,zeroRate\n1,0.03\n30,0.04";
  const page = await openWith("bonds.csv", csvOf(CORPORATES));
  await dropFile(page.locator(".question .picker"), "curve.csv", rates);
  await expectSameAs(page, { bonds: CORPORATES, rates });
});

test("one currency is picked from those in the list", async () => {
  const rows = LAST_DAY.map((cells) => [...cells, cells.includes("BB") ? "EUR" : "USD"]);
  const bonds = [[...HEADER, "currency"], ...rows];
  const page = await openWith("bonds.csv", csvOf(bonds));
  await page.getByLabel("Currency").selectOption("USD");
  await expectSameAs(page, { bonds, options: "currency=USD" });
});

test("of several days the last is offered, and another can be picked", async () => {
  const page = await openWith("bonds.csv", csvOf([HEADER, ...BOTH_DAYS]));
  await page.getByRole("button", { name: "Use the last day" }).click();
  await expectSameAs(page, { bonds: [HEADER, ...LAST_DAY] });
  await page.getByRole("button", { name: "Data", exact: true }).click();
  await apply(page, "Quote date", "2025-06-19");
  await page.getByText("settling 2025-06-19").waitFor();
  await expectSameAs(page, { bonds: [HEADER, ...BOTH_DAYS.slice(0, LAST_DAY.length)] });
});

test("a column of dates that are not those of the quotes can be set aside", async () => {
  const rows = LAST_DAY.map((cells, row) => cells.with(0, `2025-06-${17 + (row % 3)}`));
  const page = await openWith("bonds.csv", csvOf([HEADER.with(0, "Date"), ...rows]));
  await page.getByRole("button", { name: "These are not quote dates" }).click();
  await expectSameAs(page, { bonds: [HEADER, ...LAST_DAY] });
});

test("a share history that lacks a column shows no example's EDP as its own", async () => {
  const page = await openWith("history.csv", "date,equity,debt\n2025-06-19,3,10\n2025-06-20,3,10");
  await page.getByText("history has no rate column.").waitFor();
  expect(await page.getByText("Default probability (EDP)").isVisible()).toBe(false);
});

test("a table of no known kind is asked for its columns", async () => {
  const page = await openWith("menu.csv", "dish,cost\nsoup,3");
  expect(await page.getByRole("alert").textContent()).toMatch(/no coupon column/);
  expect(await page.getByRole("option").allTextContents()).toEqual(["", "dish", "cost"]);
});

test("a book with no market is priced on its own prices", async () => {
  const page = await openWith("book.csv", csvOf(deskBook()), "Book");
  await apply(page, "Settlement date", "2025-06-20");
  await apply(page, "Or one flat rate (%)", "4");
  const given = { positions: deskBook(), options: "settlement=2025-06-20" };
  const model = result("HAZARD_FIT", { bonds: deskBook(), rates: 0.04, options: given.options });
  const { cs01 } = result("BOOK_RISK", { model, ...given }).at(-1);
  expect(await figureValue(page, "CS01")).toBeWithinRelative(1e-8, cs01);
  await page.getByText("curves: its own prices").waitFor();
});

test("the user's bonds replace the made-up book and quotes too", async () => {
  const page = await openWith("menu.csv", "dish,cost\nsoup,3");
  await page.getByRole("button", { name: "Data", exact: true }).click();
  await page.getByRole("button", { name: "Clear: Bonds" }).click();
  await page.getByRole("button", { name: "Try made-up data" }).click();
  await page.getByText("Made-up bonds").waitFor();
  await dropFile(page.locator(".desk"), "mine.csv", csvOf([HEADER, ...LAST_DAY]));
  await page.getByText("mine.csv").waitFor();
  await showTab(page, "Book");
  await page.getByRole("heading", { name: "Start from your positions" }).waitFor();
  expect(await page.getByText("Try made-up data").count()).toBe(0);
});
