import type { Cell } from "../../shared/engine/reply";
import { ExcelTable } from "./block";
import { type Area, addressOf, cellAddress } from "./formula-text";
import { type Entry, type PlannedChart, type SheetPlan, HEADING_ROW } from "./sheet-plan";

/** Excel on the web caps a request at 5 MB. */
const CELLS_PER_REQUEST = 40_000;

const LONGEST_SHEET_NAME = 31;
const COLUMN_POINTS = 92;
const CHART = { firstRow: 3, columns: 5 };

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
    const name = unusedName(plan.name, worksheets.items);
    const sheet = worksheets.add(name);

    const columns = Math.max(plan.nextColumn, plan.charts.length * CHART.columns);
    sheet.getRange(addressOf({ row: 0, column: 0, rows: 1, columns })).format.columnWidth =
      COLUMN_POINTS;
    sheet.getRange("A1:A2").values = [[asText(plan.title)], [asText(plan.introduction)]];
    Object.assign(sheet.getRange("A1").format.font, { bold: true, size: 14 });

    for (const { text, column } of plan.headings) {
      const cell = sheet.getRange(cellAddress(HEADING_ROW, column));
      cell.values = [[asText(text)]];
      cell.format.font.bold = true;
    }
    for (const entry of plan.entries) await writeEntry(sheet, entry);
    for (const [place, chart] of plan.charts.entries()) await addChart(sheet, chart, place);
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
  if (entry.hasHeader) range({ rows: 1 }).format.font.italic = true;
  if (entry.formula) range({ rows: 1, columns: 1 }).formulas = [[entry.formula]];

  const step = Math.ceil(CELLS_PER_REQUEST / area.columns);
  for (let first = 0; first < rows.length; first += step) {
    const part = rows.slice(first, first + step);
    const target = range({ row: area.row + first, rows: part.length });
    const filled = <Value>(cellAt: (cells: readonly Cell[], i: number) => Value): Value[][] =>
      part.map((cells) => Array.from({ length: area.columns }, (_, i) => cellAt(cells, i)));
    if (!entry.formula) target.values = filled((cells, i) => asText(cells[i]));
    if (entry.shares.includes(true)) {
      target.numberFormat = filled((_, i) => (entry.shares[i] ? "0.000%" : "General"));
    }
    await sheet.context.sync();
  }
  if (entry.block instanceof ExcelTable) sheet.tables.add(range({}), true).name = entry.block.name;
}

/** Excel reads text as if it were typed, so "=cmd|x" would run. After an apostrophe it stays text. */
function asText(cell: Cell | undefined): Cell {
  return typeof cell === "string" && cell !== "" ? `'${cell}` : (cell ?? "");
}

async function addChart(sheet: Excel.Worksheet, plan: PlannedChart, place: number): Promise<void> {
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
  const left = place * CHART.columns;
  chart.setPosition(
    cellAddress(CHART.firstRow, left),
    cellAddress(HEADING_ROW - 2, left + CHART.columns - 1),
  );
}
