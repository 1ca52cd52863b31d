import {
  hasNoValue,
  isBlankOrZero,
  isErrorCell,
  nameKey,
  plainText,
  shorten,
} from "../../base/cells";
import { InputError } from "../../base/input-error";
import { once } from "../../base/once";
import type { Report } from "../../base/report";
import type { BondTerms } from "../../market/bond-terms";
import type { Day } from "../../market/dates";
import { GOVERNMENT } from "../../market/ratings";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { ANY_NUMBER } from "../quantities";
import { agencyRating } from "../ratings";
import { type ReadingOptions, Table } from "../table";
import { couponReader } from "../units";
import { type BondColumn, BOND_COLUMNS, hasPrices } from "./bond-columns";
import { type BondDefaults, BondConventions } from "./bond-conventions";
import { BondDates } from "./bond-dates";
import { type BondKind, isNo, kindReader } from "./bond-kinds";
import { type PriceQuote, quoteReader } from "./bond-quotes";
import { BondSchedules } from "./bond-schedules";
import { FurtherTerms, type TermClues } from "./further-terms";
import { issuerColumns } from "./issuer-names";
import { JoinedRatings } from "./joined-ratings";
import { YEN_CONVENTIONS, readJsdaFile } from "./jsda";
import { otherLineReader } from "./other-lines";
import { rowsOfQuoteDate } from "./quote-dates";
import { ratingColumnsOf, ratingIn } from "./rating-columns";

/** How a row of a bonds table is known, whether or not it can be read. */
export interface BondName {
  row: Row;
  /** Its id, or "row 7" in a table without ids. */
  id: string;
  /** "XS123 (row 7) of Acme", for messages. */
  label: string;
}

/** A bond as its row describes it. */
export interface ListedBond extends BondName {
  terms: BondTerms;
  kinds: readonly BondKind[];
  quote?: PriceQuote;
  /** Per 100 of face, if the table gives it. */
  accrued?: number;
}

export interface BondSupplements {
  defaults?: BondDefaults;
  /** A second table, of ratings by id or issuer. */
  ratings?: Grid;
  /** A second table, of calls, repayments and coupon steps by id. */
  schedules?: Grid;
  /** Whether a list with no ratings is one of government bonds. */
  isRiskFree?: boolean;
  /** Whether the rows are positions, whose sides the caller reads. */
  isBook?: boolean;
}

