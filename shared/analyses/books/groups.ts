import { nameKey } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { counted, someOf } from "../../base/wording";
import type { TableRecord } from "../../engine/reply";
import { NOT_APPLICABLE } from "../../engine/results";
import { GOVERNMENT, NOTCHES } from "../../market/ratings";
import { KEY_TENORS, nearestKey } from "../../pricing/key-tenors";
import { notchesNamed } from "../../tables/ratings";
import type { Holding } from "./holding";

export type Grouping = "position" | "issuer" | "rating" | "industry" | "tenor" | "total";

export interface Group {
  name: string;
  /** Places in the book. */
  members: number[];
}

export const TOTAL = "Total";

const UNNAMED = { issuer: "No issuer", rating: "Unrated", industry: "No industry" };

/** The groups above the total. Ratings come best first, and other names as the book first has them. */
export function groupsOf(holdings: readonly Holding[], by: Grouping): Group[] {
  const places = [...holdings.keys()];
  if (by === "total") return [];
  if (by === "position") return holdings.map(({ id }, place) => ({ name: id, members: [place] }));
  if (by === "tenor") {
    const byKey = groupBy(places, (place) => {
      const { valued } = holdings[place];
      return valued instanceof InputError ? undefined : nearestKey(valued.position.years);
    });
    return KEY_TENORS.map((tenor, key) => ({ name: `${tenor}Y`, members: byKey.get(key) ?? [] }));
  }
  const byName = groupBy(places, (place) => nameKey(holdings[place][by] ?? ""));
  const groups = [...byName.values()].map((members) => ({
    name: holdings[members[0]][by] ?? UNNAMED[by],
    members,
  }));
  return by === "rating" ? groups.sort((a, b) => rankOf(a.name) - rankOf(b.name)) : groups;
}

function rankOf(rating: string): number {
  if (rating === GOVERNMENT) return -1;
  const [notch] = notchesNamed(rating);
  return notch === undefined ? NOTCHES.length : NOTCHES.indexOf(notch);
}

/** What a sum says of the positions that are missing from it. */
export function incompleteNote(missing: readonly Holding[]): string {
  if (missing.length === 0) return "";
  const ids = missing.map(({ id }) => id);
  return `Incomplete: it leaves out ${counted(ids.length, "position")} that could not be valued (${someOf(ids, 5)}).`;
}

/** The columns that a row for one position may be asked for. */
export function detailsOf({ issuer, rating, industry, valued }: Holding): TableRecord {
  const terms = valued instanceof InputError ? undefined : valued;
  return {
    issuer: issuer ?? NOT_APPLICABLE,
    rating: rating ?? NOT_APPLICABLE,
    industry: industry ?? NOT_APPLICABLE,
    coupon: terms?.coupon ?? null,
    maturity: terms?.maturity ?? null,
  };
}

export const NO_DETAILS: TableRecord = {
  issuer: NOT_APPLICABLE,
  rating: NOT_APPLICABLE,
  industry: NOT_APPLICABLE,
  coupon: NOT_APPLICABLE,
  maturity: NOT_APPLICABLE,
};
