import { InputError } from "../../base/input-error";
import { type Day, isoDate } from "../../market/dates";

/** A cell's number, the reason that it cannot be used, or undefined for a blank. */
export type Reading = number | InputError | undefined;

/** One row of a history, as it was written. */
export interface HistoryEntry {
  row: number;
  day: Day;
  /** What returns are taken from: the price, or else equity for a firm that has no prices. */
  price: Reading;
  equity: Reading;
  debt: Reading;
  rate: Reading;
  forbearance: Reading;
  /** Whether the price is a blank that was written as zero. */
  isPriceZero: boolean;
}

/** A date with a price. Debt, the rate and forbearance are the last that were given on or before it. */
export interface TradingDay extends HistoryEntry {
  price: number;
}

/** A row that gives no trading day, though it was meant to. */
export interface BadRow {
  day?: Day;
  error: InputError;
}

export interface Timeline {
  /** Oldest first. */
  days: TradingDay[];
  /** Oldest first, then those with no date. */
  badRows: BadRow[];
  /** Rows with a blank price, passed over as holidays. */
  gaps: HistoryEntry[];
  /** Rows that say again what another row says of their date. */
  repeats: HistoryEntry[];
}

const FIELDS = ["price", "equity", "debt", "rate", "forbearance"] as const;

/**
 * Puts one firm's entries in date order, and carries debt, the rate and forbearance forward. A bad
 * value is carried too, until the next good one: the value before it is known to be out of date.
 *
 * @param priceName The column that the prices came from.
 */
export function timelineOf(
  entries: readonly (HistoryEntry | InputError)[],
  argument: string,
  priceName: string,
): Timeline {
  const timeline: Timeline = { days: [], badRows: [], gaps: [], repeats: [] };
  const dated = entries.filter((entry): entry is HistoryEntry => !(entry instanceof InputError));
  dated.sort((a, b) => a.day - b.day);

  let debt: Reading;
  let rate: Reading;
  let forbearance: Reading;
  let isDebtDaily = false;
  for (let next = 0; next < dated.length;) {
    let entry = dated[next++];
    for (; next < dated.length && dated[next].day === entry.day; next++) {
      if (isRepeat(entry, dated[next])) timeline.repeats.push(dated[next]);
      entry = merged(entry, dated[next], argument);
    }
    debt = entry.debt ?? debt;
    rate = entry.rate ?? rate;
    forbearance = entry.forbearance ?? forbearance;
    if (isPriced(entry)) {
      isDebtDaily = entry.debt !== undefined;
      entry.debt = debt;
      entry.rate = rate;
      entry.forbearance = forbearance;
      timeline.days.push(entry);
      continue;
    }

    const { row, day, price, equity, isPriceZero } = entry;
    // A quarter that ends on a holiday has a row for its debt alone.
    const isQuarterEnd = !isDebtDaily && entry.debt !== undefined && equity === undefined;
    if (price instanceof InputError) timeline.badRows.push({ day, error: price });
    else if (isPriceZero && !isQuarterEnd) {
      const reason = `${priceName} is zero. Fill it in, or clear it to pass over the day.`;
      timeline.badRows.push({ day, error: new InputError(reason, { argument, row }) });
    } else if (isPriceZero || !isQuarterEnd) timeline.gaps.push(entry);
  }
  for (const error of entries) if (error instanceof InputError) timeline.badRows.push({ error });
  return timeline;
}

function isPriced(entry: HistoryEntry): entry is TradingDay {
  return typeof entry.price === "number";
}

function isRepeat(first: HistoryEntry, second: HistoryEntry): boolean {
  const isAgreed = (field: (typeof FIELDS)[number]): boolean => !clash(first[field], second[field]);
  return first.price !== undefined && second.price !== undefined && FIELDS.every(isAgreed);
}

function clash(first: Reading, second: Reading): boolean {
  return first !== undefined && second !== undefined && first !== second;
}

/** Two rows may share a date, as when quarterly debt is listed below the prices, if they agree. */
function merged(first: HistoryEntry, second: HistoryEntry, argument: string): HistoryEntry {
  // Messages about the day should name the row that has its price.
  const entry = { ...(first.price === undefined && second.price !== undefined ? second : first) };
  for (const field of FIELDS) {
    entry[field] = clash(first[field], second[field])
      ? new InputError(
          `duplicate date: ${isoDate(first.day)} is also in row ${first.row}, with other values. ` +
            "Keep one row a day, or add a firm column to tell firms apart.",
          { argument, row: second.row },
        )
      : (first[field] ?? second[field]);
  }
  return entry;
}
