import { DAYS_PER_YEAR, type Day, isoDate } from "../../bonds/dates";
import { DAY_COUNTS, type DayCount } from "../../bonds/day-counts";
import { GOVERNMENT } from "../../bonds/ratings";
import { type BondTerms, FREQUENCIES, type Schedule, buildSchedule } from "../../bonds/schedule";
import { BOND_COLUMNS, type BondColumn } from "./bond-columns";
import { type Quote, quoteOf, warnOfDoubtfulBonds } from "./bond-doubts";
import { type Cell, isBlankOrZero, isErrorCell, shorten, show } from "../cells";
import type { Column, Row } from "../column";
import { DEFAULT_DAY_COUNT, DEFAULT_FREQUENCY, dayCountOf, frequencyOf } from "./conventions";
import type { Grid } from "../grid";
import { InputError } from "../input-error";
import { JoinedRatings } from "./joined-ratings";
import { YEN_CONVENTIONS, readJsdaFile } from "./jsda";
import { LIMITS } from "../limits";
import { parseThirtySeconds } from "../numbers";
import { AMOUNT, ANY_NUMBER } from "../quantities";
import { rowsOfQuoteDate } from "./quote-dates";
import { ratingColumnsOf, ratingIn } from "./rating-columns";
import { agencyRating } from "../ratings";
import type { Report } from "../report";
import { type ReadingOptions, Table } from "../table";
import { couponReader } from "../units";
import { oneOf } from "../wording";

/** How a row of a bonds table is known, whether or not it can be read. */
export interface BondName {
  row: Row;
  /** Its id, or "row 7" in a table without ids. */
  id: string;
  /** "XS123 (row 7)", for messages. */
  label: string;
}

export interface Bond extends BondName {
  schedule: Schedule;
  /** Clean, per 100. */
  price?: number;
  /** As supplied, or else as the schedule gives it. */
  accrued: number;
}

export interface BadBond extends BondName {
  error: InputError;
}

/** What holds where neither a column nor an option says: a model's own conventions. */
export interface BondDefaults {
  settlement?: Day;
  frequency?: number;
  dayCount?: DayCount;
}

export interface BondSupplements {
  defaults?: BondDefaults;
  /** A second table, of ratings by id or issuer. */
  ratings?: Grid;
}

const LONGEST_ID = 60;

/** A bonds table. Each function reads only the columns that it uses, so no other spoils a row. */
export class BondTable {
  readonly table: Table<BondColumn>;
  /** The rows of the `quoteDate` option's day, or all of them. */
  rows: Row[];
  private readonly columns = new Map<BondColumn, Column | undefined>();
  private readonly readCoupon: (row: Row) => number | undefined;
  private readonly settlement: Day | undefined;
  private readonly options: ReadingOptions;
  private readonly defaults: BondDefaults;
  /** By row number, why a bond of the JSDA's file cannot be priced. */
  private readonly exclusions?: ReadonlyMap<number, string>;
  private readonly joined?: JoinedRatings;

  constructor(
    grid: Grid,
    given: ReadingOptions,
    private readonly report: Report,
    { defaults = {}, ratings }: BondSupplements = {},
  ) {
    const jsda = readJsdaFile(grid);
    if (jsda?.hasAddedColumns) {
      report.warn(
        "Columns added to the JSDA's file were not read. Give ratings as a second table.",
      );
    }
    const options = (this.options = jsda ? inYenConventions(given) : given);
    this.defaults = defaults;
    this.exclusions = jsda?.exclusions;
    const table = (this.table = new Table(jsda?.grid ?? grid, BOND_COLUMNS, options, report));
    const coupon = this.required("coupon");
    this.required("maturity");
    this.settlement = table.dateOption("settlement", options.settlement);
    if (!table.has("settlement") && (this.settlement ?? defaults.settlement) === undefined) {
      table.lacks("settlement", ' or give the option, such as "settlement=2025-06-20"');
    }
    table.requireRows();
    this.rows = rowsOfQuoteDate(table, options, report);
    this.readCoupon = couponReader(table, coupon, options);
    this.joined = ratings && this.join(ratings);
  }

  column(name: BondColumn): Column | undefined {
    if (!this.columns.has(name)) this.columns.set(name, this.table.column(name));
    return this.columns.get(name);
  }

  required(name: BondColumn): Column {
    return this.column(name) ?? this.table.lacks(name);
  }

  /**
   * A result for every row. It keeps no bond, since a million schedules would not fit in memory.
   *
   * @param ofBond May throw an InputError to spoil its row.
   */
  map<Result>(ofBond: (bond: Bond) => Result, ofBad: (bond: BadBond) => Result): Result[] {
    const quotes: Quote[] = [];
    const results = this.rows.map((row) => {
      const name = this.nameOf(row);
      const result = this.table.tryRow(row, () => {
        const bond = this.readBond(name);
        const own = ofBond(bond);
        quotes.push(quoteOf(bond));
        return own;
      });
      return result instanceof InputError ? ofBad({ ...name, error: result }) : result;
    });
    const labelOf = (row: Row): string => this.nameOf(row).label;
    warnOfDoubtfulBonds(quotes, { type: this.column("type"), labelOf }, this.report);
    return results;
  }

  requirePrice({ price }: Bond): number {
    return price ?? this.required("price").missing();
  }

