import { openPage } from "./page";

/** Host, platform, version, locale, two blanks, no logging, and flags: shared runtime + functions. */
const HOST_INFO = "?_host_Info=Excel$Win32$16.01$en-US$$$disableLogging$3";

const [CANCELABLE, ERROR_INPUTS] = [1, 4];

/** An argument that is a reference to cells, and so has an address. */
export function reference(address, rows) {
  return { address, rows };
}

export function errorCell(code) {
  return { type: "CustomFunctionError", code };
}

/** Records as a sheet holds them: a header row, dates as serial numbers, and blanks as `blank`. */
export function asRange(records, blank = null) {
  const serial = (date) => Date.parse(date) / 86_400_000 + 25_569;
  const cell = (value) => (/^\d{4}-\d\d-\d\d$/.test(value) ? serial(value) : (value ?? blank));
  const header = Object.keys(records[0]);
  return [header, ...records.map((record) => header.map((name) => cell(record[name])))];
}

export function asRecords([header, ...rows]) {
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
}

/** Loads the served add-in through the real Office.js, and evaluates formulas as Excel would. */
export async function openWorkbook(browser, origin, contextOptions, beforeLoading = undefined) {
  const opened = await openPage(browser, contextOptions);
  const { page } = opened;
  const metadata = await (await fetch(`${origin}/functions.json`)).json();

  /** The requests made to the API. */
  const batches = [];
  page.on("request", (request) => {
    if (request.url().endsWith("/batch") && request.method() === "POST") batches.push(request);
  });
  await page.addInitScript({ path: "test/support/office-workbook.js" });
  await page.addInitScript({ path: "test/support/office-host.js" });
  const load = async () => {
    const workerLoaded = page.waitForEvent("requestfinished", (request) =>
      request.url().endsWith("/worker.js"),
    );
    await page.goto(`${origin}/index.html${HOST_INFO}`);
    await Promise.all([page.evaluate(() => window.excel.ready), workerLoaded]);
    await page.locator("#status").waitFor();
  };
  await beforeLoading?.(page);
  await load();

  // Office.js never reads functions.json: padding and wrapping the arguments is the host's work.
  function invocation([name, ...args], index = 0) {
    const { parameters, options } = metadata.functions.find(({ id }) => id === name);
    const matrix = (arg) =>
      arg === undefined ? null : (arg?.rows ?? (Array.isArray(arg) ? arg : [[arg]]));
    return {
      functionName: name,
      parameterValues: parameters.map((_, i) => matrix(args[i])),
      parameterAddresses: parameters.map((_, i) => args[i]?.address ?? ""),
      address: `Sheet1!Z${index + 1}`,
      flags:
        (options.cancelable ? CANCELABLE : 0) +
        (metadata.allowErrorForDataTypeAny ? ERROR_INPUTS : 0),
    };
  }

  /** Each gives its spilled rows, or { error, message }. JSON text crosses far faster than objects. */
  async function evaluateAll(formulas) {
    const outcomes = await page.evaluate(
      async (text) => {
        const started = window.excel.invoke(JSON.parse(text));
        return JSON.stringify(await Promise.all(started.map(({ outcome }) => outcome)));
      },
      JSON.stringify(formulas.map(invocation)),
    );
    return JSON.parse(outcomes);
  }

  return {
    ...opened,
    batches,
    invocation,
    evaluateAll,
    reload: async () => {
      await page.goto("about:blank");
      await load();
    },
    /** Writes values, as they are, from a cell on. */
    put: (...where) => page.evaluate((given) => void window.workbook.put(...given), where),
    /** Writes cells from a cell on, and gives them as desktop Excel would pass them: blanks as 0. */
    async range(cell, rows) {
      const address = await page.evaluate(
        (given) => window.workbook.put("Sheet1", ...given).Address,
        [cell, rows],
      );
      return reference(
        address,
        rows.map((row) => row.map((value) => value ?? 0)),
      );
    },
    select: (sheet, address) =>
      page.evaluate(
        ([name, cells]) => window.workbook.sheet(name).GetRange(cells).Select(),
        [sheet, address],
      ),
    /** The protocol stays that of Windows. Only the platform's name and limits change. */
    pretendToBe: (platform) =>
      page.evaluate((value) => {
        if (value === "OfficeOnline") window.excel.largestRequest = 5e6;
        const context = Object.create(window.Office.context, { platform: { value } });
        window.Office = Object.create(window.Office, { context: { value: context } });
      }, platform),
    showTab: (name) => page.getByRole("navigation").getByRole("link", { name }).click(),
    evaluate: async (...formula) => (await evaluateAll([formula]))[0],
    close: () => page.context().close(),
  };
}
