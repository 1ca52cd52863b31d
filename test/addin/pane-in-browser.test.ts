import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { RECIPES } from "../../addin/charts/recipes";
import { CATALOG } from "../../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { launchBrowser } from "../support/browser";
import { result } from "../support/calls";
import { startServer } from "../support/local-host";
import { longHistory } from "../support/long-history";
import {
  dropFile,
  dropOnFunction,
  openPlainPage,
  seriousViolations,
  showFunction,
  showTab,
  tableRecords,
} from "../support/pane";
import { recordsOf } from "../support/real-data";

let browser;
let server;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function open(options) {
  const opened = await openPlainPage(browser, server.origin, options);
  onTestFinished(() => expect([...opened.pageErrors, ...opened.outsideRequests]).toEqual([]));
  return opened.page;
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const snippet = (page, name) =>
  page.getByRole("group", { name, includeHidden: true }).textContent();

/** How many of a chart's pixels are in a colour, as opposed to a grey. */
const colouredPixels = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    return data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 60).length;
  });

test("a dropped file becomes a chart, a table and a CSV file, with nothing sent", async () => {
  const page = await open();
  const posts = [];
  page.on("request", (request) => request.method() !== "GET" && posts.push(request.url()));
  await dropOnFunction(page, "HAZARD_CURVE", "my bonds.csv", SAMPLE_BONDS);
  await expect.poll(() => colouredPixels(page.locator("canvas").first())).toBeGreaterThan(500);
  expect(await page.locator("tbody tr").count()).toBe(18);
  expect(await snippet(page, "Excel formula")).toBe("=HAZARD_CURVE(A1:G25)");
  expect(await seriousViolations(page)).toEqual([]);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Download CSV"),
  ]);
  const saved = recordsOf(readFileSync(await download.path(), "utf8").slice(1));
  result("HAZARD_CURVE", { source: SAMPLE_BONDS }).forEach(({ credit, hazard }, row) => {
    expect(saved[row]).toMatchObject({ credit, hazard: expect.toBeWithinRelative(1e-9, hazard) });
  });
  expect(posts).toEqual([]);
});

test(
  "every function's example loads, and gives its result and its charts",
  { timeout: 180_000 },
  async () => {
    const page = await open();
    for (const { name } of CATALOG) {
      await showFunction(page, name);
      await press(page, "Load a made-up example");
      await page.getByRole("group", { name: "Excel formula" }).waitFor();
      expect(await page.getByRole("group", { name: "curl command" }).count()).toBe(0);
      expect(await snippet(page, "Excel formula")).toContain(`=${name}(`);
      expect(await page.locator(".notice.error").count(), name).toBe(0);
      // Its example gives each group's best value, and the chart is of the whole grid.
      if (name in RECIPES && name !== "FORBEARANCE_FIT") {
        await page.locator("figure canvas, figure .bars").first().waitFor();
      }
    }
  },
);

test("a fitted model goes on to the functions that read it", async () => {
  const page = await open();
  await showFunction(page, "HAZARD_FIT");
  await page.getByLabel("bonds", { exact: true }).fill(SAMPLE_BONDS.replaceAll(",", "\t"));
  await press(page, "RATE_CURVE");
  await page.getByRole("img", { name: "Zero and forward rates" }).waitFor();
  expect(await page.locator(".legend li").allTextContents()).toEqual([
    "Zero rate ",
    "Forward rate ",
  ]);
});

test("an error that names an option opens it", async () => {
  const page = await open();
  const csv = "coupon,maturity,price,rating\n3,2030-06-15,99,GOV\n4,2030-06-15,99,A";
  await dropOnFunction(page, "HAZARD_CURVE", "bonds.csv", csv);
  expect(await page.getByRole("alert").textContent()).toMatch(/no settlement column/);
  await page.getByLabel("settlement", { exact: true }).fill("2025-06-20");
  await page.getByText('=HAZARD_CURVE(A1:D3, , , , "settlement=2025-06-20")').waitFor();
});

test("a loan book, which has no view, opens its function with the result first", async () => {
  const page = await open({ viewport: { width: 350, height: 800 } });
  await dropFile(page.locator(".start"), "loans.csv", "exposure,pd\n100,0.02\n50,0.1\n80,0.05");
  const chart = await page.locator("canvas").first().boundingBox();
  expect(chart.y + chart.height).toBeLessThan(800);
  await page.getByRole("heading", { name: "LOSS_DISTRIBUTION" }).waitFor();
});

test("headers are words, and spreads are in basis points", async () => {
  const page = await open();
  await dropOnFunction(page, "HAZARD_CURVE", "bonds.csv", SAMPLE_BONDS);
  const [first] = await tableRecords(page, "Result");
  const headers = await page.locator("th").allTextContents();
  const cells = await page.locator("tbody tr").first().locator("td").allTextContents();
  expect(cells[headers.indexOf("Spread (bp)")]).toBe((10_000 * first.spread).toFixed(1));
  expect(headers).toContain("Default probability");
});

test("a ranking of one day has bars, and no line through time", async () => {
  const page = await open();
  await showFunction(page, "DOWNGRADE_RANK");
  await press(page, "Load a made-up example");
  await page.locator(".bars").waitFor();
  expect(await page.locator("figure").count()).toBe(1);
});

