import { reference } from "./workbook";

// Evaluates the formulas on a sheet of the stand-in workbook, left to right, as Excel would.

const TEXT = String.raw`"(?:[^"]|"")*"`;
const ARGUMENT = new RegExp(String.raw`((?:${TEXT}|\{[^}]*\}|[^,"{])*)(?:,|$)`, "gy");
const REFERENCE = /^(?:'?(.+?)'?!)?([A-Z]+\d+(?::[A-Z]+\d+)?)(#?)$/;

function constant(text) {
  if (text.startsWith("{")) {
    return text
      .slice(1, -1)
      .split(";")
      .map((row) => row.split(",").map(constant));
  }
  if (!text.startsWith('"')) return text === "" ? undefined : JSON.parse(text.toLowerCase());
  const pieces = text.match(new RegExp(TEXT, "g"));
  return pieces.map((piece) => piece.slice(1, -1).replaceAll('""', '"')).join("");
}

async function operand({ page }, ownSheet, text) {
  const match = REFERENCE.exec(text);
  if (!match) return constant(text);
  const [, sheet = ownSheet, cells, spills] = match;
  const { address, rows } = await page.evaluate(
    ([name, given, isSpill]) => {
      const range = window.workbook.sheet(name).GetRange(given);
      const whole = isSpill ? range.GetSpillingToRangeOrNullObject() : range;
      return { address: whole.Address, rows: whole.Values };
    },
    [sheet, cells, spills === "#"],
  );
  // As desktop Excel does, an empty cell arrives as 0.
  return reference(
    address,
    rows.map((row) => row.map((value) => (value === "" ? 0 : value))),
  );
}

/** Spills a result from a formula's cell. It throws where Excel would show #SPILL!. */
function spill([name, key, rows]) {
  const sheet = window.workbook.sheet(name);
  const { formula } = sheet.cells.get(key);
  const anchor = sheet.GetRange("A1").GetCell(...key.split(",").map(Number));
  const range = anchor.GetAbsoluteResizedRange(rows.length, rows[0].length);
  const others = range.cells().flat().slice(1);
  if (others.some((cell) => cell.value !== "" || cell.formula)) {
    throw new Error(`${formula} cannot spill.`);
  }
  range.fill(rows, (value) => ({ value }));
  Object.assign(sheet.cells.get(key), { formula, spill: range });
}

/** Each formula with what it gave, and each chart with the values that its series then hold. */
export async function recalculate(workbook, sheet) {
  const { page } = workbook;
  const cells = await page.evaluate(
    (name) =>
      [...window.workbook.sheet(name).cells].flatMap(([key, { formula }]) =>
        formula ? { key, formula } : [],
      ),
    sheet,
  );
  const formulas = [];
  for (const { key, formula } of cells) {
    const [, name, list] = /^=(\w+)\((.*)\)$/s.exec(formula);
    const texts = [...list.matchAll(ARGUMENT)].map(([, text]) => text.trim()).slice(0, -1);
    const operands = await Promise.all(texts.map((text) => operand(workbook, sheet, text)));
    const result = await workbook.evaluate(name, ...operands);
    if (Array.isArray(result)) await page.evaluate(spill, [sheet, key, result]);
    formulas.push({ formula, result });
  }
  const charts = await page.evaluate(
    (name) =>
      window.workbook.sheet(name).charts.map(({ type, Title, Series }) => ({
        type,
        title: Title.Text,
        series: Series._Items.map(({ Name, x, y }) => ({
          name: Name,
          x: x?.Values.flat(),
          y: y?.Values.flat(),
        })),
      })),
    sheet,
  );
  return { formulas, charts };
}
