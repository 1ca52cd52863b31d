import { isErrorCell } from "../../base/cells";
import { InputError } from "../../base/input-error";
import { once } from "../../base/once";
import { mean, median } from "../../numerics/statistics";
import type { Column, Row } from "../column";
import { type Written, parseThirtySeconds } from "../numbers";
import { AMOUNT, ANY_NUMBER } from "../quantities";
import type { ReadingOptions, Table } from "../table";
import { type FractionReader, LARGEST_USUAL_RATE, fractionReaders } from "../units";
import type { BondColumn } from "./bond-columns";

/** What a row gives for its bond's price. */
export interface PriceQuote {
  /** Prices are per 100 of face, and a yield is a fraction. */
  kind: "clean" | "dirty" | "yield" | "yieldToWorst";
  value: number;
  /** For the warnings, where the row has less than the table's usual quote. */
  remark?: string;
}

export function isYieldQuote(quote: PriceQuote | undefined): boolean {
  return quote?.kind === "yield" || quote?.kind === "yieldToWorst";
}

/** One way to a price. */
interface PriceSource {
  /** To finish "priced from …". */
  name: string;
  /** Said once, where the source is the best that the table has. */
  warning?: string;
  read(row: Row): PriceQuote | undefined;
}

type BondsTable = Table<BondColumn>;

/** Reads each row's quote from the best source that the row has. */
export function quoteReader(
  table: BondsTable,
  options: ReadingOptions,
): (row: Row) => PriceQuote | undefined {
  const better = [
    priceColumn(table, "price"),
    bidAndAsk(table),
    priceColumn(table, "dirtyPrice"),
    quotedYields(table, options),
  ].filter((source) => source !== undefined);
  const values =
    better.length === 0 || options.marketValue ? marketValues(table, options) : undefined;
  const sources = values ? [...better, values] : better;
  if (sources[0]?.warning) table.report.warn(sources[0].warning);

  return (row) => {
    for (const source of sources) {
      const quote = source.read(row);
      if (quote === undefined) continue;
      if (source === sources[0]) return quote;
      return { remark: `priced from ${source.name}, for lack of ${sources[0].name}`, ...quote };
    }
    return undefined;
  };
}

/** Reads the yield that a vendor quotes beside a price: to worst if it has that, else to maturity. */
export function vendorYieldReader(
  table: BondsTable,
): ((row: Row) => Written | undefined) | undefined {
  const choices = [[table.column("yieldToWorst") ?? []].flat(), yieldColumns(table)];
  if (choices.flat().length === 0) return undefined;
  return (row) => {
    const sides = choices
      .map((columns) => columns.filter((column) => hasYield(column, row)))
      .find((columns) => columns.length > 0)
      ?.flatMap((column) => column.written(row) ?? []);
    return sides && { unit: sides[0].unit, value: mean(sides.map(({ value }) => value)) };
  };
}

/** Vendors write 0 or an error for a yield that they could not work out. */
function hasYield(column: Column, row: Row): boolean {
  return column.isFilled(row) && !isErrorCell(column.cell(row));
}

/** The columns of the yield to maturity, whose mean is its mid. */
function yieldColumns(table: BondsTable): Column[] {
  const names = table.has("yield") ? (["yield"] as const) : (["bidYield", "askYield"] as const);
  return names.flatMap((name) => table.column(name) ?? []);
}

function readPrice(column: Column, row: Row): number | undefined {
  const cell = column.cell(row);
  if (typeof cell === "string" && !column.isFilled(row)) return undefined;
  return parseThirtySeconds(cell) || column.number(row, AMOUNT);
}

function priceColumn(table: BondsTable, name: "price" | "dirtyPrice"): PriceSource | undefined {
  if (!table.has(name)) return undefined;
  const column = once(() => table.required(name));
  const kind = name === "price" ? "clean" : "dirty";
  return {
    name: name === "price" ? "a price" : "a dirty price",
    read(row) {
      const value = readPrice(column(), row);
      return value === undefined ? undefined : { kind, value };
    },
  };
}

