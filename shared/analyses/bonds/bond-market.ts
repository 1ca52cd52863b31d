import { nameKey, show } from "../../base/cells";
import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import type { Report } from "../../base/report";
import { someOf } from "../../base/wording";
import { type Day, isoDate } from "../../market/dates";
import { DAY_COUNTS } from "../../market/day-counts";
import { GOVERNMENT, NOTCHES } from "../../market/ratings";
import { commonest, maximum, minimum } from "../../numerics/statistics";
import type { Flows } from "../../pricing/price-equation";
import { type Schedule, isContingent } from "../../pricing/schedule";
import type { BondDefaults } from "../../tables/bonds/bond-conventions";
import { SETTLEMENT_SPAN_DAYS } from "../../tables/bonds/bond-dates";
import type { BondName, BondTable } from "../../tables/bonds/bond-table";
import type { Row } from "../../tables/column";
import { RATIO } from "../../tables/quantities";
import { type BadBond, type Bond, mapBonds, warnOfOtherLine } from "./bond-list";
import type { Exclusion } from "./bond-warnings";
import { sectorFinder } from "./sectors";

/** A bond that a fit can use. */
export interface MarketBond extends BondName {
  schedule: Schedule;
  /** Clean, and per 100 of face, as are the next two. */
  price: number;
  accrued: number;
  dirtyPrice: number;
  /** For a callable or a floater, once a fit has rates: its expected payments at its own spread. */
  flows?: Flows;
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
  /** The day of the quotes, if it is known apart from settlement. */
  quoteDate?: Day;
}

export interface MarketRequest {
  /** The ratings best first, where they are not on an agency's scale. */
  sectors?: readonly string[];
  /** Columns that every rated corporate must have a number in. */
  ratios?: readonly string[];
}

/** Two rows of one id are one quote, taken twice, if their prices are this close. */
const SAME_QUOTE = 0.5;

/** Where more of the rows than this contradict another, the list is not of one day. */
const MAX_CONTRADICTIONS = 0.01;

/** The bonds of one day's fit. Rows that it cannot use are left out, and listed in the warnings. */
export function readBondMarket(
  bonds: BondTable,
  { sectors, ratios = [] }: MarketRequest,
  report: Report,
): BondMarket {
  const { argument } = bonds.table;
  bonds.requirePrices();
  bonds.rows = rowsOfOneCurrency(bonds);
  const quoteDate = bonds.dates.oneDay(bonds.rows);
  requireWithinLimit(bonds.rows.length, LIMITS.bondsInFit, "bonds in a fit", argument);

  const ratingOf = sectorFinder(sectors, report);
  const marketBond = (bond: Bond): MarketBond | undefined => {
    const { row, id, label, schedule, accrued, exclusion } = bond;
    const price = bond.price ?? bonds.missingPrice();
    const dirtyPrice = price + accrued;
    if (exclusion) return void leaveOut(label, exclusion, report);
    const issuer = bonds.issuer(bond);
    const rating = ratingOf(bonds.ratingText(bond));
    if (isContingent(schedule) && (rating === GOVERNMENT || bonds.isRiskFree)) {
      return void leaveOut(
        label,
        { why: "of the risk-free curve as callable or floating" },
        report,
      );
    }
    return { row, id, label, schedule, price, accrued, dirtyPrice, issuer, rating, ratios: [] };
  };
  const skip = ({ label, error, isOtherLine }: BadBond): undefined => {
    if (isOtherLine) warnOfOtherLine(label, report);
    else report.leaveOut("bond", label, error);
  };
  const read = mapBonds(bonds, marketBond, skip).filter((bond) => bond !== undefined);
  const ratings = sectors ?? NOTCHES;
  lendIssuersRatings(read, ratings, report);
  const complete = ratios.length > 0 ? withRatios(bonds, read, ratios, report) : read;
  const usable = oneQuoteEach(complete, argument, report);
  if (usable.length === 0) throw nothingToFit(argument, "bond", report);

  requireOneSettlement(usable, argument);
  requireOneCurrency(bonds, usable);
  const governments = usable.filter(({ rating }) => rating === GOVERNMENT);
  const corporates = usable.filter(({ rating }) => rating !== GOVERNMENT);
  const conventions = conventionsOf(corporates.length > 0 ? corporates : governments);
  return { governments, corporates, ratings, conventions, quoteDate };
}

