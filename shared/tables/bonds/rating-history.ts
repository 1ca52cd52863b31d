import { remembered } from "../../base/remembered";
import { type Day, calendarDate, dayOf, daysInMonth } from "../../market/dates";
import { NOTCHES } from "../../market/ratings";
import { commonest } from "../../numerics/statistics";
import type { Row } from "../column";
import { agencyRating, matchRating, notchesNamed } from "../ratings";
import type { BondName, BondTable } from "./bond-table";
import { type QuoteDay } from "./quote-days";

/** A year's end may fall on a holiday, or month-end quotes a few days to either side of it. */
const SLACK_DAYS = 5;

/** An issuer on one day: the place of each bond's rating on the scale, where 0 is the best. */
type Standing = Map<string, number>;

/**
 * The ratings that a table shows for each issuer, day by day. Every rated row counts, whether or
 * not a fit could use it: a bond in default may well have no price. Ratings joined from a
 * second table do not count, since they are the same on every day.
 */
export class RatingHistory {
  /** Oldest first. */
  private readonly issuers = new Map<string, Map<Day, Standing>>();

  /** @param sectors The ratings best first, where they are not on an agency's scale. */
  constructor(
    private readonly bonds: BondTable,
    days: readonly QuoteDay[],
    sectors?: readonly string[],
  ) {
    const placeOf = remembered((text: string) => placeOnScale(text, sectors));
    const note = (row: Row, date: Day): void => {
      const issuer = bonds.column("issuer")?.label(row);
      const place = placeOf(bonds.ownRatingText(row) ?? "");
      if (issuer === undefined || place < 0) return;
      const standings = this.issuers.get(issuer) ?? new Map<Day, Standing>();
      const standing = standings.get(date) ?? new Map<string, number>();
      this.issuers.set(issuer, standings.set(date, standing.set(bonds.keyOf(row), place)));
    };
    for (const { date, rows } of days) {
      for (const row of rows) bonds.table.tryRow(row, () => note(row, date));
    }
  }

  /**
   * Whether the issuer's bonds of one rating were rated lower at any time within a year. Undefined
   * where the table does not show it: it ends too soon, the issuer leaves it, or a gap in its days
   * hides on which side of the year's end the downgrade fell.
   */
  isDowngraded(issuer: string, date: Day, own: readonly BondName[]): boolean | undefined {
    const standings = this.issuers.get(issuer);
    const today = standings?.get(date);
    if (standings === undefined || today === undefined) return undefined;
    const keys = own.map(({ row }) => this.bonds.keyOf(row)).filter((key) => today.has(key));
    const yearEnd = yearAfter(date);

    let heldUntil = date;
    for (const [later, standing] of standings) {
      if (later <= date) continue;
      if (hasFallen(today, standing, keys)) {
        if (later > yearEnd && heldUntil >= yearEnd - SLACK_DAYS) return false;
        return later <= yearEnd + SLACK_DAYS ? true : undefined;
      }
      heldUntil = later;
      if (later >= yearEnd) break;
    }
    return heldUntil >= yearEnd - SLACK_DAYS ? false : undefined;
  }
}

/**
 * Compares the same bonds where any is still quoted, since an issuer's commonest rating also moves
 * when a senior bond matures or a junior one is sold. Otherwise compares all the issuer's bonds.
 */
function hasFallen(before: Standing, after: Standing, keys: readonly string[]): boolean {
  // A daily history asks this of every day of the next year, and nearly always nothing has moved.
  if (isUnmoved(before, after, keys)) return false;
  const kept = keys.filter((key) => after.has(key));
  const placeIn = (standing: Standing): number =>
    commonest(
      kept.length > 0 ? kept.flatMap((key) => standing.get(key) ?? []) : [...standing.values()],
    );
  return placeIn(after) > placeIn(before);
}

/** Whether some of the bonds are still quoted, and all of those as they were rated. */
function isUnmoved(before: Standing, after: Standing, keys: readonly string[]): boolean {
  let isAnyKept = false;
  for (const key of keys) {
    const place = after.get(key);
    if (place === undefined) continue;
    if (place !== before.get(key)) return false;
    isAnyKept = true;
  }
  return isAnyKept;
}

/** −1 for a government bond, or a rating that is not on the scale. */
function placeOnScale(text: string, sectors?: readonly string[]): number {
  const notch = agencyRating(text) ?? "";
  if (sectors === undefined || sectors.every((sector) => notchesNamed(sector).length > 0)) {
    return NOTCHES.indexOf(notch);
  }
  const place = sectors.indexOf(matchRating(text, sectors, true) ?? "");
  return place < 0 && notch === "D" ? sectors.length : place;
}

function yearAfter(date: Day): Day {
  const { year, month, day } = calendarDate(date);
  return dayOf(year + 1, month, Math.min(day, daysInMonth(year + 1, month)));
}
