import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findFunction } from "../../shared/catalog/catalog";
import { nonEmpty, result } from "../support/calls";

// The README's formulas work, and each page's first example prints what the product gives.

const read = (file) => readFileSync(file, "utf8");
const SAMPLE_FILES = {
  "A1:G25": read("docs/made-up-bonds.csv"),
  "A1:H801": read("docs/made-up-panel.csv"),
};
const FORMULA = /^ {4}=(\w+)\((.*?)\)(?: {2,}.*)?$/gm;

/** @param table Stands for any range that is not a sample file's. */
function evaluate([, name, written], table) {
  const values = written.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((part) => {
    const text = part.trim();
    if (/^[A-Z]+\d+:/.test(text)) return SAMPLE_FILES[text] ?? table;
    return text === "" ? null : JSON.parse(text);
  });
  const names = Object.keys(findFunction(name).arguments);
  return result(name, Object.fromEntries(values.map((value, i) => [names[i], value])));
}

function firstTable(markdown) {
  const lines = /(^\|.*\n)+/m.exec(markdown)?.[0].trim().split("\n") ?? [];
  const cellsOf = (line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim());
  return lines.toSpliced(1, 1).map(cellsOf);
}

test.each(nonEmpty([...read("README.md").matchAll(FORMULA)]).map((match) => [match[1], match]))(
  "the README's %s works on the sample files",
  (_, match) => {
    const value = evaluate(match);
    const quoted = /([\d.]+)%$/.exec(match[0])?.[1];
    if (quoted) expect((100 * value).toPrecision(3)).toBe(quoted);
    else expect(Object.keys(value).length).toBeGreaterThan(0);
  },
);

test.each(["hazard", "relative-value", "downgrade", "portfolio", "tables"])(
  "docs/%s.md opens with a formula and its real output",
  (page) => {
    const text = read(`docs/${page}.md`);
    const [formula] = text.matchAll(FORMULA);
    const records = evaluate(formula, firstTable(text.slice(0, formula.index)));
    const [header, ...rows] = firstTable(text.slice(formula.index));
    for (const [row, cells] of nonEmpty(rows).entries()) {
      const printed = header.map((name, column) => {
        const value = records[row][name];
        const decimals = cells[column].split(".")[1]?.length ?? 0;
        return typeof value === "number" ? value.toFixed(decimals).replace("-", "−") : value;
      });
      expect(printed).toEqual(cells);
    }
  },
);
