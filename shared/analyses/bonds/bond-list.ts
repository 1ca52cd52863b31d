import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import type { BondTerms } from "../../market/bond-terms";
import { DAYS_PER_YEAR, isoDate } from "../../market/dates";
import { buildSchedule } from "../../pricing/build-schedule";
import { CouponPeriods } from "../../pricing/coupon-periods";
import type { Schedule } from "../../pricing/schedule";
import { priceAtWorstYield, priceAtYield } from "../../pricing/yields";
import type { BondName, BondTable, ListedBond } from "../../tables/bonds/bond-table";
import type { Row } from "../../tables/column";
import { type BondDetail, detailReader } from "./bond-details";
import {
  type Exclusion,
  type PricedBond,
  bondRemarks,
  couponUnitCheck,
  kindExclusion,
} from "./bond-warnings";
import { checkQuotedYields } from "./yield-check";

export interface Bond extends BondName, PricedBond {
  isPerpetual: boolean;
  /** Why a fit must not use it, though it can be priced. */
  exclusion?: Exclusion;
  /** What its row in a result should say, in sentences. */
  notes: string[];
}

export interface BadBond extends BondName {
  error: InputError;
  /** Whether the row was never meant as a bond: cash, a total or a footnote. */
  isOtherLine: boolean;
}

/** Governments may accrue to a later settlement; past this many days the schedule is in doubt. */
const ACCRUED_SLACK_DAYS = 7;

/**
 * A result for every row of a table. No schedule is kept, since a million would not fit in memory.
 *
 * @param ofBond May throw an InputError to spoil its row.
 */
export function mapBonds<Result>(
  bonds: BondTable,
  ofBond: (bond: Bond) => Result,
  ofBad: (bond: BadBond) => Result,
): Result[] {
  const { table, report } = bonds;
  const rows = bonds.rows.map((row) => readRow(bonds, row));
  const listed = rows.filter((row) => "terms" in row);
  const exclusionOf = exclusionFinder(bonds, listed);
  warnOfSides(bonds);

  return rows.map((entry) => {
    if ("error" in entry) return ofBad(entry);
    const { row, id, label } = entry;
    const result = table.tryRow(row, () => {
      const bond: Bond = {
        row,
        id,
        label,
        ...priced(entry),
        isPerpetual: entry.kinds.includes("perpetual"),
        exclusion: exclusionOf(entry),
        notes: [],
      };
      const remarks = bondRemarks(entry, bond);
      bond.notes = remarks.map((remark) => `This is a bond ${remark}.`);
      const own = ofBond(bond);
      for (const remark of remarks) report.warnOf("bond", remark, label);
      return own;
    });
    return result instanceof InputError
      ? ofBad({ row, id, label, error: result, isOtherLine: false })
      : result;
  });
}

/**
 * A result's row for every row of the table, so that the two line up. Its note says what is odd.
 *
 * @param details Those that the result has without being asked.
 */
export function rowForEachBond<Values extends object>(
  bonds: BondTable,
  valuesOf: (bond: Bond) => Values,
  details: readonly BondDetail[] = [],
): ({ id: string; note: string } & Partial<Values>)[] {
  const { report } = bonds;
  const detailsOf = detailReader(bonds, details);
  return mapBonds(
    bonds,
    (bond) => {
      const { id, label, exclusion, notes } = bond;
      const values = valuesOf(bond);
      if (exclusion) {
        const { why, detail } = exclusion;
        report.warnOf("bond", `that a fit would leave out ${why}`, label);
        notes.push(`A fit leaves it out ${why}${detail ? ` (${detail})` : ""}.`);
      }
      return { id, ...detailsOf(bond), ...values, note: notes.filter(Boolean).join(" ") };
    },
    ({ id, row, error }) =>
      ({ id, ...detailsOf({ row }), note: report.fail(error) }) as {
        id: string;
        note: string;
      } & Partial<Values>,
  );
}