  issuer({ row }: BondName): string | undefined {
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
    this.rows = this.rows.filter((row) => {
      const rating = this.table.tryRow(row, () => agencyRating(this.ratingText({ row }) ?? ""));
      return rating === GOVERNMENT;
    });
  }

  private ratingColumns(): Column[] {
    return ratingColumnsOf((name) => this.column(name));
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
      return { ...this.nameOf(row), ownRating };
    });
    joined.warnOfMisses(bonds);
    return joined;
  }

  private nameOf(row: Row): BondName {
    const cell = this.column("id")?.cell(row);
    const place = `row ${row.number}`;
    if (isBlankOrZero(cell) || isErrorCell(cell)) return { row, id: place, label: place };
    const id = String(cell).trim();
    return { row, id, label: `${shorten(id, LONGEST_ID)} (${place})` };
  }

  private readBond(name: BondName): Bond {
    const { row } = name;
    const exclusion = this.exclusions?.get(row.number);
    if (exclusion !== undefined) throw new InputError(exclusion);
    const schedule = buildSchedule(this.readTerms(name));
    const { coupon, frequency } = schedule.terms;
    const priceColumn = this.column("price");
    const price =
      priceColumn && (parseThirtySeconds(priceColumn.cell(row)) || priceColumn.number(row, AMOUNT));

    const accrued = this.column("accrued")?.number(row, ANY_NUMBER) ?? schedule.accrued;
    // A long first coupon can run to two years; 0.01 allows for rounding.
    if (Math.abs(accrued) > 2 * coupon + 0.01) {
      this.required("accrued").refuse(
        `accrued must be per 100 of face; got ${accrued} on a coupon of ${coupon}.`,
      );
    }
    // Negative accrued interest marks a bond that trades without its next coupon.
    if (accrued < 0) schedule.amounts[0] -= coupon / frequency;
    return { row, id: name.id, label: name.label, schedule, price, accrued };
  }

  private readTerms(name: BondName): BondTerms {
    const { row } = name;
    const couponColumn = this.required("coupon");
    const coupon = this.readCoupon(row) ?? couponColumn.missing();
    if (!(coupon >= 0 && coupon <= 100)) {
      couponColumn.refuse(`coupon must be from 0 to 100 percent; got ${coupon}.`);
    }

    const maturityColumn = this.required("maturity");
    const maturity = maturityColumn.date(row) ?? maturityColumn.missing();
    const settlement =
      this.ownOrOption("settlement", this.column("settlement")?.date(row), this.settlement) ??
      this.defaults.settlement ??
      this.required("settlement").missing();
    if (maturity <= settlement) {
      maturityColumn.refuse(
        `it has matured: maturity ${isoDate(maturity)} must be after settlement ` +
          `${isoDate(settlement)}.`,
      );
    }
    if (maturity - settlement > LIMITS.years * (DAYS_PER_YEAR + 0.25)) {
      maturityColumn.refuse(
        `maturity must be within the limit of ${LIMITS.years} years; got ${isoDate(maturity)}.`,
      );
    }

    const { frequency = DEFAULT_FREQUENCY, dayCount = DEFAULT_DAY_COUNT } = this.defaults;
    const mention = coupon > 0 ? name.label : undefined;
    return {
      coupon,
      maturity,
      settlement,
      frequency: this.convention("frequency", row, frequencyOf, FREQUENCIES, frequency, mention),
      dayCount: this.convention("dayCount", row, dayCountOf, DAY_COUNTS, dayCount, mention),
    };
  }

  /** @param mention How to name the bond if its cell is blank; undefined if that does not matter. */
  private convention<Value extends number | string>(
    name: "frequency" | "dayCount",
    row: Row,
    parse: (cell: Cell) => Value | undefined,
    allowed: readonly Value[],
    fallback: Value,
    mention: string | undefined,
  ): Value {
    const column = this.column(name);
    const cell = column?.cell(row) ?? null;
    let own: Value | undefined;
    if (column && !isBlankOrZero(cell) && cell !== "0") {
      own =
        parse(cell) ??
        column.refuse(`${name} must be ${oneOf(allowed.map(String))}; got ${show(cell)}.`);
    }
    const value = this.ownOrOption(name, own, this.options[name] as Value | undefined);
    if (value !== undefined || mention === undefined) return value ?? fallback;
    if (column) {
      this.report.warnOf("bond", `with a blank ${name}, taken as ${fallback}`, mention);
    } else if (fallback !== DEFAULT_FREQUENCY && fallback !== DEFAULT_DAY_COUNT) {
      this.report.warn(`${name} was taken as ${fallback}, as in most of the model's bonds.`);
    }
    return fallback;
  }

  private ownOrOption<Value>(name: string, own?: Value, option?: Value): Value | undefined {
    if (own !== undefined && option !== undefined && own !== option) {
      this.report.warn(`The ${name} option only fills blanks: the table's ${name} column wins.`);
    }
    return own ?? option;
  }
}

function inYenConventions(options: ReadingOptions): ReadingOptions {
  const { frequency = YEN_CONVENTIONS.frequency, dayCount = YEN_CONVENTIONS.dayCount } = options;
  return { ...options, frequency, dayCount, couponUnit: "percent" };
}
