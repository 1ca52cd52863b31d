import { readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { openPage } from "./page";

/** The page at / in a plain browser, with whatever it logs as an error. */
export async function openPlainPage(browser, origin, contextOptions) {
  const opened = await openPage(browser, contextOptions);
  const { page, pageErrors } = opened;
  onTestFinished(() => page.context().close());
  page.on("console", (message) => message.type() === "error" && pageErrors.push(message.text()));
  await page.goto(origin);
  await page.locator("#status").waitFor();
  return opened;
}

/** Drops a file on an element, as a drag from the desktop ends. */
export function dropFile(target, name, content) {
  return dropFiles(target, { [name]: content });
}

export async function dropFiles(target, contents) {
  const dataTransfer = await target.page().evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of files) {
        transfer.items.add(new File([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))], name));
      }
      return transfer;
    },
    Object.entries(contents).map(([name, content]) => [
      name,
      Buffer.from(content).toString("base64"),
    ]),
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

export async function showFunction(page, name) {
  await page.evaluate((route) => (location.hash = route), name);
  await page.getByRole("heading", { name, exact: true }).waitFor();
}

/** What axe-core finds wrong with the page as it stands, of serious impact or worse. */
export async function seriousViolations(page) {
  if (!(await page.evaluate(() => "axe" in window))) {
    await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  }
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export function showTab(page, name) {
  return page.getByRole("navigation").getByRole("link", { name }).click();
}

/** Opens a function with a file as its first argument. */
export async function dropOnFunction(page, name, fileName, content) {
  await showFunction(page, name);
  await dropFile(page.locator(".field").first(), fileName, content);
}

/** The figure under a label, once it is of the present inputs. */
export function figureAt(page, label) {
  return page
    .locator(".figures:not([aria-busy=true]) > div")
    .filter({ has: page.getByText(label, { exact: true }) })
    .locator("dd[title]:not([title=''])")
    .first();
}

/** With every digit, which its tooltip has. */
export async function figureValue(page, label) {
  return Number(await figureAt(page, label).getAttribute("title"));
}

/** A table's drawn rows, by the result's column names, with every digit. */
export async function tableRecords(page, title) {
  const table = page.getByRole("group", { name: title, exact: true }).locator("table");
  await table.locator("td").first().waitFor();
  return table.evaluate((element) => {
    const names = [...element.querySelectorAll("th button")].map((button) => button.title);
    const valueOf = ({ title: text }) => (text === "" || isNaN(text) ? text : Number(text));
    return [...element.querySelectorAll("tbody tr[aria-rowindex]")].map(({ cells }) =>
      Object.fromEntries(names.map((name, i) => [name, valueOf(cells[i])])),
    );
  });
}

export function csvOf(rows) {
  const quoted = (cell) => `"${String(cell ?? "").replaceAll('"', '""')}"`;
  return rows.map((cells) => cells.map(quoted).join()).join("\n");
}
