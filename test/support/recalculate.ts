import { createRequire } from "node:module";
import { onTestFinished, vi } from "vitest";
import { CATALOG } from "../../shared/catalog/catalog";
import { errorCell, reference } from "./workbook";

// Calculates the stand-in workbook in o-spreadsheet, a real engine with spills and dependencies.
// Each of our functions that it meets goes through Office.js to the built add-in.

const { Model, helpers, registries } = createRequire(import.meta.url)("@odoo/o-spreadsheet");

const SHEET_SIZE = { colNumber: 80, rowNumber: 3000 };
const BUSY = { value: "#N/A", message: "The add-in has not answered yet." };
const TEXT = /("(?:[^"]|"")*")/;

/** The calculation in hand. The engine's list of functions is global. */
let current;

// The engine has other names for its own errors.
registries.errorTypes.add("#VALUE!");

for (const { name, arguments: all } of CATALOG) {
  registries.functionRegistry.add(name, {
    description: name,
    args: Object.keys(all).map((one) => helpers.arg(`${one} (any, range<any>, optional)`, one)),
    compute: (...given) => current.compute(name, given),
  });
}

const transposed = (lists) => lists[0].map((_, i) => lists.map((list) => list[i]));
const quoted = (text) => `"${text.replaceAll('"', '"&CHAR(34)&"')}"`;

/** As desktop Excel passes an argument: by rows, an empty cell as 0, and a range with its address. */
function asExcelPasses(argument) {
  if (argument === undefined || argument === null) return undefined;
  const cells = transposed(Array.isArray(argument) ? argument : [[argument]]);
  const rows = cells.map((row) =>
    row.map(({ value, type }) => (type === "error" ? errorCell(value) : (value ?? 0))),
  );
  const corners = [cells[0][0], cells.at(-1).at(-1)].map(({ position }) => position);
  if (corners.includes(undefined)) return rows;
  const address = [...new Set(corners.map(({ col, row }) => helpers.toXC(col, row)))].join(":");
  return reference(`'${corners[0].sheetId.replaceAll("'", "''")}'!${address}`, rows);
}