const LONGEST_ID = 60;
const LONGEST_ISSUER = 40;
const DEFAULT_RATING = /(^|\/) ?[SR]?D( ?$| ?[/*(u])/i;
const TREASURY_NAME = /^(U\.? ?S\.?|UNITED STATES) TREAS|^TREASURY (NOTE|BOND|BILL)/i;

/** A bonds table. Each function reads only the columns that it uses, so no other spoils a row. */
export class BondTable {
  readonly table: Table<BondColumn>;
  /** The rows of the `quoteDate` option's day, or all of them. */
  rows: Row[];
  readonly dates: BondDates;
  readonly conventions: BondConventions;
  /** The issuer or ticker column as it is written. Without one, issuers come from bonds' names. */
  readonly writtenIssuers?: Column;
  /** Why a row is no bond, such as a line of cash or a total. */
  readonly otherLine: (row: Row) => string | undefined;
  readonly options: ReadingOptions;
  readonly isBook: boolean;
  private readonly columns = new Map<BondColumn, Column | undefined>();
  private readonly readCoupon: (row: Row) => number | undefined;
  private readonly readQuote: (row: Row) => PriceQuote | undefined;
  private readonly readKinds: (row: Row) => readonly BondKind[];
  private readonly ratingColumns = once(() => ratingColumnsOf(this.table));
  readonly isRiskFree: boolean;
  /** By row number, why a bond of the JSDA's file cannot be priced. */
  private readonly exclusions?: ReadonlyMap<number, string>;
  private readonly joined?: JoinedRatings;
  private readonly furtherTerms: FurtherTerms;
  private readonly schedules?: BondSchedules;

  constructor(
    grid: Grid,
    given: ReadingOptions,
    readonly report: Report,
    { defaults = {}, ratings, schedules, isRiskFree = false, isBook = false }: BondSupplements = {},
  ) {
    const jsda = readJsdaFile(grid);
    if (jsda?.hasAddedColumns) {
      report.warn(
        "Columns added to the JSDA's file were not read. Give ratings as a second table.",
      );
    }
    const options = (this.options = jsda ? inYenConventions(given) : given);
    this.exclusions = jsda?.exclusions;
    this.isRiskFree = isRiskFree;
    this.isBook = isBook;
    const table = (this.table = new Table(jsda?.grid ?? grid, BOND_COLUMNS, options, report));
    const coupon = this.required("coupon");
    this.required("maturity");

    const { issuers, written } = issuerColumns(table);
    this.columns.set("issuer", issuers);
    this.writtenIssuers = written;
    this.dates = new BondDates(table, options, (row) => this.keyOf(row), defaults.settlement);
    table.requireRows();
    this.rows = rowsOfQuoteDate(table, options);
    this.conventions = new BondConventions(table, options, defaults);
    this.otherLine = otherLineReader(table);
    this.readCoupon = couponReader(table, coupon, options);
    this.readQuote = quoteReader(table, options);
    this.readKinds = kindReader(table);
    this.joined = ratings && this.join(ratings);
    this.furtherTerms = new FurtherTerms(table, options);
    this.schedules = schedules && new BondSchedules(schedules, this.ids(), options, report);
  }

  column(name: BondColumn): Column | undefined {
    if (!this.columns.has(name)) this.columns.set(name, this.table.column(name));
    return this.columns.get(name);
  }

  required(name: BondColumn): Column {
    return this.column(name) ?? this.table.lacks(name);
  }

  get mayHaveCalls(): boolean {
    return this.schedules !== undefined || this.table.has("callDate");
  }

  requirePrices(): void {
    if (hasPrices(this.table)) return;
    this.table.lacks("price", ", or bid and ask, or a yield, or market value and face");
  }

  /** For a row that has no quote. */
  missingPrice(): never {
    const column = this.column("price");
    if (column) column.missing();
    throw new InputError("it has no price. Fill one in.");
  }

  nameOf(row: Row): BondName {
    const [id, issuer] = (["id", "issuer"] as const).map((name) => {
      const column = this.column(name);
      const isUsable = column?.isFilled(row) && !isErrorCell(column.cell(row));
      return isUsable ? String(column?.cell(row)).trim() : "";
    });
    const place = `row ${row.number}`;
    const label = id ? `${shorten(id, LONGEST_ID)} (${place})` : place;
    return {
      row,
      id: id || place,
      label: issuer ? `${label} of ${shorten(issuer, LONGEST_ISSUER)}` : label,
    };
  }

  /** What tells a bond from others across days: its id, or else its issuer and terms. */
  keyOf(row: Row): string {
    const id = this.column("id")?.cell(row);
    const cells =
      isBlankOrZero(id) || isErrorCell(id)
        ? (["issuer", "coupon", "maturity"] as const).map((name) => this.column(name)?.cell(row))
        : [id];
    return nameKey(cells.join("|"));
  }

  /** @throws InputError if the row cannot be read. */
  read({ row, id, label }: BondName): ListedBond {
    const exclusion = this.exclusions?.get(row.number);
    if (exclusion !== undefined) throw new InputError(exclusion);
    const kinds = this.readKinds(row);
    const terms = this.readTerms({ row, label, kinds, schedule: this.schedules?.of(id) });
    const [quote, accrued] = [this.readQuote(row), this.readAccrued(row, terms.coupon)];
    return { row, id, label, terms, kinds, quote, accrued };
  }

  /** False where the `include` column keeps the row out of a fit. */
  isIncluded(row: Row): boolean {
    return !isNo(this.column("include")?.cell(row) ?? null);
  }

  issuer({ row }: Pick<BondName, "row">): string | undefined {
    return this.column("issuer")?.label(row);
  }

  /** Its own rating as written, or else that of the ratings table. Undefined if unrated. */
  ratingText({ row }: Pick<BondName, "row">): string | undefined {
    return this.ownRatingText(row) ?? this.joined?.rating(row);
  }

  ownRatingText(row: Row): string | undefined {
    return ratingIn(this.ratingColumns(), row);
  }

  hasRatings(): boolean {
    return this.joined !== undefined || this.ratingColumns().length > 0;
  }

  keepGovernments(): void {
    this.rows = this.rows.filter((row) => this.isRatedGovernment(row));
  }

  private isRatedGovernment(row: Row): boolean {
    return (
      this.table.tryRow(row, () => agencyRating(this.ratingText({ row }) ?? "")) === GOVERNMENT
    );
  }

  /** For its conventions only: what a fit takes as free of default goes by the rating alone. */
  private looksLikeGovernment(row: Row): boolean {
    if (this.isRiskFree || this.isRatedGovernment(row)) return true;
    return TREASURY_NAME.test(plainText(this.column("issuer")?.cell(row) ?? null));
  }

  private join(ratings: Grid): JoinedRatings {
    const keys = { id: this.column("id"), issuer: this.column("issuer") };
    const joined = new JoinedRatings(ratings, keys, this.options, this.report);
    if (joined.hasIndustries) {
      const industries = this.table.filledColumn("industry", (row) => joined.industry(row));
      this.columns.set("industry", industries);
    }
    const bonds = this.rows.flatMap((row) => {
      const ownRating = this.table.tryRow(row, () => this.ownRatingText(row));
      if (ownRating instanceof InputError || this.exclusions?.has(row.number)) return [];
      return this.otherLine(row) ? [] : { ...this.nameOf(row), ownRating };
    });
    joined.warnOfUnmatched(bonds);
    return joined;
  }

  private ids(): string[] {
    if (!this.table.has("id")) this.table.lacks("id", ", which schedules need");
    return this.table.rows.map((row) => this.nameOf(row).id);
  }

  private readTerms(clues: TermClues): BondTerms {
    const { row, label, kinds } = clues;
    const column = this.required("coupon");
    const coupon = this.readCoupon(row) ?? column.missing();
    if (!(coupon >= 0 && coupon <= 100)) {
      column.refuse(`coupon must be from 0 to 100 percent; got ${coupon}.`);
    }
    const settlement = this.dates.settlement(row);
    const maturity = this.readMaturity(clues, settlement);
    const currency = this.conventions.currency(row);
    const { frequency, dayCount } = this.conventions.of({
      row,
      currency,
      isGovernment: currency !== undefined && this.looksLikeGovernment(row),
      label: coupon > 0 ? label : undefined,
    });
    const terms = this.furtherTerms.addTo(
      { coupon, maturity, settlement, frequency, dayCount },
      clues,
    );
    return kinds.includes("defaulted") || this.isRatedInDefault(row)
      ? { ...terms, tradesFlat: true }
      : terms;
  }

  private readMaturity(clues: TermClues, settlement: Day): Day {
    if (!clues.kinds.includes("perpetual")) return this.dates.maturity(clues.row, settlement);
    return (
      this.furtherTerms.perpetualEnd(clues, settlement) ??
      this.required("maturity").refuse(
        "it is a perpetual, so its coupon dates must come from a callDate or a firstCoupon. Add one.",
      )
    );
  }

  /** Ratings are read only where a cell looks like one of default, since reading them may warn. */
  private isRatedInDefault(row: Row): boolean {
    const mayBe = row.cells.some((cell) => typeof cell === "string" && DEFAULT_RATING.test(cell));
    if (!mayBe && this.joined === undefined) return false;
    return this.table.tryRow(row, () => agencyRating(this.ratingText({ row }) ?? "")) === "D";
  }

  private readAccrued(row: Row, coupon: number): number | undefined {
    const column = this.column("accrued");
    if (column === undefined || hasNoValue(column.cell(row))) return undefined;
    const accrued = column.number(row, ANY_NUMBER) ?? 0;
    // A long first coupon can run to two years; 0.01 allows for rounding.
    if (Math.abs(accrued) <= 2 * coupon + 0.01) return accrued;
    return column.refuse(
      `accrued must be per 100 of face; got ${accrued} on a coupon of ${coupon}. If the column ` +
        'is in money, set "map=accrued:none".',
    );
  }
}

function inYenConventions(options: ReadingOptions): ReadingOptions {
  const { frequency = YEN_CONVENTIONS.frequency, dayCount = YEN_CONVENTIONS.dayCount } = options;
  return { ...options, frequency, dayCount, couponUnit: "percent" };
}