test.each(["7", "3"])(
  "the axis labels of tiny EDPs fit, at a volatility of %s",
  async (volatility) => {
    const page = await open();
    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.labelStarts = [];
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        if (this.textAlign === "right") window.labelStarts.push(x - this.measureText(text).width);
        fillText.call(this, text, x, y);
      };
    });
    await showTab(page, "Firm");
    await page.getByLabel("Equity volatility").fill(volatility);
    await page
      .locator(".figures:not([aria-busy=true])")
      .getByText(/e-\d+%/)
      .first()
      .waitFor();
    await page.evaluate(() => (window.labelStarts = []));
    await page.getByLabel("Debt").fill("2,310");
    await expect.poll(() => page.evaluate(() => window.labelStarts.length)).toBeGreaterThan(1);
    expect(Math.min(...(await page.evaluate(() => window.labelStarts)))).toBeGreaterThanOrEqual(0);
  },
);

test("long work shows its progress and can be cancelled", async () => {
  const page = await open();
  await showFunction(page, "EDP_SERIES");
  await page.getByText("Options", { exact: true }).click();
  await page.getByLabel("method", { exact: true }).selectOption("mle");
  await page.getByLabel("window", { exact: true }).fill("1000");
  await dropFile(page.locator(".field").first(), "history.csv", longHistory(10, 3000));
  await page.locator("progress[max]").waitFor();
  await press(page, "Cancel");
  await page.getByText("Cancelled.").waitFor();
  expect(await page.locator("progress, tbody").count()).toBe(0);
  await press(page, "Load a made-up example");
  await page.locator("canvas").waitFor();
});

test("by keyboard alone, a search leads to a result", async () => {
  const page = await open();
  const tabTo = async (selector) => {
    while (!(await page.evaluate((css) => document.activeElement.matches(css), selector))) {
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("a[href='#functions']");
  await page.keyboard.press("Enter");
  await page.getByRole("searchbox").waitFor();
  await tabTo("[type=search]");
  await page.keyboard.type("edp forbearance drift");
  await tabTo("a[href='#EDP']");
  await page.keyboard.press("Enter");
  await page.getByLabel("equity", { exact: true }).waitFor();
  for (const [name, text] of Object.entries({
    equity: "3",
    equityVol: "80%",
    debt: "10",
    rate: "0.05",
  })) {
    await tabTo(`#argument-${name}`);
    await page.keyboard.type(text);
  }
  await page.getByText('=EDP(3, "80%", 10, 0.05)').waitFor();
  expect(await page.locator(".one-value").textContent()).toBe("12.697%");
});

describe("an issuer's name stays text", () => {
  const NAMES = ["=cmd|x", "<img src=x onerror=alert(1)>", "it's $(touch a) `touch b`\nJSON"];
  const bonds = recordsOf(SAMPLE_BONDS);
  const quoted = (bond) =>
    `"${NAMES[["ALD", "BIR", "CED"].indexOf(bond.id.slice(0, 3))] ?? bond.issuer}"`;
  const csv = SAMPLE_BONDS.split("\n")
    .map((line, row) =>
      bonds[row - 1] ? line.replace(bonds[row - 1].issuer, () => quoted(bonds[row - 1])) : line,
    )
    .join("\n")
    .replace(/,(A|BBB|BB),/g, ",,");

  test("in the page and in the CSV file", async () => {
    const page = await open();
    await dropOnFunction(page, "HAZARD_CURVE", "bonds.csv", csv);
    await page.locator(".legend").first().getByText(NAMES[1]).waitFor();
    expect(await page.locator("img").count()).toBe(0);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      press(page, "Download CSV"),
    ]);
    expect(readFileSync(await download.path(), "utf8")).toContain("\n'=cmd|x,");
  });

  test.skipIf(process.platform === "win32").each(["pasted", "a file"])(
    "in the curl command, with the table %s",
    async (form) => {
      const folder = mkdtempSync(path.join(os.tmpdir(), "creditcells-curl-"));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const fileName = "-it's $(touch c).csv";
      writeFileSync(path.join(folder, fileName), csv);

      const page = await open();
      await showFunction(page, "HAZARD_CURVE");
      const credit = NAMES[2].replace("\n", " ");
      await page.getByLabel("credit", { exact: true }).fill(credit);
      if (form === "pasted") await page.getByLabel("source", { exact: true }).fill(csv);
      else await dropFile(page.locator(".field").first(), fileName, csv);

      const command = await snippet(page, "curl command");
      const env = { ...process.env, no_proxy: "127.0.0.1" };
      const { stdout } = await promisify(execFile)("sh", ["-c", command], { cwd: folder, env });
      expect(JSON.parse(stdout).result).toEqual(result("HAZARD_CURVE", { source: csv, credit }));
      expect(readdirSync(folder)).toEqual([fileName]);
    },
  );
});

test("the first load is under 250 kB gzipped, without the charts or the file readers", async () => {
  const page = await open();
  const names = await page.evaluate(async () => {
    const loaded = () => performance.getEntriesByType("resource").map(({ name }) => name);
    while (!loaded().some((name) => name.endsWith("worker.js"))) {
      await new Promise(requestAnimationFrame);
    }
    return loaded();
  });
  const own = [server.origin, ...names.filter((name) => name.startsWith(server.origin))];
  const bodies = await Promise.all(own.map(async (name) => (await fetch(name)).arrayBuffer()));
  expect(bodies.reduce((total, body) => total + gzipSync(body).length, 0)).toBeLessThan(250_000);
  const scripts = bodies
    .filter((_, i) => !own[i].endsWith("worker.js"))
    .map((body) => Buffer.from(body).toString());
  expect(scripts.filter((text) => /uplot|CSV_INVALID|sharedStrings/.test(text))).toHaveLength(0);
});
