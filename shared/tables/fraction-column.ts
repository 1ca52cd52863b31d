import type { Column, Row } from "./column";
import { InputError } from "./input-error";
import type { Written } from "./numbers";
import { type Quantity, RATE, readQuantity } from "./quantities";
import type { ReadingOptions, Table } from "./table";
import { type FractionReader, fractionReader, rateReader } from "./units";
import type { Report } from "./report";

/**
 * Reads a column of fractions, such as volatilities or default rates. Bare numbers are in percent or
 * basis points only if the header says so: one row's slip never changes how another is read.
 */
export function fractionColumn(
  table: Table<string>,
  column: Column,
  quantity: Quantity,
): FractionReader {
  const { unit } = column.header;
  if (unit === undefined) return (row) => column.number(row, quantity);
  if (unit === "percent") requireRealPercent(table, column, quantity);
  return withinBounds(column, quantity, fractionReader(column, unit));
}

/** The same for each firm's risk-free rate, whose unit `rateUnit` can also give. */
export function rateColumn(
  table: Table<string>,
  column: Column,
  options: ReadingOptions,
  report: Report,
): FractionReader {
  const isUnitStated = (options.rateUnit ?? "auto") !== "auto" || column.header.unit !== undefined;
  if (!isUnitStated) return fractionColumn(table, column, RATE);
  return withinBounds(column, RATE, rateReader(table, column, options, report));
}

/**
 * The reason to use none of the rows, if several are too large to be fractions. The column is then
 * in percent, and its 0.15 would pass for 15%.
 *
 * @param refused Rows whose cell could not be read as a fraction.
 */
export function percentColumnError(
  table: Table<string>,
  column: Column,
  quantity: Quantity,
  refused: readonly Row[],
): InputError | undefined {
  const large = refused.filter((row) => bareSize(table, column, row) > largestOf(quantity));
  if (large.length < 2 || column.header.unit !== undefined) return undefined;
  const fix = quantity === RATE ? "set rateUnit=percent" : `head it "${column.name} (%)"`;
  return new InputError(
    `${column.name} is a fraction, but ${large.length} rows are above ${largestOf(quantity)}, ` +
      `such as ${column.cell(large[0])} here. If the column is in percent, ${fix}.`,
    { argument: table.argument, row: large[0].number, column: column.header.text },
  );
}

function withinBounds(column: Column, quantity: Quantity, read: FractionReader): FractionReader {
  // The unit is settled, so no size asks whether percent was meant.
  const bounds = { ...quantity, percentPast: undefined };
  return (row) => {
    const value = read(row);
    return value === undefined ? undefined : readQuantity(value, column.name, bounds);
  };
}

/** Under a header that says percent, small values may still be cells formatted as percent. */
function requireRealPercent(table: Table<string>, column: Column, quantity: Quantity): void {
  const peak = table.rows.reduce((most, row) => Math.max(most, bareSize(table, column, row)), 0);
  if (peak === 0 || peak > largestOf(quantity)) return;
  throw new InputError(
    `${column.name} in ${table.argument} is headed as percent but peaks at ${peak}. ` +
      "Write % in each cell or, if these are fractions, take the unit out of the header.",
    { argument: table.argument, column: column.header.text },
    "ambiguous",
  );
}

function largestOf({ percentPast = Infinity }: Quantity): number {
  return percentPast;
}

/** The size of a number written with no unit; 0 for any other cell. */
function bareSize(table: Table<string>, column: Column, row: Row): number {
  const written: Written | InputError | undefined = table.tryRow(row, () => column.written(row));
  return written instanceof InputError || written?.unit !== "none" ? 0 : Math.abs(written.value);
}
