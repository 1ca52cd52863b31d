import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { Day } from "../../market/dates";

// The faults in a price history that leave it readable, and its volatility wrong.

/** One share's prices in order, with what else is known of each. */
export interface PriceHistory {
  price: ArrayLike<number>;
  /** Rising: the dates, or else the numbers of the rows. */
  day: ArrayLike<Day>;
  /** The market value, or NaN where it is not known. */
  equity?: ArrayLike<number>;
}

/** A run of prices, by index, each of which is the same as the one before it. */
export interface Suspension {
  first: number;
  last: number;
}

/** Each names prices by their indices, in rising order. */
export interface PriceFaults {
  /** Those that follow a move like that of a split. */
  splits: number[];
  suspensions: Suspension[];
  /** Those that only repeat the last trading day's, where `daysPerYear` counts trading days. */
  filledWeekends: number[];
}

/** A day's move by this factor is likelier a split that was not adjusted for. */
const SPLIT_FACTOR = 1.8;

/** A five-for-four split, less a day's ordinary move. */
const SMALLEST_SPLIT = 1.2;
const SMALL_SPLITS = [5 / 4, 4 / 3, 3 / 2, 5 / 3].map(Math.log);

/** A move is judged against this many others, and in their standard deviations. */
const NEIGHBOURS = 20;
const MIN_NEIGHBOURS = 5;
const SUDDEN = 6;
const ORDINARY = 3;

/** A market value that moves too speaks for a real move, unless it was worked out from the price. */
const SUDDEN_WITH_EQUITY = 12;

/** Unchanged prices in a row. No exchange's holiday is so long. */
export const MIN_SUSPENSION = 10;

const WEEK = 7;
const MIN_WEEKS = 3;

/** From here up, `daysPerYear` counts calendar days, and filled weekends do no harm. */
const CALENDAR_DAYS = 330;

export function findPriceFaults(history: PriceHistory, daysPerYear: number): PriceFaults {
  const { price } = history;
  const splits: number[] = [];
  const unchanged: number[] = [];
  for (let index = 1; index < price.length; index++) {
    const move = price[index] / price[index - 1];
    if (move === 1) unchanged.push(index);
    else if ((move >= SMALLEST_SPLIT || move <= 1 / SMALLEST_SPLIT) && isSplit(history, index)) {
      splits.push(index);
    }
  }
  const filledWeekends = daysPerYear < CALENDAR_DAYS ? onFilledWeekends(history, unchanged) : [];
  return { splits, suspensions: suspensionsIn(unchanged), filledWeekends };
}

/**
 * @param placeOf A price as a message names it.
 * @param weekendTrouble What became of filled weekends, to follow "with weekends filled forward,".
 */
export function warnOfPriceFaults(
  { splits, suspensions, filledWeekends }: PriceFaults,
  placeOf: (index: number) => string,
  weekendTrouble: string,
  report: Report,
): void {
  for (const index of splits) {
    report.warnOf("price jump", "as large as a share split", placeOf(index));
  }
  for (const { first, last } of suspensions) {
    const item = `${counted(last - first + 1, "unchanged price")} from ${placeOf(first)}`;
    report.warnOf("run", "of suspended or stale prices, making volatility too low", item);
  }
  if (filledWeekends.length === 0) return;
  const item = `${filledWeekends.length} from ${placeOf(filledWeekends[0])}`;
  report.warnOf("share", `with weekends filled forward, ${weekendTrouble}`, item);
}

function isSplit({ price, equity }: PriceHistory, index: number): boolean {
  const size = Math.abs(Math.log(price[index] / price[index - 1]));
  if (size > Math.log(SPLIT_FACTOR)) return true;
  // A split moves the price and leaves the market value, which gives even a small one away.
  if (equity && Math.abs(Math.log(equity[index] / equity[index - 1])) < size / 4) return true;
  const usual = usualMove(price, index);
  const hasOwnEquity = equity && equity[index] > 0 && equity[index] !== price[index];
  return (
    size > (hasOwnEquity ? SUDDEN_WITH_EQUITY : SUDDEN) * usual &&
    SMALL_SPLITS.some((split) => Math.abs(size - split) <= ORDINARY * usual + 1e-3)
  );
}

/** The root mean square of the returns just before a price, or at the start, of those around it. */
function usualMove(price: ArrayLike<number>, index: number): number {
  const first = Math.max(1, index - NEIGHBOURS);
  const last = Math.min(first + NEIGHBOURS, price.length - 1);
  if (last - first < MIN_NEIGHBOURS) return Infinity;
  let squares = 0;
  for (let other = first; other <= last; other++) {
    if (other !== index) squares += Math.log(price[other] / price[other - 1]) ** 2;
  }
  return Math.sqrt(squares / (last - first));
}

function suspensionsIn(unchanged: readonly number[]): Suspension[] {
  const suspensions: Suspension[] = [];
  for (let start = 0, end = 1; start < unchanged.length; start = end++) {
    while (end < unchanged.length && unchanged[end] === unchanged[end - 1] + 1) end++;
    if (end - start >= MIN_SUSPENSION) {
      suspensions.push({ first: unchanged[start], last: unchanged[end - 1] });
    }
  }
  return suspensions;
}

/**
 * Weekends are one or two days of the week on which the price all but never moves, while it mostly
 * does on the other five or six.
 */
function onFilledWeekends({ price, day }: PriceHistory, unchanged: readonly number[]): number[] {
  if (unchanged.length < Math.max(MIN_WEEKS, price.length / (2 * WEEK))) return [];
  const weekdayOf = (index: number): number => ((day[index] % WEEK) + WEEK) % WEEK;
  const [seen, still] = [new Int32Array(WEEK), new Int32Array(WEEK)];
  for (let index = 1; index < price.length; index++) seen[weekdayOf(index)]++;
  for (const index of unchanged) still[weekdayOf(index)]++;

  const isClosed = Array.from(seen, (count, i) => count >= MIN_WEEKS && still[i] >= 0.9 * count);
  const openDays = seen.filter((count, i) => !isClosed[i] && still[i] < 0.75 * count).length;
  return openDays >= WEEK - 2 ? unchanged.filter((index) => isClosed[weekdayOf(index)]) : [];
}
