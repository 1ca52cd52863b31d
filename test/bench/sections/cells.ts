import path from "node:path";
import { startHostProcess } from "../../support/host-process";
import { openWorkbook, reference } from "../../support/workbook";
import { median } from "../hosts";
import { brief, figure, target } from "../report";

// Separate EDP cells, from Excel's call to their values, through Office.js and the API. The peer is
// another build, whose dist folder CREDITCELLS_BASELINE names.

const CELLS = 3000;
const ROUNDS = 15;

/** Two runs of one build differ by about this much. */
const NOISE = 1.1;

const firms = (rate) => Array.from({ length: CELLS }, (_, i) => [1 + i / 100, 0.8, 10, rate]);

/** They hold a browser and its driver, which cannot be bundled. */
const load = (name) => import(name);

export async function cells() {
  const [{ chromium }, packaged] = await Promise.all(
    ["playwright-core", "@sparticuz/chromium"].map(load),
  );
  const executablePath = process.env.CHROMIUM ?? (await packaged.default.executablePath());
  const browser = await chromium.launch({ executablePath });
  const folders = ["dist", process.env.CREDITCELLS_BASELINE].filter(Boolean);
  const hosts = await Promise.all(
    folders.map((folder) => startHostProcess(path.join(folder, "creditcells.cjs"))),
  );
  try {
    const workbooks = await Promise.all(hosts.map(({ origin }) => openWorkbook(browser, origin)));
    const [own, baseline] = await medianSeconds(workbooks, firms(0.05));
    figure("3,000 EDP cells", `${brief(own)} s`);
    if (baseline) target("over the baseline", own / baseline, { atMost: NOISE }, "×");
    else figure("over the baseline", "not measured: CREDITCELLS_BASELINE is not set");

    const [withZeros, baselineWithZeros] = await medianSeconds(workbooks, firms(0));
    figure("the same, each with a rate of 0 to ask Excel about", `${brief(withZeros)} s`);
    if (baseline) figure("over the baseline", `${brief(withZeros / baselineWithZeros)}×`);
    const { most } = await workbooks[0].page.evaluate(() => window.excel.questions);
    target("reads of the workbook in flight at once", most, { atMost: 1 });
  } finally {
    await Promise.all([browser.close(), ...hosts.map((host) => host.stop())]);
  }
}

/** The workbooks take turns, so that a busy moment of the machine slows each alike. */
async function medianSeconds(workbooks, rows) {
  const formulas = rows.map((row, r) => [
    "EDP",
    ...row.map((value, c) => reference(`Sheet1!${"ABCD"[c]}${r + 1}`, [[value]])),
  ]);
  await Promise.all(workbooks.map(({ put }) => put("Sheet1", "A1", rows)));
  const times = workbooks.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { evaluateAll }] of workbooks.entries()) {
      const start = performance.now();
      const values = (await evaluateAll(formulas)).flat(2);
      times[index].push((performance.now() - start) / 1000);
      if (values.some((value) => typeof value !== "number")) throw new Error("A cell failed.");
    }
  }
  return times.map(median);
}
