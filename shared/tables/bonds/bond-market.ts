import { isoDate } from "../../bonds/dates";
import { DAY_COUNTS } from "../../bonds/day-counts";
import { GOVERNMENT, NOTCHES } from "../../bonds/ratings";
import type { Schedule } from "../../bonds/schedule";
import { distinct, groupBy } from "../../numerics/collections";
import { commonest, maximum, minimum } from "../../numerics/statistics";
import { nameKey, plainText, show } from "../cells";
import { InputError } from "../input-error";
import { LIMITS, requireWithinLimit } from "../limits";
import { RATIO } from "../quantities";
import { agencyRating, matchRating } from "../ratings";
import type { Report } from "../report";
import { someOf } from "../wording";
import { type Bond, type BondDefaults, type BondName, type BondTable } from "./bond-table";
import { requireOneDay } from "./quote-dates";

/** A bond that a fit can use. */
export interface MarketBond extends BondName {
  schedule: Schedule;
  /** Per 100 of face, as is the price. */
  accrued: number;
  dirtyPrice: number;
  issuer?: string;
  /** GOV, one of the market's ratings, or undefined if unrated. */
  rating?: string;
  ratios: number[];
}

/** One day's quotes. */
export interface BondMarket {
  governments: MarketBond[];
  corporates: MarketBond[];
  /** Best first: the agency scale, or the user's sectors. */
  ratings: readonly string[];
  /** The commonest among the corporates, or else the governments. */
  conventions: Required<BondDefaults>;
}

export interface MarketRequest {
  /** The ratings best first, where they are not on an agency's scale. */
  sectors?: readonly string[];
  /** Columns that every rated corporate must have a number in. */
  ratios?: readonly string[];
}

/** Governments often settle sooner than corporates, and a weekend may lie between. */
export const SETTLEMENT_SPAN_DAYS = 5;

/** The bonds of one day's fit. Rows that it cannot use are left out, and listed in the warnings. */
export function readBondMarket(
  bonds: BondTable,
  { sectors, ratios = [] }: MarketRequest,
  report: Report,
): BondMarket {
  const { argument } = bonds.table;
  bonds.required("price");
  requireOneDay(bonds.table, bonds.rows);
  requireWithinLimit(bonds.rows.length, LIMITS.bondsInFit, "bonds in a fit", argument);

  const marketBond = (bond: Bond): MarketBond => {
    const { row, id, label, schedule, accrued } = bond;
    const dirtyPrice = bonds.requirePrice(bond) + accrued;
    const issuer = bonds.issuer(bond);
    const rating = ratingOf(bonds.ratingText(bond), sectors);
    return { row, id, label, schedule, accrued, dirtyPrice, issuer, rating, ratios: [] };
  };
  const read = bonds
    .map(marketBond, ({ label, error }) => void report.leaveOut("bond", label, error))
    .filter((bond) => bond !== undefined);
  const ratings = sectors ?? NOTCHES;
  lendIssuersRatings(read, ratings, report);
  const usable = ratios.length > 0 ? withRatios(bonds, read, ratios, report) : read;
  if (usable.length === 0) throw nothingToFit(argument, "bond", report);

  requireDistinctIds(usable, argument);
  requireOneSettlement(usable, argument);
  requireOneCurrency(bonds, usable);
  const governments = usable.filter(({ rating }) => rating === GOVERNMENT);
  const corporates = usable.filter(({ rating }) => rating !== GOVERNMENT);
  const conventions = conventionsOf(corporates.length > 0 ? corporates : governments);
  return { governments, corporates, ratings, conventions };
}

function conventionsOf(bonds: readonly MarketBond[]): Required<BondDefaults> {
  const terms = bonds.map(({ schedule }) => schedule.terms);
  return {
    settlement: commonest(terms.map(({ settlement }) => settlement)),
    frequency: commonest(terms.map(({ frequency }) => frequency)),
    dayCount: DAY_COUNTS[commonest(terms.map(({ dayCount }) => DAY_COUNTS.indexOf(dayCount)))],
  };
}

