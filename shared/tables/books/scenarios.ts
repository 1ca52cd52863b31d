import { isBlank, show } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { didYouMean, oneOf } from "../../base/wording";
import { isNo, isYes } from "../bonds/bond-kinds";
import type { Column, Row } from "../column";
import { fractionColumn } from "../fraction-column";
import type { Grid } from "../grid";
import { labelReader } from "../labels";
import { type Quantity, RECOVERY, SHIFT } from "../quantities";
import { type ReadingOptions, Table } from "../table";
import { type FractionReader, fractionReader } from "../units";

const CHANGE_COLUMNS = {
  rateShift: ["rateShiftBp", "rates shift", "rate shock", "金利シフト"],
  spreadShift: ["spreadShiftBp", "spread shock", "スプレッドシフト"],
  spreadScale: ["spread multiplier", "spread factor"],
  notches: ["notches down", "downgrade", "notch"],
  default: ["defaults", "jump to default", "デフォルト"],
  recovery: ["recovery rate", "回収率"],
};

export const SCENARIO_COLUMNS = {
  scenario: ["scenario name", "name", "シナリオ"],
  appliesTo: ["apply to", "scope", "issuer", "対象"],
  ...CHANGE_COLUMNS,
};

type ScenarioTable = Table<keyof typeof SCENARIO_COLUMNS>;

/** One row of a scenario. Shifts are fractions. */
export interface ScenarioChange {
  row: number;
  /** As written. Undefined for the whole book. */
  appliesTo?: string;
  rateShift: number;
  spreadShift: number;
  spreadScale: number;
  /** Positive is a downgrade. */
  notches: number;
  isDefault: boolean;
  recovery?: number;
}

export interface Scenario {
  name: string;
  /** One bad row spoils the scenario, since the others alone would be another scenario. */
  changes: ScenarioChange[] | InputError;
}

/** Nobody means a move of 2,000 basis points by a bare 0.25. */
const SCENARIO_SHIFT: Quantity = { ...SHIFT, percentPast: 0.2, warnPast: undefined };
const SCALE: Quantity = { above: 0, atMost: 100 };
const NOTCH_COUNT: Quantity = { atLeast: -21, atMost: 21, isWhole: true };

/** Headers of columns that hold the user's own remarks. */
const REMARKS = /^(notes?|comments?|remarks?|description|probability|weight|no|id|備考)$/;

export function readScenarios(grid: Grid, options: ReadingOptions, report: Report): Scenario[] {
  const table: ScenarioTable = new Table(grid, SCENARIO_COLUMNS, options, report);
  const names = table.required("scenario");
  table.requireRows();
  requireKnownColumns(table);
  const readChange = changeReader(table);
  const readName = labelReader(names);
  const nameOf = (row: Row): string => {
    const name = table.tryRow(row, () => readName(row) ?? names.missing());
    if (name instanceof InputError) throw name;
    return name;
  };

  return [...groupBy(table.rows, nameOf)].map(([name, rows]) => {
    const read = rows.map((row) => table.tryRow(row, readChange));
    const error = read.find((change) => change instanceof InputError);
    return { name, changes: error ?? (read as ScenarioChange[]) };
  });
}

function changeReader(table: ScenarioTable): (row: Row) => ScenarioChange {
  const [appliesTo, scale, notches, defaults, recovery] = (
    ["appliesTo", "spreadScale", "notches", "default", "recovery"] as const
  ).map((name) => table.column(name));
  const readRateShift = shiftReader(table, table.column("rateShift"));
  const readSpreadShift = shiftReader(table, table.column("spreadShift"));
  const readRecovery = recovery && fractionColumn(table, recovery, RECOVERY);
  return (row) => ({
    row: row.number,
    appliesTo: appliesTo?.text(row),
    rateShift: readRateShift?.(row) ?? 0,
    spreadShift: readSpreadShift?.(row) ?? 0,
    spreadScale: scale?.number(row, SCALE) ?? 1,
    notches: notches?.number(row, NOTCH_COUNT) ?? 0,
    isDefault: defaults !== undefined && isDefaultIn(defaults, row),
    recovery: readRecovery?.(row),
  });
}

function shiftReader(table: ScenarioTable, column?: Column): FractionReader | undefined {
  if (column === undefined) return undefined;
  const isInBp = column.header.unit === "bp" || column.header.key.endsWith("bp");
  if (!isInBp) return fractionColumn(table, column, SCENARIO_SHIFT);
  const read = fractionReader(column, "bp");
  return (row) => {
    const shift = read(row);
    if (Math.abs(shift ?? 0) <= 1) return shift;
    return column.refuse(`${column.name} must be within 10,000 bp; got ${show(column.cell(row))}.`);
  };
}

function isDefaultIn(column: Column, row: Row): boolean {
  const cell = column.cell(row);
  if (isYes(cell)) return true;
  if (isBlank(cell) || isNo(cell)) return false;
  return column.refuse(
    `default must be 1 or blank; got ${show(cell)}. Name the issuer in appliesTo.`,
  );
}

/** A misspelt header would otherwise give a scenario that does nothing, or hits the whole book. */
function requireKnownColumns(table: ScenarioTable): void {
  const names = Object.keys(SCENARIO_COLUMNS);
  for (const index of table.unknownColumns()) {
    const { text, key } = table.headers[index];
    if (REMARKS.test(key) || table.rows.every(({ cells }) => isBlank(cells[index]))) continue;
    const hint = didYouMean(text, names) || ` Use ${oneOf(names)}, or head your own text "note".`;
    throw new InputError(`${table.argument} cannot have a column ${show(text)}.${hint}`, {
      argument: table.argument,
      column: text,
    });
  }
}
