import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { ResultValue } from "../../engine/reply";
import type { Day } from "../../market/dates";
import type { Curve } from "../../numerics/curve";
import type { Assumptions } from "../../pricing/assumptions";
import type { Position } from "../../pricing/position";
import type { BookTable } from "../../tables/books/book-table";
import type { CdsOptions } from "../../tables/cds/cds-terms";
import type { Row } from "../../tables/column";
import type { Table } from "../../tables/table";
import type { HazardParameters } from "../hazard/saved-hazard";
import type { BookCredit, BookCredits } from "./book-credits";

/** What a row of a book says of itself, as far as that can be read. */
export interface HoldingNames {
  row: Row;
  id: string;
  issuer?: string;
  rating?: string;
  industry?: string;
  currency?: string;
}

/** Reads a row's names. One that cannot be read is left out, and spoils nothing else. */
export function nameReader(
  table: Table<string>,
  row: Row,
): (read: () => string | undefined) => string | undefined {
  return (read) => {
    const name = table.tryRow(row, read);
    return name instanceof InputError ? undefined : name;
  };
}

export interface Valued {
  /** Positive if long the credit. */
  notional: number;
  position: Position;
  credit: BookCredit;
  /** In percent, and as an ISO date. */
  coupon: number;
  maturity: ResultValue;
  notes: string[];
}

/** One row of a book. It is named first and valued later, since an issuer's rows share a rating. */
export interface ListedHolding extends HoldingNames {
  /** @throws InputError if it cannot be valued. */
  value: (names: HoldingNames) => Valued;
}

export interface Holding extends HoldingNames {
  valued: Valued | InputError;
}

export type BookOptions = CdsOptions & Assumptions;

/** What the readers of a book's bonds and of its CDS both need. */
export interface BookContext {
  book: BookTable;
  model: HazardParameters;
  /** The day of the model's quotes, if it has one. */
  day?: Day;
  rates: Curve;
  credits: BookCredits;
  options: BookOptions;
  assumptions: Assumptions;
  report: Report;
}