function bidAndAsk(table: BondsTable): PriceSource | undefined {
  const names = (["bid", "ask"] as const).filter((name) => table.has(name));
  if (names.length === 0) return undefined;
  const columns = once(() => {
    const sides = names.map((name) => table.required(name));
    requirePricesNotYields(table, sides);
    return sides;
  });
  return {
    name: names.length === 2 ? "a bid and an ask" : `the ${names[0]}`,
    warning: names.length === 2 ? undefined : `Prices are the ${names[0]} alone, and not a mid.`,
    read(row) {
      const sides = columns().flatMap((column) => sideOf(column, row) ?? []);
      if (sides.length === 0) return undefined;
      const quote = { kind: "clean", value: mean(sides) } as const;
      if (sides.length < names.length) return { ...quote, remark: "priced from one side alone" };
      return sides[0] > sides[1] ? { ...quote, remark: "with its bid above its ask" } : quote;
    },
  };
}

/** A terminal shows an error for a side that nobody quotes. */
function sideOf(column: Column, row: Row): number | undefined {
  return isErrorCell(column.cell(row)) ? undefined : readPrice(column, row);
}

/** Under the bare headers Bid and Ask there may be yields or spreads, whose bid is the higher. */
function requirePricesNotYields(table: BondsTable, [bid, ask]: readonly Column[]): void {
  if (ask === undefined) return;
  const gaps = table.rows.flatMap((row) => {
    const gap = table.tryRow(row, () => (sideOf(ask, row) ?? NaN) - (sideOf(bid, row) ?? NaN));
    return typeof gap === "number" && !Number.isNaN(gap) ? gap : [];
  });
  if (gaps.length === 0 || median(gaps) >= 0) return;
  const [bidText, askText] = [bid.header.text, ask.header.text];
  throw new InputError(
    `${bidText} is above ${askText} in most rows of ${table.argument}, so they are not prices. ` +
      `If they are yields, set "map=bidYield:${bidText},askYield:${askText}". If they are ` +
      "swapped, exchange their headers.",
    { argument: table.argument, column: bidText },
    "ambiguous",
  );
}

function quotedYields(table: BondsTable, { yieldUnit }: ReadingOptions): PriceSource | undefined {
  const isToMaturity = (["yield", "bidYield", "askYield"] as const).some((name) => table.has(name));
  if (!isToMaturity && !table.has("yieldToWorst")) return undefined;
  const readers = once((): FractionReader[] => {
    const columns = isToMaturity ? yieldColumns(table) : [table.required("yieldToWorst")];
    const option = { value: yieldUnit, fix: "Set yieldUnit to percent or fraction." };
    // A distressed bond yields over 100%, so the largest yield says nothing of the unit.
    const custom = { option, formattedUpTo: LARGEST_USUAL_RATE, summarise: median };
    return fractionReaders(table, columns, { ...custom, largeUnit: "percent" }).map(
      (read, side) => {
        const column = columns[side];
        return (row) => (hasYield(column, row) ? read(row) : undefined);
      },
    );
  });
  return {
    name: "a yield",
    warning:
      `${table.argument} has no prices, so they were worked out from its yields, as yields to ` +
      (isToMaturity
        ? "maturity. That overprices a bond whose yield is quoted to a call."
        : "worst. That misprices a callable bond whose call dates are not given."),
    read(row) {
      const sides = readers().flatMap((read) => read(row) ?? []);
      const kind = isToMaturity ? "yield" : "yieldToWorst";
      return sides.length === 0 ? undefined : { kind, value: mean(sides) };
    },
  };
}

function marketValues(table: BondsTable, options: ReadingOptions): PriceSource | undefined {
  if (!table.has("marketValue") || !table.has("face")) return undefined;
  const [values, faces] = [table.required("marketValue"), table.required("face")];
  const kind = options.marketValue;
  if (kind === undefined) {
    throw new InputError(
      `${table.argument} has market values and face amounts, but no prices. Vendors differ on ` +
        'whether a market value includes accrued interest. Set "marketValue=dirty" if it does, ' +
        'and "marketValue=clean" if it does not.',
      { argument: table.argument, column: values.header.text },
      "ambiguous",
    );
  }
  return {
    name: "a market value",
    read(row) {
      if (!values.isFilled(row) || !faces.isFilled(row)) return undefined;
      // A short position has both below zero.
      const [value = NaN, face = NaN] = [values, faces].map((column) =>
        column.number(row, ANY_NUMBER),
      );
      if (value / face > 0) return { kind, value: (100 * value) / face };
      return values.refuse(
        "its market value and its face amount have opposite signs. Correct one.",
      );
    },
  };
}
