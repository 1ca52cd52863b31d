import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser";
import { openPage } from "../support/page";
import { result } from "../support/calls";
import { startServer } from "../support/local-host";
import { startStandInApi } from "../support/stand-in-api";
import { openWorkbook } from "../support/workbook";

const HULL = ["EDP", 3, 0.8, 10, 0.05];
const HULL_EDP = 0.12697124106279664;

let browser;

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function serve(environment) {
  const server = await startServer(environment);
  onTestFinished(() => server.stop());
  return server;
}

async function open(environment) {
  const server = await serve(environment);
  const workbook = await openWorkbook(browser, server.origin);
  onTestFinished(() => workbook.close());
  return { server, workbook, status: () => workbook.page.locator("#status").textContent() };
}

async function saveSetting({ page, showTab }, label, value) {
  await showTab("Settings");
  await page.getByLabel(label).fill(value);
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByText("Saved.").waitFor();
}

describe("where a formula runs", () => {
  test("with the server stopped, in the worker, and the pane says so", async () => {
    const { server, workbook, status } = await open();
    await server.stop();
    expect((await workbook.evaluate(...HULL))[0][0]).toBeWithin(1e-12, HULL_EDP);
    expect(await status()).toMatch(/cannot be reached.*running on this computer/);
  });

  test("3,000 cells with the API failing midway all end in their values", async () => {
    const { workbook } = await open();
    const api = await startStandInApi((count, response) => {
      if (count === 1) return false;
      response.writeHead(200).write('{"results":[{"resu', () => response.destroy());
      return true;
    });
    onTestFinished(api.stop);
    await saveSetting(workbook, "API address", api.address);

    const equities = Array.from({ length: 3000 }, (_, i) => 1 + i / 100);
    const formulas = equities.map((equity) => ["EDP", equity, 0.8, 10, 0.05]);
    const early = await workbook.evaluateAll(formulas.slice(0, 1000));
    const late = await workbook.evaluateAll(formulas.slice(1000));

    const expected = result("EDP", { equity: equities, equityVol: 0.8, debt: 10, rate: 0.05 });
    [...early, ...late].forEach(([[edp]], i) => expect(edp).toBeWithinRelative(1e-12, expected[i]));
    expect(api.requests.length).toBeGreaterThan(1);
  });

  test("a refused key is shown, not papered over, until the right one is set", async () => {
    const { workbook, status } = await open({ CREDITCELLS_KEY: "made-up-key" });
    expect(await workbook.evaluate(...HULL)).toEqual({
      error: "#N/A",
      message: "The API refused the key. Set it in the CreditCells task pane.",
    });
    expect(await status()).toContain("refused the key");

    await saveSetting(workbook, "API key", "made-up-key");
    expect((await workbook.evaluate(...HULL))[0][0]).toBeWithin(1e-12, HULL_EDP);
  });

  test("an API on another origin is called across it", async () => {
    const { workbook } = await open();
    const other = await serve();
    await saveSetting(workbook, "API address", `${other.origin}/api/v1/`);
    await workbook.evaluate(...HULL);
    expect(workbook.batches.map((request) => request.url())).toEqual([
      `${other.origin}/api/v1/batch`,
    ]);
    expect((await workbook.batches[0].response()).status()).toBe(200);
  });

  test('"this computer only" sends nothing, even after a restart', async () => {
    const { workbook, status } = await open();
    await workbook.showTab("Settings");
    await workbook.page.getByLabel("This computer only").check();
    await workbook.page.getByText("Saved.").waitFor();
    await workbook.reload();

    expect((await workbook.evaluate(...HULL))[0][0]).toBeWithin(1e-12, HULL_EDP);
    expect(workbook.batches).toEqual([]);
    expect(await status()).toContain("Nothing leaves the workbook");
  });
});

describe("in a plain browser", () => {
  test.each([
    ["/#functions", "HAZARD_CURVE"],
    ["/api/v1/docs", "/hazard-curve"],
  ])("%s lists the functions and asks nothing of other hosts", async (address, text) => {
    const server = await serve();
    const { page, pageErrors, outsideRequests } = await openPage(browser);
    onTestFinished(() => page.context().close());
    await page.goto(server.origin + address);
    await page.getByText(text, { exact: true }).first().waitFor();
    expect(pageErrors).toEqual([]);
    expect(outsideRequests).toEqual([]);
  });
});
