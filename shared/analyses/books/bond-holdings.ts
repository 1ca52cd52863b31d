import { InputError } from "../../base/input-error";
import type { WorkBudget } from "../../engine/work-budget";
import { dayOfIsoDate, isoDate } from "../../market/dates";
import { GOVERNMENT } from "../../market/ratings";
import { hullWhiteOf } from "../../pricing/assumptions";
import { BondPosition } from "../../pricing/bond-position";
import { valueAtSpread } from "../../pricing/spreads";
import { SETTLEMENT_SPAN_DAYS } from "../../tables/bonds/bond-dates";
import { BondTable } from "../../tables/bonds/bond-table";
import { BOOK_COLUMNS } from "../../tables/books/book-table";
import { spreadReaders } from "../../tables/cds/cds-units";
import type { Row } from "../../tables/column";
import { fractionColumn } from "../../tables/fraction-column";
import type { Grid } from "../../tables/grid";
import { RATIO, RECOVERY } from "../../tables/quantities";
import { agencyRating } from "../../tables/ratings";
import { Table } from "../../tables/table";
import type { FractionReader } from "../../tables/units";
import { type Bond, mapBonds, warnOfOtherLine } from "../bonds/bond-list";
import { chargeForBonds } from "./cost";
import {
  type BookContext,
  type HoldingNames,
  type ListedHolding,
  type Valued,
  nameReader,
} from "./holding";

/** In percent. No bond pays this much, and no standard CDS pays fewer basis points. */
const CDS_LIKE_COUPON = 25;

export interface BondHoldingsRequest {
  grid: Grid;
  schedules?: Grid;
  budget: WorkBudget;
  /** How many times each position will be repriced. */
  valuations: number;
}

/** Lines of cash, totals and text are no positions, and are only warned of. */
export function bondHoldings(
  { grid, schedules, budget, valuations }: BondHoldingsRequest,
  context: BookContext,
): ListedHolding[] {
  const { model, day, options, report } = context;
  const { conventions } = model;
  const defaults = {
    ...conventions,
    settlement: conventions ? dayOfIsoDate(conventions.settlement) : day,
  };
  const bonds = new BondTable(grid, options, report, { defaults, schedules, isBook: true });
  chargeForBonds(bonds, valuations, budget);
  const valueOf = bondValuer(bonds, ownTermsReader(grid, context), context);

  return mapBonds<ListedHolding | ListedHolding[]>(
    bonds,
    (bond) => {
      const { settlement } = bond.schedule.terms;
      if (Math.abs(settlement - (defaults.settlement ?? settlement)) > SETTLEMENT_SPAN_DAYS) {
        report.warnOf(
          "bond",
          "settling far from the model's day, priced on its curves",
          bond.label,
        );
      }
      return { ...namesOf(bonds, bond), value: (names) => valueOf(bond, names) };
    },
    (bad) => {
      if (bad.isOtherLine) {
        warnOfOtherLine(bad.label, report);
        return [];
      }
      const value = (): never => {
        throw bad.error;
      };
      return { ...namesOf(bonds, bad), value };
    },
  ).flat();
}

function namesOf(bonds: BondTable, { row, id }: { row: Row; id: string }): HoldingNames {
  const readable = nameReader(bonds.table, row);
  return {
    row,
    id,
    issuer: readable(() => bonds.issuer({ row })),
    rating: readable(() => bonds.ratingText({ row })),
    industry: readable(() => bonds.column("industry")?.text(row)),
    currency: readable(() => bonds.conventions.currency(row)),
  };
}

/** What a bond's row may hold in the columns of a CDS. */
interface OwnTerms {
  /** Only if it has no price. */
  spread?: number;
  recovery?: number;
}

/** The reader refuses a CDS that is not marked as one. */
function ownTermsReader(grid: Grid, { options, report }: BookContext): (bond: Bond) => OwnTerms {
  const table = new Table(grid, BOOK_COLUMNS, options, report);
  const [spreads, upfronts, recoveries] = (["spread", "upfront", "recovery"] as const).map((name) =>
    table.column(name),
  );
  const readRecovery = recoveries && fractionColumn(table, recoveries, RECOVERY);
  let readSpread: FractionReader | undefined;
  return ({ row, label, price, schedule }) => {
    if (schedule.terms.coupon >= CDS_LIKE_COUPON || upfronts?.isFilled(row)) {
      throw new InputError("it looks like a CDS. Write CDS in a column headed type.");
    }
    const recovery = readRecovery?.(row);
    if (price !== undefined || !spreads?.isFilled(row)) return { recovery };
    report.warnOf(
      "bond",
      `with no price, where "${spreads.header.text}" was taken as its OAS`,
      label,
    );
    readSpread ??= spreadReaders(table, [spreads], options)[0];
    return { recovery, spread: readSpread(row) };
  };
}

function bondValuer(
  bonds: BondTable,
  ownTermsOf: (bond: Bond) => OwnTerms,
  { book, model, rates, credits, assumptions }: BookContext,
): (bond: Bond, names: HoldingNames) => Valued {
  const ratioColumns = model.ratios.map(({ name }) => bonds.table.find(name));
  return (bond, names) => {
    const { row, schedule, price, accrued, exclusion } = bond;
    const { spread, recovery } = ownTermsOf(bond);
    const notional = book.notional(row, false);
    const valueOfSpread =
      spread && valueAtSpread(schedule, rates, spread, hullWhiteOf(assumptions));
    const dirtyPrice = price === undefined ? valueOfSpread : price + accrued;

    // Reading these again makes a bad cell spoil the position, and not only its grouping.
    const rating = bonds.ratingText(bond) ?? names.rating;
    const issuer = credits.named.issuerOfBond(bonds.issuer(bond), bonds.writtenIssuers?.label(row));
    const isGovernment = agencyRating(rating ?? "") === GOVERNMENT;
    const ratios = isGovernment ? [] : ratioColumns.map((column) => column?.number(row, RATIO));
    const credit = credits.find(
      { rating, issuer, ratios },
      schedule.years,
      dirtyPrice !== undefined,
    );

    const position = new BondPosition({
      schedule,
      dirtyPrice,
      recovery,
      rates,
      credit: credit.terms,
      assumptions,
      isRiskFree: credit.isRiskFree,
    });
    const notes = [...bond.notes, credit.note];
    // Two lots of one bond are no fault in a book.
    if (exclusion && exclusion.why !== "as a duplicate") {
      bonds.report.warnOf("bond", `that a fit would leave out ${exclusion.why}`, bond.label);
      notes.push(`A fit would leave it out ${exclusion.why}.`);
    }
    if (position.value < position.recovery) {
      notes.push("It is priced below its recovery, so default shows as a gain to a holder.");
    }
    const maturity = bond.isPerpetual ? "perpetual" : isoDate(schedule.terms.maturity);
    return { notional, position, credit, coupon: schedule.terms.coupon, maturity, notes };
  };
}
