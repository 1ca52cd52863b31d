import type { FunctionHelp } from "../../shared/engine/help";
import { type Answer, type Cell, isModelTable } from "../../shared/engine/reply";
import { replyToRows, withoutGaps } from "../../shared/engine/sheet";
import { SERIES_COLOURS } from "../charts/colours";
import { type Recipe, RECIPES, highestSeries, seriesOf } from "../charts/recipes";
import { argumentOf } from "../formulas/inputs";
import { headerOf, valueColumn } from "../language/columns";
import { excelFormat } from "../language/format";
import { t } from "../language/language";
import { type Rows, Block, ExcelTable, Expression, Spill } from "./block";
import { type Area, formulaText, literal } from "./formula-text";

export interface PlanTools {
  functions: readonly FunctionHelp[];
  /** "CREDIT.", or nothing. */
  prefix: string;
  /** The workbook's tables and defined names, which a new table may not share. */
  takenNames: readonly string[];
  calculate(help: FunctionHelp, given: Record<string, unknown>): Promise<Answer>;
}

/** Cells of the sheet, a value to write into the formula, or an argument that is left out. */
export type Operand = Expression | Cell | Rows | undefined;

export interface Entry {
  block: Block;
  /** Written into the block's first cell. Without it, the block's own values are written. */
  formula?: string;
  hasHeader: boolean;
  /** Excel's number format for each column, or none. */
  formats: string[];
  /** Whether it holds figures for the user to change. */
  isInput?: boolean;
}

export interface PlannedChart {
  title: string;
  type: "XYScatterLines" | "XYScatterLinesNoMarkers" | "XYScatter" | "Line" | "ColumnClustered";
  xTitle: string;
  series: { name: string; x: Block; y: Block }[];
}

export interface SheetHeading {
  name: string;
  title: string;
  introduction: string;
}

/**
 * From left to right, a sheet has its results with any few inputs, then its tables of data, and
 * then its fitted models, whose columns are hidden. Blocks stand side by side, so any spill can grow.
 */
export type Zone = "results" | "data" | "models";

interface Layout {
  /** Where each zone starts. */
  columns: Record<Zone, number>;
  /** The charts lie above it. */
  headingRow: number;
}

const HEADING_ROWS = { belowCharts: 19, alone: 3 };
const MAX_MARKED_POINTS = 30;
const MAX_BARS = 60;

/** Fills a plan twice: once to learn the size of every block, and once to put each in its place. */
export async function planSheet(
  heading: SheetHeading,
  tools: PlanTools,
  fill: (plan: SheetPlan) => Promise<void>,
): Promise<SheetPlan> {
  const answers: Promise<Answer>[] = [];
  const fillWith = async (layout: Layout): Promise<SheetPlan> => {
    let count = 0;
    const calculate: PlanTools["calculate"] = (help, given) =>
      (answers[count++] ??= tools.calculate(help, given));
    const plan = new SheetPlan(heading, { ...tools, calculate }, layout);
    await fill(plan);
    return plan;
  };
  const trial = await fillWith({ columns: { results: 0, data: 0, models: 0 }, headingRow: 0 });
  const { results, data } = trial.nextColumns;
  const headingRow = trial.charts.length > 0 ? HEADING_ROWS.belowCharts : HEADING_ROWS.alone;
  // A chart over a hidden column would shrink.
  const models = Math.max(results + data, trial.charts.length * CHART_COLUMNS);
  return fillWith({ columns: { results: 0, data: results, models }, headingRow });
}

export const CHART_COLUMNS = 6;

/** A new sheet, laid out before anything is written. Its formulas are run here to learn their size. */
export class SheetPlan {
  readonly entries: Entry[] = [];
  readonly headings: { text: string; area: Area }[] = [];
  readonly charts: PlannedChart[] = [];
  readonly nextColumns: Record<Zone, number>;
  private readonly firstRow: number;

  constructor(
    readonly heading: SheetHeading,
    private readonly tools: PlanTools,
    readonly layout: Layout,
  ) {
    this.nextColumns = { ...layout.columns };
    this.firstRow = layout.headingRow + 1;
  }

  helpOf(name: string): FunctionHelp {
    return this.tools.functions.find((one) => one.name === name) as FunctionHelp;
  }

  /** Cells at a fixed address. */
  data(heading: string, rows: Rows, hasHeader = true, zone: Zone = "data"): Block {
    const block = new Block(this.firstRow, this.nextColumns[zone], rows);
    return this.addData(heading, block, hasHeader, zone);
  }

  /** @param name For formulas, in letters only. It gets a number if the workbook has it already. */
  table(heading: string, name: string, rows: Rows, zone: Zone = "data"): ExcelTable {
    const own = this.entries.flatMap(({ block }) =>
      block instanceof ExcelTable ? block.name : [],
    );
    const taken = new Set([...this.tools.takenNames, ...own].map((one) => one.toLowerCase()));
    let unused = name;
    for (let copy = 2; taken.has(unused.toLowerCase()); copy++) unused = `${name}_${copy}`;
    const table = new ExcelTable(this.firstRow, this.nextColumns[zone], rows, unused);
    return this.addData(heading, table, true, zone);
  }

  /** A user's rows, as an Excel table if they can be one. */
  tableOrCells(heading: string, name: string, rows: Rows, zone: Zone = "data"): Block {
    const isTable = !isModelTable(rows) && ExcelTable.canHold(rows);
    return isTable ? this.table(heading, name, rows, zone) : this.data(heading, rows, true, zone);
  }

  /** A call that stands inside another formula. */
  async nested(name: string, ...operands: Operand[]): Promise<Expression> {
    const { formula, rows } = await this.run(name, operands);
    return new Expression(formula.slice("=".length), rows);
  }

