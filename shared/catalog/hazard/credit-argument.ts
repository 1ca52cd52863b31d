import type { Credit } from "../../models/hazard/credit";
import { RATIO } from "../../tables/bond-market";
import { type Cell, isBlankOrZero, isCell, unwrap } from "../../tables/cells";
import { type Grid, toGrid } from "../../tables/grid";
import { ID_NAMES, ISSUER_NAMES, RATING_NAMES, readHeader } from "../../tables/headers";
import { InputError, asInputError } from "../../tables/input-error";
import { isUnrated } from "../../tables/ratings";
import type { Report } from "../../tables/report";
import { type ReadingOptions, Table } from "../../tables/table";
import { TABLE_OR_CELLS_SCHEMA, optional } from "../arguments";
import type { Credits } from "./credits";

export const CREDIT_ARGUMENT = optional<Grid>({
  help:
    "A rating, an issuer, a list of them, or a table of rating and ratios. Default: every rating " +
    'and every unrated issuer. Write "issuer:C" for an issuer named like a rating.',
  form: "table-or-cells",
  isOptional: false,
  schema: TABLE_OR_CELLS_SCHEMA,
  read(value, argument) {
    const only = unwrap(value);
    return toGrid(isCell(only) && !/[\r\n]./.test(String(only)) ? [only] : value, argument);
  },
});

/** A credit that was asked for, or the reason that the model has none such. */
export interface ChosenCredit {
  name: string;
  credit: Credit | InputError;
}

const CREDIT_COLUMNS = {
  rating: RATING_NAMES,
  issuer: ISSUER_NAMES,
  credit: ["name", "id", ...ID_NAMES],
};

export function chooseCredits(
  grid: Grid | undefined,
  credits: Credits,
  options: ReadingOptions,
  report: Report,
): ChosenCredit[] {
  if (grid === undefined) {
    return [
      ...credits.all().map((credit) => ({ name: nameOf(credit), credit })),
      ...[...credits.failures].map(([name, credit]) => ({ name, credit })),
    ];
  }
  const table = new Table(grid, CREDIT_COLUMNS, options, report);
  const isTable = table.has("rating") || table.has("issuer");
  const chosen = isTable ? fromTable(table, credits) : fromList(grid, credits);
  if (chosen.length === 0) return chooseCredits(undefined, credits, options, report);
  const { credit: first } = chosen[0];
  if (first instanceof InputError && chosen.every(({ credit }) => credit instanceof InputError)) {
    throw first;
  }
  return chosen;
}

function fromList({ rows, argument }: Grid, credits: Credits): ChosenCredit[] {
  const cells: Cell[] = rows.flat();
  // One cell may hold a list, unless it is an issuer's name with a comma in it.
  const isListInText = cells.length === 1 && !credits.find(String(cells[0]));
  const names = isListInText ? String(cells[0]).split(/[,;、]/) : cells;
  return names.flatMap((cell, index) => {
    const name = String(cell).trim();
    if (isBlankOrZero(cell) || (index === 0 && readHeader(cell).key === "credit")) return [];
    try {
      const credit = credits.named(name);
      return { name: nameOf(credit), credit };
    } catch (error) {
      return { name, credit: asInputError(error).at({ argument, row: index + 1 }) };
    }
  });
}

function fromTable(table: Table<keyof typeof CREDIT_COLUMNS>, credits: Credits): ChosenCredit[] {
  table.requireRows();
  const [ratings, issuers, names] = (["rating", "issuer", "credit"] as const).map((name) =>
    table.column(name),
  );
  const ratioColumns = credits.model.ratios.map(({ name }) => table.find(name));
  const hasRatios = ratioColumns.some((column) => column !== undefined);

  return table.rows.map((row) => {
    const credit = table.tryRow(row, () => {
      const rating = ratings?.text(row);
      const ratios = hasRatios
        ? ratioColumns.map((column) => column?.number(row, RATIO))
        : undefined;
      const rated = rating === undefined || isUnrated(rating) ? undefined : rating;
      return credits.described(rated, issuers?.text(row), ratios);
    });
    const cells = [names, issuers, ratings].map((column) => column?.cell(row));
    return { name: String(cells.find((cell) => !isBlankOrZero(cell)) ?? "").trim(), credit };
  });
}

function nameOf({ issuer, curve }: Credit): string {
  return issuer?.name ?? curve.name;
}
