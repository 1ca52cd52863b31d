import type { Cell } from "../../shared/engine/reply";
import { t } from "../language/language";
import { type Rows, ExcelTable } from "./block";
import { type Area, addressOf, cellAddress } from "./formula-text";
import { type Entry, type PlannedChart, type SheetPlan, CHART_COLUMNS } from "./sheet-plan";

/** Excel on the web caps a request at 5 MB. */
const CELLS_PER_REQUEST = 40_000;

const LONGEST_SHEET_NAME = 31;
const FIRST_CHART_ROW = 3;

/** Columns' widths, in points. */
const WIDTHS = { usual: 84, perCharacter: 6, most: 200 };
const ROWS_MEASURED = 200;

const COLOURS = { heading: "#1F3A5F", onHeading: "#FFFFFF", header: "#E8EDF4", input: "#0000FF" };

export function takenNames(): Promise<string[]> {
  return Excel.run(async (context) => {
    const { tables, names } = context.workbook;
    tables.load("items/name");
    names.load("items/name");
    await context.sync();
    return [...tables.items, ...names.items].map(({ name }) => name);
  });
}

/** Writes the plan on a sheet that it adds, so nothing is ever overwritten. Gives the sheet's name. */
export function insertSheet(plan: SheetPlan): Promise<string> {
  return Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    const name = unusedName(plan.heading.name, worksheets.items);
    const sheet = worksheets.add(name);

    const { layout, nextColumns, heading } = plan;
    const columnsAt = (column: number, end: number): Excel.Range =>
      sheet.getRange(addressOf({ row: 0, column, rows: 1, columns: end - column }));
    columnsAt(0, layout.columns.models).format.columnWidth = WIDTHS.usual;
    const hasModels = nextColumns.models > layout.columns.models;
    const modelPlace = hasModels
      ? t("The fitted model is in hidden columns, from {cell}.", {
          cell: cellAddress(layout.headingRow + 1, layout.columns.models),
        })
      : "";
    const introduction = `${heading.introduction} ${modelPlace}`.trim();
    sheet.getRange("A1:A2").values = [[asText(heading.title)], [asText(introduction)]];
    Object.assign(sheet.getRange("A1").format.font, { bold: true, size: 14 });

    for (const { text, area } of plan.headings) {
      sheet.getRange(cellAddress(area.row, area.column)).values = [[asText(text)]];
      const { format } = sheet.getRange(addressOf(area));
      Object.assign(format.font, { bold: true, color: COLOURS.onHeading });
      format.fill.color = COLOURS.heading;
    }
    for (const entry of plan.entries) await writeEntry(sheet, entry);
    if (hasModels) columnsAt(layout.columns.models, nextColumns.models).columnHidden = true;
    for (const [place, chart] of plan.charts.entries()) {
      await addChart(sheet, chart, place, layout.headingRow);
    }
    sheet.activate();
    await context.sync();
    return name;
  });
}

function unusedName(wanted: string, sheets: readonly { name: string }[]): string {
  const taken = new Set(sheets.map(({ name }) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` (${copy})` : "";
    const name = wanted.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

async function writeEntry(sheet: Excel.Worksheet, entry: Entry): Promise<void> {
  const { area, rows } = entry.block;
  const range = (part: Partial<Area>): Excel.Range =>
    sheet.getRange(addressOf({ ...area, ...part }));
  const headerRows = Number(entry.hasHeader);
  if (entry.hasHeader && !(entry.block instanceof ExcelTable)) {
    const { format } = range({ rows: 1 });
    format.font.bold = true;
    format.fill.color = COLOURS.header;
  }
  // Blue is the usual mark of a figure that may be changed.
  if (entry.isInput && area.rows > headerRows) {
    const figures = range({ row: area.row + headerRows, rows: area.rows - headerRows });
    figures.format.font.color = COLOURS.input;
  }
  for (const [place, width] of widthsOf(rows).entries()) {
    if (width <= WIDTHS.usual) continue;
    range({ column: area.column + place, rows: 1, columns: 1 }).format.columnWidth = width;
  }
  if (entry.formula) range({ rows: 1, columns: 1 }).formulas = [[entry.formula]];

  const step = Math.ceil(CELLS_PER_REQUEST / area.columns);
  for (let first = 0; first < rows.length; first += step) {
    const part = rows.slice(first, first + step);
    const target = range({ row: area.row + first, rows: part.length });
    const filled = <Value>(cellAt: (cells: readonly Cell[], i: number) => Value): Value[][] =>
      part.map((cells) => Array.from({ length: area.columns }, (_, i) => cellAt(cells, i)));
    if (!entry.formula) target.values = filled((cells, i) => asText(cells[i]));
    if (entry.formats.some((format) => format !== "General")) {
      target.numberFormat = filled((_, i) => entry.formats[i] ?? "General");
    }
    await sheet.context.sync();
  }
  if (entry.block instanceof ExcelTable) sheet.tables.add(range({}), true).name = entry.block.name;
}

/** Wide enough for each column's text. Excel cannot fit a column to cells that are still busy. */
function widthsOf(rows: Rows): number[] {
  const measured = rows.slice(0, ROWS_MEASURED);
  return rows[0].map((_, place) => {
    const lengths = measured.map(({ [place]: cell }) =>
      typeof cell === "string" ? cell.length : 0,
    );
    return Math.min(WIDTHS.most, WIDTHS.perCharacter * (Math.max(...lengths) + 1));
  });
}

/** Excel reads text as if it were typed, so "=cmd|x" would run. After an apostrophe it stays text. */
function asText(cell: Cell | undefined): Cell {
  return typeof cell === "string" && cell !== "" ? `'${cell}` : (cell ?? "");
}

async function addChart(
  sheet: Excel.Worksheet,
  plan: PlannedChart,
  place: number,
  headingRow: number,
): Promise<void> {
  const rangeOf = ({ area }: { area: Area }): Excel.Range => sheet.getRange(addressOf(area));
  const chart = sheet.charts.add(plan.type, rangeOf(plan.series[0].y), "Columns");

  // What Excel makes of cells that are still being calculated is unsure, so its guess is removed.
  chart.series.load("items/name");
  await sheet.context.sync();
  for (const guessed of chart.series.items.toReversed()) guessed.delete();
  for (const { name, x, y } of plan.series) {
    // A series' name that starts with = would be taken as a reference.
    const series = chart.series.add(name.replace(/^=/, " ="));
    series.setXAxisValues(rangeOf(x));
    series.setValues(rangeOf(y));
  }

  chart.title.text = plan.title;
  chart.axes.categoryAxis.title.text = plan.xTitle;
  chart.axes.categoryAxis.tickLabelPosition = "Low";
  chart.legend.visible = plan.series.length > 1;
  const left = place * CHART_COLUMNS;
  chart.setPosition(
    cellAddress(FIRST_CHART_ROW, left),
    cellAddress(headingRow - 2, left + CHART_COLUMNS - 1),
  );
}