/** @param kind What is missing, such as "corporate bond". */
export function nothingToFit(argument: string, kind: string, report: Report): InputError {
  return new InputError(`${argument} has no ${kind} that can be fitted. ${report.brief}`.trim(), {
    argument,
  });
}

function ratingOf(text: string | undefined, sectors?: readonly string[]): string | undefined {
  if (text === undefined) return undefined;
  const notch = agencyRating(text);
  if (notch === GOVERNMENT) return notch;
  const rating = sectors ? matchRating(text, sectors, true) : notch;
  if (rating === "D" && !sectors) {
    throw new InputError("it is rated as in default, so it has no hazard.", { column: "rating" });
  }
  if (rating !== undefined) return rating;
  const reason = sectors
    ? `rating ${show(text)} is not among the sectors. Add it there.`
    : `rating ${show(text)} is on no agency's scale. List your ratings, best first, as sectors.`;
  throw new InputError(reason, { column: "rating" });
}

/** An unrated bond of a rated issuer takes the issuer's commonest rating, the lowest on a tie. */
function lendIssuersRatings(
  bonds: readonly MarketBond[],
  ratings: readonly string[],
  report: Report,
): void {
  for (const [issuer, own] of groupBy(bonds, (bond) => bond.issuer)) {
    const ranks = own
      .map(({ rating }) => ratings.indexOf(rating ?? ""))
      .filter((rank) => rank >= 0);
    if (issuer === undefined || ranks.length === 0) continue;
    for (const bond of own.filter(({ rating }) => rating === undefined)) {
      bond.rating = ratings[commonest(ranks)];
      report.warnOf("unrated bond", "given the issuer's rating", bond.label);
    }
  }
}

function withRatios<Read extends MarketBond>(
  { table }: BondTable,
  bonds: readonly Read[],
  names: readonly string[],
  report: Report,
): Read[] {
  const columns = names.map((name) => table.named(name));
  return bonds.filter((bond) => {
    if (bond.rating === undefined || bond.rating === GOVERNMENT) return true;
    const ratios = table.tryRow(bond.row, (row) =>
      columns.map((column) => column.number(row, RATIO) ?? column.missing()),
    );
    if (ratios instanceof InputError) report.leaveOut("bond", bond.label, ratios);
    else bond.ratios = ratios;
    return !(ratios instanceof InputError);
  });
}

export function requireDistinctIds(bonds: readonly BondName[], argument: string): void {
  const firstRows = new Map<string, number>();
  for (const { id, row } of bonds) {
    const first = firstRows.get(nameKey(id));
    if (first !== undefined) {
      throw new InputError(
        `id ${show(id)} is also in row ${first}. A fit takes one quote a bond: remove one.`,
        { argument, row: row.number, column: "id" },
      );
    }
    firstRows.set(nameKey(id), row.number);
  }
}

function requireOneSettlement(bonds: readonly Bond[], argument: string): void {
  const days = bonds.map(({ schedule }) => schedule.terms.settlement);
  const [first, last] = [minimum(days), maximum(days)];
  if (last - first <= SETTLEMENT_SPAN_DAYS) return;
  const usual = commonest(days);
  const [odd, other] = last - usual > usual - first ? [last, first] : [first, last];
  throw new InputError(
    `settlement ${isoDate(odd)} is over ${SETTLEMENT_SPAN_DAYS} days from ${isoDate(other)}. ` +
      "A fit takes one day's quotes: remove the other days' rows.",
    { argument, row: bonds[days.indexOf(odd)].row.number, column: "settlement" },
  );
}

function requireOneCurrency(table: BondTable, bonds: readonly Bond[]): void {
  const column = table.column("currency");
  if (column === undefined) return;
  const names = distinct(bonds.map(({ row }) => plainText(column.cell(row) || "").toUpperCase()));
  const currencies = names.filter((name) => /^[A-Z]{3}$/.test(name));
  if (currencies.length <= 1) return;
  const { argument } = table.table;
  throw new InputError(
    `${argument} mixes currencies (${someOf(currencies, 5)}). Fit one currency at a time.`,
    { argument, column: column.header.text },
  );
}