function leaveOut(label: string, { why, detail }: Exclusion, report: Report): void {
  report.warnOf("bond", `left out ${why}`, detail ? `${label}, ${detail}` : label);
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

/** A fit takes one quote a bond. A few ids whose rows contradict each other are left out whole. */
function oneQuoteEach(
  bonds: readonly MarketBond[],
  argument: string,
  report: Report,
): MarketBond[] {
  const isAlike = (a: MarketBond, b: MarketBond): boolean =>
    Math.abs(a.dirtyPrice - b.dirtyPrice) <= SAME_QUOTE &&
    JSON.stringify([a.schedule.terms, a.rating]) === JSON.stringify([b.schedule.terms, b.rating]);
  const groups = [...groupBy(bonds, ({ id }) => nameKey(id)).values()];
  const contradicted = new Set(
    groups.filter(([first, ...others]) => !others.every((other) => isAlike(first, other))),
  );
  if (contradicted.size > MAX_CONTRADICTIONS * bonds.length) {
    const [[first, { id, row }]] = contradicted;
    throw new InputError(
      `id ${show(id)} is also in row ${first.row.number}. A fit takes one quote a bond: remove ` +
        'one, or set "map=id:none" if the column is no id.',
      { argument, row: row.number, column: "id" },
    );
  }
  return groups.flatMap((group) => {
    const kept = contradicted.has(group) ? [] : group.slice(0, 1);
    const why = kept.length > 0 ? "as a duplicate" : "for an id that has two different quotes";
    const detail = kept.length > 0 ? `with the id of row ${kept[0].row.number}` : undefined;
    for (const { label } of group.slice(kept.length)) leaveOut(label, { why, detail }, report);
    return kept;
  });
}

function requireOneSettlement(bonds: readonly MarketBond[], argument: string): void {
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

/** Those that the `currency` option picks, or all of them. */
function rowsOfOneCurrency(bonds: BondTable): Row[] {
  const wanted = bonds.options.currency?.toUpperCase();
  if (wanted === undefined) return bonds.rows;
  const rows = bonds.rows.filter((row) => bonds.conventions.currency(row) === wanted);
  if (rows.length > 0) return rows;
  const found = someOf(currenciesOf(bonds, bonds.rows), 8);
  throw new InputError(
    `${bonds.table.argument} has no bonds in ${show(wanted)}. It has ${found}.`,
    {
      argument: "options",
    },
  );
}

function requireOneCurrency(bonds: BondTable, usable: readonly MarketBond[]): void {
  const currencies = currenciesOf(
    bonds,
    usable.map(({ row }) => row),
  );
  if (currencies.length <= 1) return;
  const { argument } = bonds.table;
  throw new InputError(
    `${argument} mixes currencies (${someOf(currencies, 5)}). A fit takes one: pick it with the ` +
      `option, such as "currency=${currencies[0]}".`,
    { argument, column: "currency" },
  );
}

function currenciesOf({ conventions }: BondTable, rows: readonly Row[]): string[] {
  return distinct(rows.flatMap((row) => conventions.currency(row) ?? []));
}

export function noGovernmentBonds(argument: string, otherwise: string, report: Report): InputError {
  const fix = otherwise
    ? `${otherwise}, or add government bonds with the rating GOV.`
    : "Give them the rating GOV.";
  return new InputError(
    `${argument} has no government bonds for the risk-free curve. ${fix} ${report.brief}`.trim(),
    { argument },
  );
}