/** The engine escapes quotes its own way, and lacks Excel's references to tables. */
function inEngineSyntax(formula, tables) {
  const cellsOf = (_, name, part) => {
    const { sheet, row, column, rows, header } = tables.find((table) => table.name === name);
    const chosen = part.replace(/\[?#All\]?,?/, "").replace(/^\[|\]$/g, "");
    const left = column + (chosen ? header.indexOf(chosen) : 0);
    const right = chosen ? left : left + header.length - 1;
    const top = part.includes("#All") ? row : row + 1;
    return `'${sheet}'!${helpers.toXC(left, top)}:${helpers.toXC(right, row + rows - 1)}`;
  };
  const translate = (piece, i) =>
    i % 2 === 1
      ? quoted(piece.slice(1, -1).replaceAll('""', '"'))
      : piece.replace(/(\w+)\[((?:\[.*?\],?)+|.*?)\]/g, cellsOf);
  return formula.split(TEXT).map(translate).join("");
}

function readWorkbook() {
  const sheets = window.workbook.Worksheets._Items.map(({ Name, cells }) => ({
    name: Name,
    cells: [...cells]
      .filter(([, { isSpilled }]) => !isSpilled)
      .map(([key, { value, formula }]) => [key, { value, formula }]),
  }));
  const tables = window.workbook.Tables._Items.map(({ Name, range }) => ({
    name: Name,
    sheet: range.sheet.Name,
    row: range.row,
    column: range.column,
    rows: range.RowCount,
    header: range.GetRow(0).Values[0],
  }));
  return JSON.stringify({ sheets, tables });
}

/** Puts the results in the stand-in, which the add-in may ask about them. */
function showResults(text) {
  for (const { cells } of window.workbook.Worksheets._Items) {
    for (const [key, { isSpilled }] of cells) if (isSpilled) cells.delete(key);
  }
  for (const { sheet, row, column, formula, result } of JSON.parse(text)) {
    const rows = Array.isArray(result) ? result : [[result]];
    const own = window.workbook.sheet(sheet);
    const spill = own
      .GetRange("A1")
      .GetCell(row, column)
      .GetAbsoluteResizedRange(rows.length, rows[0].length);
    spill.fill(rows, (value) => ({ value: value.error ?? value, isSpilled: true }));
    Object.assign(own.at(row, column), { formula, spill, isSpilled: false });
  }
}

function readCharts(name) {
  return window.workbook.sheet(name).charts.map(({ type, Title, Series }) => ({
    type,
    title: Title.Text,
    series: Series._Items.map(({ Name, x, y }) => ({
      name: Name,
      x: x?.Values.flat(),
      y: y?.Values.flat(),
    })),
  }));
}

/** One engine for a test. After the first `recalculate`, only edited cells are sent to it. */
export class Calculation {
  /** The names of the functions that the last `recalculate` had to call. */
  called = [];
  #model;
  #contents = new Map();
  #answers = new Map();
  #wanted = new Map();

  constructor(workbook) {
    this.workbook = workbook;
    // The engine reports its own timings.
    vi.spyOn(console, "debug").mockReturnValue();
    this.#model = new Model();
    onTestFinished(() => this.#model.leaveSession());
  }

  compute(name, given) {
    const formula = [name, ...given.map(asExcelPasses)];
    const key = JSON.stringify(formula);
    const answer = this.#answers.get(key);
    if (answer === undefined) {
      // Excel does not call a function until its arguments have been calculated.
      const isWaiting = given
        .flat(2)
        .some((cell) => [BUSY.message, "Invalid reference"].includes(cell?.message));
      if (!isWaiting) this.#wanted.set(key, formula);
      return BUSY;
    }
    const cellOf = (value) =>
      value.error ? { value: value.error, message: value.message } : { value };
    return Array.isArray(answer)
      ? transposed(answer).map((cells) => cells.map(cellOf))
      : cellOf(answer);
  }

  /** Each formula of a sheet with what it gives, and each chart with what its series then hold. */
  async recalculate(sheet) {
    const { page, evaluateAll } = this.workbook;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    this.called = [];
    const cells = this.#enter(JSON.parse(await page.evaluate(readWorkbook)));
    for (;;) {
      const formulas = cells.map((cell) => ({ ...cell, result: this.#resultAt(cell) }));
      await page.evaluate(showResults, JSON.stringify(formulas));
      if (this.#wanted.size === 0) {
        const charts = await page.evaluate(readCharts, sheet);
        return { formulas: formulas.filter((formula) => formula.sheet === sheet), charts };
      }
      const wanted = [...this.#wanted];
      this.#wanted.clear();
      const outcomes = await evaluateAll(wanted.map(([, formula]) => formula));
      wanted.forEach(([key], i) => this.#answers.set(key, outcomes[i]));
      this.called.push(...wanted.map(([, [name]]) => name));
      this.#model.dispatch("EVALUATE_CELLS");
    }
  }

  /** Gives the cells that hold formulas. */
  #enter({ sheets, tables }) {
    const contents = new Map();
    const formulas = [];
    for (const { name: sheet, cells } of sheets) {
      for (const [key, { value, formula }] of cells) {
        const [row, column] = key.split(",").map(Number);
        if (formula) formulas.push({ sheet, row, column, formula });
        // As a formula, text is never taken for a date.
        const constant =
          typeof value === "string" && value !== "" ? `=${quoted(value)}` : String(value);
        contents.set(`${key},${sheet}`, {
          sheet,
          row,
          column,
          content: formula ? inEngineSyntax(formula, tables) : constant,
        });
      }
    }
    const changed = [...contents].filter(
      ([key, { content }]) => this.#contents.get(key)?.content !== content,
    );
    if (this.#contents.size === 0) this.#load(sheets, [...contents.values()]);
    else {
      for (const [, { sheet, row, column, content }] of changed) {
        this.#model.dispatch("UPDATE_CELL", { sheetId: sheet, col: column, row, content });
      }
    }
    this.#contents = contents;
    return formulas;
  }

  #load(sheets, contents) {
    const cellsOf = (name) =>
      contents
        .filter(({ sheet }) => sheet === name)
        .map(({ row, column, content }) => [helpers.toXC(column, row), content]);
    this.#model = new Model({
      sheets: sheets.map(({ name }) => ({
        id: name,
        name,
        ...SHEET_SIZE,
        cells: Object.fromEntries(cellsOf(name)),
      })),
    });
  }

  #resultAt({ sheet: sheetId, row, column: col }) {
    const { getters } = this.#model;
    const shown = (position) => {
      const { type, value, message } = getters.getEvaluatedCell({ sheetId, ...position });
      return type === "error" ? { error: value, message } : value;
    };
    const zone = getters.getSpreadZone({ sheetId, col, row });
    const first = shown({ row, col });
    if (!zone || first.error === "#SPILL!") return first.error ? first : [[first]];
    return Array.from({ length: zone.bottom - row + 1 }, (_, r) =>
      Array.from({ length: zone.right - col + 1 }, (_, c) => shown({ row: row + r, col: col + c })),
    );
  }
}

export function recalculate(workbook, sheet) {
  return new Calculation(workbook).recalculate(sheet);
}
