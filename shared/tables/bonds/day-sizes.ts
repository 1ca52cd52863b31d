import { GOVERNMENT } from "../../bonds/ratings";
import { isBlankOrZero } from "../cells";
import type { Row } from "../column";
import { LIMITS } from "../limits";
import type { Body, Outline } from "../outline/outline";
import { type RowGroup, countRowsIn, countSharedRows } from "../outline/row-groups";
import { agencyRating } from "../ratings";
import { Report } from "../report";
import { type ReadingOptions, Table } from "../table";
import { BOND_COLUMNS } from "./bond-columns";
import { requireFewBonds } from "./bond-market";
import { BondTable } from "./bond-table";
import { JSDA_DATE_COLUMN, readJsdaFile } from "./jsda";
import { pickDays, splitIntoDays } from "./quote-days";
import { ratingColumnsOf } from "./rating-columns";

// How many bonds each day of a long table has, from its column of dates alone.

/** Forty years of trading days. More spellings than this are times of day, and too slow to read. */
const MOST_DATES = 10_000;

export interface DaySizes {
  body: Body;
  /** The rows of each day that a call is to use, oldest first. Empty if that cannot be told. */
  days: RowGroup[][];
}

/** @param by With "settlement", a table without quote dates may still hold many days. */
export function daySizes(
  outline: Outline,
  options: ReadingOptions,
  by: "quoteDate" | "settlement",
): DaySizes {
  const { table, isJsda } = topTable(outline, options);
  const body = outline.below(table);
  const names = by === "settlement" ? (["quoteDate", by] as const) : [by];
  const columns = isJsda ? [JSDA_DATE_COLUMN] : names.flatMap((name) => indexOf(table, name));
  for (const column of columns) {
    const groups = body.groups(column, MOST_DATES + 1);
    if (groups.length > MOST_DATES) return { body, days: [] };
    const dated = groups.filter(({ cell }) => !isBlankOrZero(cell));
    if (dated.length > 0) return { body, days: joinIntoDays(dated, body, options) };
  }
  return { body, days: [body.filled(table.required("maturity").index)] };
}

/** Of the `quoteDate` option's day, or else of every day. */
export function countBonds(outline: Outline, options: ReadingOptions): number {
  return countRowsIn(daySizes(outline, options, "quoteDate").days.flat());
}

/** Refuses a fit to one day of a long table, if that day has too many bonds. */
export function screenBondCount(
  outline: Outline,
  options: ReadingOptions,
  fitted: "all" | "governments" = "all",
): void {
  const { table, isJsda } = topTable(outline, options);
  if (!table.has("price") || outline.below(table).length <= LIMITS.bondsInFit) return;
  const { body, days } = daySizes(outline, options, "quoteDate");
  // Of several days the user must pick one, which is for the fit to say.
  if (days.length !== 1) return;

  let count = countRowsIn(days[0]);
  const [rating] = ratingColumnsOf((name) => table.column(name));
  if (fitted === "governments" && rating) {
    if (isJsda) return;
    const groups = body.groups(rating.index);
    const governments = groups.filter(({ cell }) => agencyRating(String(cell)) === GOVERNMENT);
    count = countRowsIn(governments);
    if (count <= LIMITS.bondsInFit) return;
    count = countSharedRows(days[0], governments);
  }
  requireFewBonds(count, outline.argument);
}

type BondsTop = Table<keyof typeof BOND_COLUMNS>;

/** @throws InputError if it is no table of bonds. */
function topTable({ top }: Outline, options: ReadingOptions): { table: BondsTop; isJsda: boolean } {
  const jsda = readJsdaFile(top)?.grid;
  const table = new Table(jsda ?? top, BOND_COLUMNS, options, new Report());
  for (const name of ["coupon", "maturity"] as const) table.required(name);
  return { table, isJsda: jsda !== undefined };
}

function indexOf(table: BondsTop, name: "quoteDate" | "settlement"): number[] {
  const column = table.column(name);
  return column ? [column.index] : [];
}

/** The first row of each spelling of a date stands for the others, and is read as any table is. */
function joinIntoDays(dated: RowGroup[], body: Body, options: ReadingOptions): RowGroup[][] {
  const firstRows = body.excerpt(dated.map(({ first }) => first));
  // Coupons play no part, and a few of them might leave their unit in doubt.
  const reading = { ...options, quoteDate: undefined, couponUnit: "percent" } as const;
  const bonds = new BondTable(firstRows, reading, new Report());
  const groupOf = ({ number }: Row): RowGroup => dated[number - bonds.table.firstNumber];
  const days = pickDays(splitIntoDays(bonds, options, new Report()), bonds, options);
  return days.map(({ rows }) => rows.map(groupOf));
}