  formula(heading: string, name: string, ...operands: Operand[]): Promise<Spill> {
    return this.formulaIn("results", heading, name, operands);
  }

  /** For a part that the sheet can do without. If the data will not give it, the reason stands there. */
  async formulaOrReason(heading: string, name: string, ...operands: Operand[]): Promise<void> {
    try {
      await this.formula(heading, name, ...operands);
    } catch (error) {
      const block = new Block(this.firstRow, this.nextColumns.results, [
        [(error as Error).message],
      ]);
      this.entries.push({ block, hasHeader: false, formats: [] });
      this.addHeading(heading, block, "results");
    }
  }

  /** A fit that other formulas read. */
  model(name: string, ...operands: Operand[]): Promise<Spill> {
    return this.formulaIn("models", t("Model"), name, operands);
  }

  /** A column of values under a header of its own, level with the rows of the tables beside it. */
  formulaBelow(
    heading: string,
    header: string,
    name: string,
    ...operands: Operand[]
  ): Promise<Block> {
    const { area } = this.data(heading, [[header]], true, "results");
    return this.formulaAt(area.row + 1, area.column, name, operands);
  }

  async formulaAt(row: number, column: number, name: string, operands: Operand[]): Promise<Spill> {
    const { formula, rows, hasHeader } = await this.run(name, operands);
    const block = new Spill(row, column, rows);
    const output = operands.map((one) => typeof one === "string" && /\boutput=(\w+)/.exec(one));
    const like = valueColumn(name, (output.find(Boolean) || [])[1]);
    const isModel = this.helpOf(name).result === "model";
    const formats = isModel ? [] : formatsOf(rows, hasHeader ? undefined : like);
    this.entries.push({ block, formula, hasHeader, formats });
    return block;
  }

  /** The charts that the pane draws of a function's result, where each series is one run of rows. */
  usualCharts(name: string, result: Block): void {
    for (const recipe of RECIPES[name] ?? []) this.chartOf(recipe, result);
  }

  chartOf(recipe: Recipe, result: Block): void {
    const { records } = result;
    const series = highestSeries(seriesOf(recipe, records), records, SERIES_COLOURS.length);
    const isRun = (rows: number[]): boolean => rows[rows.length - 1] - rows[0] === rows.length - 1;
    if (series.length === 0 || !series.every(({ rows }) => isRun(rows))) return;
    const { rows: firstRows } = series[0];
    if (recipe.kind === "bars" && firstRows.length > MAX_BARS) return;
    const isLabelled = typeof records[firstRows[0]][recipe.x] === "string";
    // A line chart has one list of labels, so its series must agree on them.
    const labels = series.map(({ rows }) => rows.map((row) => records[row][recipe.x]).join());
    if (isLabelled && labels.some((own) => own !== labels[0])) return;

    this.charts.push({
      title: t(recipe.title),
      type: chartType(recipe, isLabelled, firstRows.length),
      xTitle: headerOf(recipe.x),
      series: series.map(({ name, y, rows }) => ({
        name,
        x: result.column(recipe.x, rows[0], rows.length),
        y: result.column(y, rows[0], rows.length),
      })),
    });
  }

  private async run(
    name: string,
    operands: Operand[],
  ): Promise<{ formula: string; rows: Rows; hasHeader: boolean }> {
    const help = this.helpOf(name);
    const values = operands.map((one) => (one instanceof Expression ? argumentOf(one.rows) : one));
    const given = Object.fromEntries(values.map((value, i) => [help.parameters[i].name, value]));
    const answer = await this.tools.calculate(help, given);
    if ("error" in answer) throw new Error(answer.error.detail);

    const parts = operands.map((operand) => {
      if (operand instanceof Expression) return operand.reference;
      return operand === undefined ? "" : literal(operand);
    });
    return {
      formula: formulaText(this.tools.prefix + name, parts),
      rows: withoutGaps(replyToRows(help.result, answer)),
      hasHeader: help.result === "table" && answer.header !== false,
    };
  }

  private async formulaIn(
    zone: Zone,
    heading: string,
    name: string,
    operands: Operand[],
  ): Promise<Spill> {
    const block = await this.formulaAt(this.firstRow, this.nextColumns[zone], name, operands);
    this.addHeading(heading, block, zone);
    return block;
  }

  private addData<Data extends Block>(
    heading: string,
    block: Data,
    hasHeader: boolean,
    zone: Zone,
  ): Data {
    const isInput = zone === "results";
    const formats = isInput && hasHeader ? formatsOf(block.rows) : [];
    this.entries.push({ block, hasHeader, formats, isInput });
    this.addHeading(heading, block, zone);
    return block;
  }

  /** Takes the block's columns, and leaves one empty after them. */
  private addHeading(text: string, { area }: Block, zone: Zone): void {
    this.headings.push({ text, area: { ...area, row: this.layout.headingRow, rows: 1 } });
    this.nextColumns[zone] += area.columns + 1;
  }
}

/** @param like The column whose format they all take, for rows without a header. */
function formatsOf(rows: Rows, like?: string): string[] {
  return rows[0].map((header, place) => {
    const values = rows.map((cells) => cells[place]);
    return excelFormat(like ?? String(header), values);
  });
}

function chartType({ kind }: Recipe, isLabelled: boolean, points: number): PlannedChart["type"] {
  if (kind === "bars") return "ColumnClustered";
  if (kind === "points") return "XYScatter";
  if (isLabelled) return "Line";
  return points > MAX_MARKED_POINTS ? "XYScatterLinesNoMarkers" : "XYScatterLines";
}
