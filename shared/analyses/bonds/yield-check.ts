import { range } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { BondTerms } from "../../market/bond-terms";
import { isoDate } from "../../market/dates";
import { commonest, maximum, mean, median } from "../../numerics/statistics";
import { yieldsOf } from "../../pricing/bond-analytics";
import { priceAtWorstYield } from "../../pricing/yields";
import { isYieldQuote, vendorYieldReader } from "../../tables/bonds/bond-quotes";
import type { BondTable, ListedBond } from "../../tables/bonds/bond-table";
import type { Exclusion, PricedBond } from "./bond-warnings";

// Most files give no call dates, but many give a yield. Where it is not the yield of the bond that
// we take the row for, the row is another kind of bond.

/** In yield. Vendors round coupons and prices, and may settle a day or two apart. */
const AGREEMENT = 5e-4;
const MIN_SHARE_AGREEING = 0.7;

/** A row is at odds with its yield past both of these: in yield, and in price per 100. */
const YIELD_GAP = 10e-4;
const PRICE_GAP = 0.25;

/** Other conventions are tried on this many bonds, and settlement this many days to either side. */
const TRIAL_BONDS = 60;
const TRIAL_DAYS = 400;

interface Checked {
  bond: ListedBond;
  /** As fractions. */
  quoted: number;
  own: number;
}

type Pricing = (bond: ListedBond) => PricedBond;

/** The bonds that are at odds with their quoted yields. If most are, one warning says why instead. */
export function checkQuotedYields(
  bonds: BondTable,
  listed: readonly ListedBond[],
  price: Pricing,
): Map<ListedBond, Exclusion> {
  const atOdds = new Map<ListedBond, Exclusion>();
  const checked = withQuotedYields(bonds, listed, price);
  if (checked.length === 0) return atOdds;
  const agreeing = checked.filter(({ quoted, own }) => Math.abs(quoted - own) <= AGREEMENT).length;
  if (agreeing < MIN_SHARE_AGREEING * checked.length) {
    bonds.report.warn(
      `The table's yields agree with its prices in only ${agreeing} of ${checked.length} rows. ` +
        adviceFor(checked, price),
      "urgent",
    );
    return atOdds;
  }

  const percent = (value: number): string => `${(100 * value).toFixed(2)}%`;
  for (const { bond, quoted, own } of checked) {
    if (Math.abs(quoted - own) <= YIELD_GAP) continue;
    const { schedule } = price(bond);
    if (
      Math.abs(priceAtWorstYield(schedule, quoted) - priceAtWorstYield(schedule, own)) <= PRICE_GAP
    ) {
      continue;
    }
    atOdds.set(bond, {
      why: "for a quoted yield that does not fit the price and terms, as if callable or floating",
      detail: `${percent(quoted)} quoted, against ${percent(own)}`,
    });
  }
  return atOdds;
}

function withQuotedYields(
  bonds: BondTable,
  listed: readonly ListedBond[],
  price: Pricing,
): Checked[] {
  const readYield = vendorYieldReader(bonds.table);
  if (readYield === undefined) return [];
  const pairs = listed.flatMap((bond) => {
    // A vendor's yield on floating coupons rests on its own forecast of them.
    if (bond.quote === undefined || isYieldQuote(bond.quote) || bond.terms.floating) return [];
    const pair = bonds.table.tryRow(bond.row, (row) => {
      const written = readYield(row);
      return written && { bond, written, own: ownYields(bond, price) };
    });
    return pair === undefined || pair instanceof InputError ? [] : pair;
  });

  // Our own yields show the unit, so that a column which is only a check never has to be asked about.
  const bare = pairs.filter(({ written }) => written.unit === "none");
  const gapAt = (perUnit: number): number =>
    median(bare.map(({ written, own }) => Math.abs(written.value / perUnit - own[0])));
  const perUnit = { none: gapAt(100) <= gapAt(1) ? 100 : 1, percent: 100, bp: 10_000 };
  return pairs.map(({ bond, written, own }) => {
    const quoted = written.value / perUnit[written.unit];
    return { bond, quoted, own: nearest(own, quoted) };
  });
}

/** To worst and to maturity, since a column that is headed only "yield" may hold either. */
function ownYields(bond: ListedBond, price: Pricing): [number, number] {
  const { schedule, price: clean = NaN, accrued } = price(bond);
  const yields = yieldsOf(schedule, clean + accrued);
  return [yields.yieldToWorst, yields.yield];
}

function nearest([toWorst, toMaturity]: [number, number], quoted: number): number {
  return Math.abs(toMaturity - quoted) < Math.abs(toWorst - quoted) ? toMaturity : toWorst;
}

/** Names the one change of frequency, day count or settlement that would make the yields agree. */
function adviceFor(checked: readonly Checked[], price: Pricing): string {
  const step = Math.ceil(checked.length / TRIAL_BONDS);
  const sample = checked.filter((_, index) => index % step === 0);
  const gapsWith = (change: Partial<BondTerms>): number[] =>
    sample.map(({ bond, quoted }) => {
      const terms = { ...bond.terms, ...change };
      const end = terms.pricedTo?.day ?? terms.repayments?.at(-1)?.day ?? terms.maturity;
      if (end <= terms.settlement || bond.quote?.kind !== "clean") return Infinity;
      return Math.abs(
        nearest(ownYields({ ...bond, terms, accrued: undefined }, price), quoted) - quoted,
      );
    });
  const best = (changes: Partial<BondTerms>[]): Partial<BondTerms> => {
    const closeness = changes.map(
      (change) => -mean(gapsWith(change).map((gap) => Math.min(gap, 0.01))),
    );
    return changes[closeness.indexOf(maximum(closeness))];
  };
  const around = (day: number, reach: number, stride: number): Partial<BondTerms>[] =>
    range((2 * reach) / stride + 1).map((count) => ({ settlement: day - reach + count * stride }));

  const settlement = commonest(sample.map(({ bond }) => bond.terms.settlement));
  const nearby = best(around(settlement, TRIAL_DAYS, 20)).settlement ?? settlement;
  const change = best([
    ...[1, 2, 4].map((frequency) => ({ frequency })),
    ...(["ACT/ACT", "30/360", "ACT/360"] as const).map((dayCount) => ({ dayCount })),
    ...around(nearby, 20, 1),
  ]);
  const agreeing = gapsWith(change).filter((gap) => gap <= AGREEMENT).length;
  if (agreeing < MIN_SHARE_AGREEING * sample.length) {
    return "No other frequency, day count or settlement date makes them agree, so the terms were not checked.";
  }
  const [[name, value]] = Object.entries(change) as [string, number | string][];
  return `They would agree with "${name}=${name === "settlement" ? isoDate(Number(value)) : value}".`;
}
