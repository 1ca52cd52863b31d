import { InputError } from "../base/input-error";
import type { Column, Row } from "./column";
import { type Quantity, RATE, readQuantity } from "./quantities";
import type { ReadingOptions, Table } from "./table";
import { type FractionReader, bareValues, fractionReaders, rateCustom } from "./units";

/**
 * Reads a column of fractions, such as volatilities or default rates. Bare numbers are in percent or
 * basis points only if the header says so: one row's slip never changes how another is read.
 */
export function fractionColumn(
  table: Table<string>,
  column: Column,
  quantity: Quantity,
): FractionReader {
  if (column.header.unit === undefined) return (row) => column.number(row, quantity);
  const custom = { formattedUpTo: quantity.usuallyBelow ?? largestOf(quantity) };
  return withinBounds(column, quantity, fractionReaders(table, [column], custom)[0]);
}

/** The same for each firm's risk-free rate, whose unit `rateUnit` can also give. */
export function rateColumn(
  table: Table<string>,
  column: Column,
  options: ReadingOptions,
): FractionReader {
  if (!isRateUnitStated(column, options)) return fractionColumn(table, column, RATE);
  return withinBounds(column, RATE, fractionReaders(table, [column], rateCustom(options))[0]);
}

export function isRateUnitStated({ header }: Column, options: ReadingOptions): boolean {
  return (options.rateUnit ?? "auto") !== "auto" || header.unit !== undefined;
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
  const large = refused.filter(
    (row) => Math.abs(bareValues(table, [column], [row])[0]) > largestOf(quantity),
  );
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

function largestOf({ percentPast = Infinity }: Quantity): number {
  return percentPast;
}