/** The bond's payments, and its quote as a clean price. */
export function priced({ terms, quote, accrued: supplied }: ListedBond): PricedBond {
  const { schedule, accruedGap } = scheduleWith(terms, supplied);
  const accrued = supplied ?? schedule.accrued;
  if (quote === undefined || quote.kind === "clean") {
    return { schedule, accrued, accruedGap, price: quote?.value };
  }

  const fromYield = quote.kind === "yield" ? priceAtYield : priceAtWorstYield;
  const price = (quote.kind === "dirty" ? quote.value : fromYield(schedule, quote.value)) - accrued;
  if (price > 0 && price < Infinity) return { schedule, accrued, accruedGap, price };
  const given =
    quote.kind === "dirty"
      ? `dirty price of ${rounded(quote.value)}`
      : `yield of ${rounded(100 * quote.value)}%`;
  throw new InputError(`its ${given} gives a clean price of zero or less. Check the unit.`);
}

/** The schedule, with its next coupon changed if the accrued interest that was supplied calls for it. */
function scheduleWith(
  terms: BondTerms,
  accrued?: number,
): Pick<PricedBond, "schedule" | "accruedGap"> {
  const schedule = buildSchedule(terms);
  if (accrued === undefined || terms.tradesFlat) return { schedule };
  const changed = (nextCouponChange: number): Schedule =>
    buildSchedule({ ...terms, nextCouponChange });
  if (accrued < 0) return { schedule: changed(-nextCoupon(schedule)), accruedGap: "ex-coupon" };
  const gap = accrued - schedule.accrued;
  if (Math.abs(gap) <= 0.01 + (terms.coupon * ACCRUED_SLACK_DAYS) / DAYS_PER_YEAR) {
    return { schedule };
  }
  const isDated = terms.issueDate !== undefined && terms.firstCoupon !== undefined;
  return isDated
    ? { schedule, accruedGap: "unexplained" }
    : { schedule: changed(gap), accruedGap: "odd period" };
}

function nextCoupon({ terms }: Schedule): number {
  const coupons = new CouponPeriods(terms);
  return coupons.interest(coupons.periods[0], coupons.periods[0].end);
}

/** For a row that was never meant as a bond. */
export function warnOfOtherLine(label: string, report: Report): void {
  report.warnOf("row", "left out as cash, a total or text", label);
}

/** Only a book has short positions. */
function warnOfSides(bonds: BondTable): void {
  const sides = bonds.table.has("side") && !bonds.isBook ? bonds.column("side") : undefined;
  if (!sides || !bonds.rows.some((row) => sides.isFilled(row))) return;
  bonds.report.warn(
    `Nothing in "${sides.header.text}" was used: every bond is taken as a long position. BOOK_RISK reads sides.`,
    "urgent",
  );
}

function readRow(bonds: BondTable, row: Row): ListedBond | BadBond {
  const name = bonds.nameOf(row);
  const otherLine = bonds.otherLine(row);
  const bond = bonds.table.tryRow(row, () => {
    if (otherLine !== undefined) throw new InputError(otherLine);
    return bonds.read(name);
  });
  return bond instanceof InputError
    ? { ...name, error: bond, isOtherLine: otherLine !== undefined }
    : bond;
}

/** Gives the first reason that a fit has to leave a bond out. Ask it of each bond once, in order. */
function exclusionFinder(
  bonds: BondTable,
  listed: readonly ListedBond[],
): (bond: ListedBond) => Exclusion | undefined {
  const couponInOtherUnit = couponUnitCheck(listed);
  const yieldsAtOdds = checkQuotedYields(bonds, listed, priced);
  const firstRows = new Map<string, Row>();
  const duplicate = ({ row, id }: ListedBond): Exclusion | undefined => {
    const key = id === `row ${row.number}` ? row.cells.join("\t") : id;
    const first = firstRows.get(key);
    if (first === undefined) firstRows.set(key, row);
    const isSame = first?.cells.every((cell, index) => cell === row.cells[index]);
    return isSame
      ? { why: "as a duplicate", detail: `the same as row ${first?.number}` }
      : undefined;
  };
  const stale = ({ row }: ListedBond): Exclusion | undefined => {
    const day = bonds.dates.staleSince(row);
    if (day === undefined) return undefined;
    return { why: "for a price over a week from settlement", detail: `dated ${isoDate(day)}` };
  };
  return (bond) =>
    bonds.isIncluded(bond.row)
      ? (duplicate(bond) ??
        stale(bond) ??
        kindExclusion(bond) ??
        couponInOtherUnit(bond) ??
        yieldsAtOdds.get(bond))
      : { why: "by the include column" };
}
