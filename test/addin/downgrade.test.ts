import { afterAll, beforeAll, expect, test } from "vitest";
import { downgradeMarket } from "../../shared/catalog/samples/downgrade-market";
import { launchBrowser } from "../support/browser";
import { startServer } from "../support/local-host";
import { US_BONDS, hasRealData, sharedRecords } from "../support/real-data";
import { asRange, asRecords, openWorkbook } from "../support/workbook";

let browser, server, workbook;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
  workbook = await openWorkbook(browser, server.origin);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

test("a spilled DOWNGRADE_FIT prices bonds as LOSS_DEVIATION does", async () => {
  const bonds = asRange(asRecords(downgradeMarket(1)));
  const model = await workbook.evaluate("DOWNGRADE_FIT", bonds);
  const prices = asRecords(await workbook.evaluate("BOND_PRICE", model, bonds));
  const deviations = asRecords(await workbook.evaluate("LOSS_DEVIATION", bonds));

  expect(deviations).toHaveLength(48);
  for (const { id, modelPrice } of deviations) {
    expect(prices.find((row) => row.id === id).modelPrice).toBeWithin(1e-10, modelPrice);
  }
  expect(workbook.pageErrors).toEqual([]);
});

test.skipIf(!hasRealData)(
  "=DOWNGRADE_RANK(range) ranks the US file as it is, through the API",
  async () => {
    const bonds = sharedRecords(US_BONDS);
    workbook.batches.length = 0;
    const ranks = asRecords(await workbook.evaluate("DOWNGRADE_RANK", asRange(bonds)));

    // Counted from the file: bonds under ten years, six to an industry, then three to an issuer.
    const withAtLeast = (count, column, rows) =>
      rows.filter(
        (row) =>
          rows.filter((other) => other.rating === row.rating && other[column] === row[column])
            .length >= count,
      );
    const short = bonds.filter(
      ({ rating, maturity }) => rating !== "GOV" && maturity < "2033-09-19",
    );
    const expected = withAtLeast(3, "issuer", withAtLeast(6, "industry", short));
    const pairs = (rows) => new Set(rows.map(({ rating, issuer }) => `${rating} ${issuer}`));

    expect(pairs(ranks)).toEqual(pairs(expected));
    expect(new Set(ranks.map(({ rating }) => rating)).size).toBe(11);
    expect(ranks.every(({ score }) => Number.isFinite(score))).toBe(true);
    expect(workbook.batches.length).toBeGreaterThan(0);
    for (const batch of workbook.batches) expect((await batch.response()).status()).toBe(200);
  },
  120_000,
);
