import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { result, statisticsOf } from "../../support/calls";
import { recordsOf } from "../../support/real-data";

const PAGE = readFileSync("docs/hybrid.md", "utf8");

/** The page's table whose header starts with these headings, with its cells as printed. */
function printedTable(heading) {
  const cellsOf = (line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim());
  const tables = PAGE.split("\n\n").map((block) => block.split("\n").map(cellsOf));
  const [header, , ...rows] = tables.find(([first]) =>
    `${first.join()},`.startsWith(`${heading},`),
  );
  return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}

function expectAsPrinted(rows, heading) {
  const printed = printedTable(heading);
  const like = (value, text) =>
    text.includes(".") ? Number(value).toFixed(text.split(".")[1].length) : String(value);
  const computed = rows.map((row, i) =>
    Object.fromEntries(
      Object.entries(printed[i]).map(([name, text]) => [name, like(row[name], text)]),
    ),
  );
  expect(computed).toEqual(printed);
}

function withDistance(rows) {
  return rows.map((row) => {
    const { equity, equityVol, debt, rate } = row;
    return { ...row, dd: result("DISTANCE_TO_DEFAULT", { equity, equityVol, debt, rate }) };
  });
}

test("the worked example gives the figures that the page prints", () => {
  const panel = withDistance(recordsOf(readFileSync("docs/made-up-panel.csv", "utf8")));
  const [, options] = /=PD_FIT\(A1:I801, "(.+)"\)/.exec(PAGE);
  const model = result("PD_FIT", { panel, options });
  expectAsPrinted(result("COEFFICIENTS", { model }).slice(0, 3), "term");
  const { count, events, accuracyRatio } = statisticsOf(model);
  expect(PAGE).toContain(`${count} made-up firm-years`);
  expect(PAGE).toContain(`${events} events and an accuracy ratio of ${accuracyRatio.toFixed(3)}`);

  const firms = withDistance(printedTable("firm"));
  const pds = result("PD_PREDICT", { model, firms, options: "columns=pd" });
  const positions = firms.map((firm, i) => ({ ...firm, ...pds[i] }));
  expectAsPrinted(positions, "firm");
  expectAsPrinted(result("PORTFOLIO_LOSS", { positions }), "level");
  expectAsPrinted(result("PD_CURVE", { model, firms: firms.slice(0, 2) }), "firm,horizon");

  const fitted = result("PD_PREDICT", { model, firms: panel }).map(({ pd }) => pd);
  const outcomes = panel.map((row) => row.default);
  expectAsPrinted(result("PD_CALIBRATION", { pds: fitted, outcomes, groups: 4 }), "group");
});
