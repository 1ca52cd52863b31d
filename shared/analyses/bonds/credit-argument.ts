import { type Cell, isBlankOrZero, isCell, unwrap } from "../../base/cells";
import { InputError, asInputError } from "../../base/input-error";
import { Report } from "../../base/report";
import { TABLE_OR_CELLS_SCHEMA, optional } from "../../engine/arguments";
import { BOND_COLUMNS } from "../../tables/bonds/bond-columns";
import type { Row } from "../../tables/column";
import { type Grid, toGrid } from "../../tables/grid";
import { ID_NAMES, ISSUER_NAMES, RATING_NAMES, readHeader } from "../../tables/headers";
import { isUnrated } from "../../tables/ratings";
import { type ReadingOptions, Table } from "../../tables/table";

export const CREDIT_ARGUMENT = optional<Grid>({
  help:
    "A rating, an issuer, a list of them, or a table of rating with ratios or industry. Default: " +
    'every rating and every unrated issuer. Write "issuer:*" for every issuer, or "issuer:C" for one named like a rating.',
  form: "table-or-cells",
  isOptional: false,
  schema: TABLE_OR_CELLS_SCHEMA,
  read(value, argument) {
    const only = unwrap(value);
    return toGrid(isCell(only) && !/[\r\n]./.test(String(only)) ? [only] : value, argument);
  },
});

/** A credit that was asked for, or the reason that the model has none such. */
export interface ChosenCredit<Found> {
  name: string;
  credit: Found | InputError;
}

/** A model's credits by name. In a downgrade model, one name may stand for several. */
export interface CreditFinder<Found> {
  everyCredit(): ChosenCredit<Found>[];
  knows(name: string): boolean;
  /** @throws InputError if there is none. */
  creditsNamed(name: string): ChosenCredit<Found>[];
  rowReader(table: CreditTable): CreditReader<Found>;
}

/** The credits of a table's row, from its rating, its issuer and whatever else the model uses. */
export type CreditReader<Found> = (row: Row, rating?: string, issuer?: string) => Found[];

export type CreditTable = Table<keyof typeof CREDIT_COLUMNS>;

const CREDIT_COLUMNS = {
  rating: RATING_NAMES,
  issuer: ISSUER_NAMES,
  industry: BOND_COLUMNS.industry,
  credit: ["name", "id", ...ID_NAMES],
};

/** What may head a plain list of names. */
const LIST_HEADERS = ["credit", "industry"];

/** How many credits are asked for at the least, which is known before any fit. */
export function countCredits(grid: Grid, options: ReadingOptions): number {
  const table = new Table(grid, CREDIT_COLUMNS, options, new Report());
  if (isTable(table)) return table.rows.length;
  let count = isListHeader(grid.rows[0]?.[0] ?? null) ? -1 : 0;
  for (const row of grid.rows) for (const cell of row) count += Number(!isBlankOrZero(cell));
  return count;
}

function isTable(table: CreditTable): boolean {
  // "issuer:*" has no letters but those of a header.
  const isIssuer = table.headers.some(
    ({ text }) => ISSUER_PREFIX.test(text) && !text.endsWith(":"),
  );
  return !isIssuer && (table.has("rating") || table.has("issuer"));
}

function isListHeader(first: Cell): boolean {
  return LIST_HEADERS.includes(readHeader(first).key);
}

export function chooseCredits<Found>(
  grid: Grid | undefined,
  credits: CreditFinder<Found>,
  options: ReadingOptions,
  report: Report,
): ChosenCredit<Found>[] {
  if (grid === undefined) return credits.everyCredit();
  const table = new Table(grid, CREDIT_COLUMNS, options, report);
  const chosen = isTable(table) ? fromTable(table, credits) : fromList(grid, credits);
  if (chosen.length === 0) return credits.everyCredit();
  const { credit: first } = chosen[0];
  if (first instanceof InputError && chosen.every(({ credit }) => credit instanceof InputError)) {
    throw first;
  }
  return chosen;
}

function fromList<Found>(
  { rows, argument }: Grid,
  credits: CreditFinder<Found>,
): ChosenCredit<Found>[] {
  const cells: Cell[] = rows.flat();
  // One cell may hold a list, unless it is an issuer's name with a comma in it.
  const isListInText = cells.length === 1 && !credits.knows(String(cells[0]));
  const names = isListInText ? String(cells[0]).split(/[,;、]/) : cells;
  return names.flatMap((cell, index) => {
    const name = String(cell).trim();
    if (isBlankOrZero(cell) || (index === 0 && isListHeader(cell))) return [];
    try {
      return credits.creditsNamed(name);
    } catch (error) {
      return { name, credit: asInputError(error).at({ argument, row: index + 1 }) };
    }
  });
}

function fromTable<Found>(table: CreditTable, credits: CreditFinder<Found>): ChosenCredit<Found>[] {
  table.requireRows();
  const [ratings, issuers, names] = (["rating", "issuer", "credit"] as const).map((name) =>
    table.column(name),
  );
  const readCredits = credits.rowReader(table);

  return table.rows.flatMap((row) => {
    const found = table.tryRow(row, () => {
      const rating = ratings?.text(row);
      const rated = rating === undefined || isUnrated(rating) ? undefined : rating;
      return readCredits(row, rated, issuers?.text(row));
    });
    const cells = [names, issuers, ratings].map((column) => column?.cell(row));
    const name = String(cells.find((cell) => !isBlankOrZero(cell)) ?? "").trim();
    return (found instanceof InputError ? [found] : found).map((credit) => ({ name, credit }));
  });
}

export const ISSUER_PREFIX = /^\s*issuer\s*:/i;
