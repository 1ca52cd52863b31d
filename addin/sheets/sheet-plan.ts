import type { FunctionHelp } from "../../shared/engine/help";
import type { Answer, Cell } from "../../shared/engine/reply";
import { replyToRows, withoutGaps } from "../../shared/engine/sheet";
import { type Recipe, RECIPES, SERIES_COLOURS, highestSeries, seriesOf } from "../charts/recipes";
import { argumentOf } from "../formulas/inputs";
import { isShare } from "../language/format";
import { t } from "../language/language";
import { type Rows, Block, ExcelTable, Expression, Spill } from "./block";
import { formulaText, literal } from "./formula-text";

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
  /** For each column, whether it holds a share to show in percent. */
  shares: boolean[];
}

export interface PlannedChart {
  title: string;
  type: "XYScatterLines" | "XYScatterLinesNoMarkers" | "XYScatter" | "Line" | "ColumnClustered";
  xTitle: string;
  series: { name: string; x: Block; y: Block }[];
}

/** The charts lie above this row. Blocks stand side by side below it, so that any spill can grow. */
export const HEADING_ROW = 21;
const FIRST_ROW = HEADING_ROW + 1;

const MAX_MARKED_POINTS = 30;

/** A new sheet, laid out before anything is written. Its formulas are run here to learn their size. */
export class SheetPlan {
  readonly entries: Entry[] = [];
  readonly headings: { text: string; column: number }[] = [];
  readonly charts: PlannedChart[] = [];
  nextColumn = 0;

  constructor(
    readonly name: string,
    readonly title: string,
    readonly introduction: string,
    private readonly tools: PlanTools,
  ) {}

  /** Cells at a fixed address. */
  data(heading: string, rows: Rows, hasHeader = true): Block {
    return this.addData(heading, new Block(FIRST_ROW, this.nextColumn, rows), hasHeader);
  }

  /** @param name For formulas, in letters only. It gets a number if the workbook has it already. */
  table(heading: string, name: string, rows: Rows): ExcelTable {
    const own = this.entries.flatMap(({ block }) =>
      block instanceof ExcelTable ? block.name : [],
    );
    const taken = new Set([...this.tools.takenNames, ...own].map((one) => one.toLowerCase()));
    let unused = name;
    for (let copy = 2; taken.has(unused.toLowerCase()); copy++) unused = `${name}_${copy}`;
    return this.addData(heading, new ExcelTable(FIRST_ROW, this.nextColumn, rows, unused), true);
  }

  /** A call that stands inside another formula. */
  async nested(name: string, ...operands: Operand[]): Promise<Expression> {
    const { formula, rows } = await this.run(name, operands);
    return new Expression(formula.slice("=".length), rows);
  }

  async formula(heading: string, name: string, ...operands: Operand[]): Promise<Spill> {
    const block = await this.formulaAt(FIRST_ROW, this.nextColumn, name, operands);
    this.addHeading(heading, block);
    return block;
  }

  /** A column of values under a header of its own, level with the rows of the tables beside it. */
  formulaBelow(
    heading: string,
    header: string,
    name: string,
    ...operands: Operand[]
  ): Promise<Block> {
    const { area } = this.data(heading, [[header]]);
    return this.formulaAt(area.row + 1, area.column, name, operands);
  }

  async formulaAt(row: number, column: number, name: string, operands: Operand[]): Promise<Spill> {
    const { formula, rows, hasHeader } = await this.run(name, operands);
    const block = new Spill(row, column, rows);
    const shares = rows[0].map((header) => isShare(hasHeader ? String(header) : name));
    this.entries.push({ block, formula, hasHeader, shares });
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
    const isLabelled = typeof records[firstRows[0]][recipe.x] === "string";
    // A line chart has one list of labels, so its series must agree on them.
    const labels = series.map(({ rows }) => rows.map((row) => records[row][recipe.x]).join());
    if (isLabelled && labels.some((own) => own !== labels[0])) return;

    this.charts.push({
      title: t(recipe.title),
      type: chartType(recipe, isLabelled, firstRows.length),
      xTitle: recipe.x,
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
    const help = this.tools.functions.find((one) => one.name === name) as FunctionHelp;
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

  private addData<Data extends Block>(heading: string, block: Data, hasHeader: boolean): Data {
    this.entries.push({ block, hasHeader, shares: [] });
    this.addHeading(heading, block);
    return block;
  }

  /** Takes the block's columns, and leaves one empty after them. */
  private addHeading(text: string, { area }: Block): void {
    this.headings.push({ text, column: area.column });
    this.nextColumn += area.columns + 1;
  }
}

function chartType({ kind }: Recipe, isLabelled: boolean, points: number): PlannedChart["type"] {
  if (kind === "bars") return "ColumnClustered";
  if (kind === "points") return "XYScatter";
  if (isLabelled) return "Line";
  return points > MAX_MARKED_POINTS ? "XYScatterLinesNoMarkers" : "XYScatterLines";
}
