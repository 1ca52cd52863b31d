import { afterAll, beforeAll, expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { launchBrowser } from "../support/browser";
import { startServer } from "../support/local-host";
import { jsdaText, madeUpJsda } from "../support/made-up-jsda";
import { dropFile, dropFiles, openPlainPage } from "../support/pane";
import { recordsOf } from "../support/real-data";
import { encoded, workbookOfSheets, xlsxOf } from "../support/saved-files";
import { fundHoldings, treasuryFile } from "../support/vendor-lists";

let browser, server;
beforeAll(async () => ([browser, server] = await Promise.all([launchBrowser(), startServer()])));
afterAll(() => Promise.all([browser.close(), server.stop()]));

const bonds = recordsOf(SAMPLE_BONDS);

test.each([
  ["bonds.xlsx", true, () => xlsxOf([Object.keys(bonds[0]), ...bonds.map(Object.values)])],
  ["S250620.csv", false, () => encoded(jsdaText(madeUpJsda().rows), "shift_jis")],
])("%s becomes a chart; the workbook reader loads: %s", async (name, isWorkbook, save) => {
  const { page, pageErrors } = await openPlainPage(browser, server.origin);
  await dropFile(page.locator(".start"), name, await save());
  await page.locator(".scatter .dots path").first().waitFor({ state: "attached" });

  const loaded = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  expect(loaded.some((url) => url.includes("/workbook-"))).toBe(isWorkbook);
  expect(pageErrors).toEqual([]);
});

test("a fund's workbook and a file of rates, dropped together, draw each issuer's curve", async () => {
  const { page, pageErrors } = await openPlainPage(browser, server.origin);
  await dropFiles(page.locator(".start"), {
    "rates.csv": treasuryFile({ "2025-06-20": 4 }),
    "fund.xlsx": workbookOfSheets({ Notes: [["Made up"]], Holdings: fundHoldings() }),
  });
  await page.locator(".scatter .dots path").first().waitFor({ state: "attached" });
  await page.getByRole("group", { name: "Show only" }).getByText("BIRCH POWER CO").waitFor();
  expect(pageErrors).toEqual([]);
});
