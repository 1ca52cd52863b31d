import { nameKey, show } from "../../base/cells";
import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import { didYouMean, someOf } from "../../base/wording";
import { letterGrade } from "../../market/ratings";
import { agencyRating, notchesNamed } from "../../tables/ratings";
import type { Holding } from "./holding";

/** In the order in which a name is tried. A prefix, as in "issuer:C", asks for one of them alone. */
const KINDS = ["rating", "issuer", "industry", "id"] as const;
const PREFIX = new RegExp(`^(${KINDS.join("|")}) ?: ?`);
const WHOLE_BOOK = /^(all|book|total|\*|全体|すべて)$/;

/**
 * Gives the places in the book of the positions that an `appliesTo` names.
 * It throws an InputError for a name that matches none.
 */
export function scopeFinder(holdings: readonly Holding[]): (appliesTo?: string) => number[] {
  const everything = [...holdings.keys()];
  const [ratings, ...others] = KINDS.map((kind) =>
    groupBy(everything, (place) => nameKey(holdings[place][kind] ?? "")),
  );
  const rated = (name: string): number[] =>
    [...ratings].flatMap(([rating, places]) => (coversRating(name, rating) ? places : []));

  const named = (text: string): number[] | undefined => {
    const [, only] = PREFIX.exec(nameKey(text)) ?? [];
    const name = nameKey(text).replace(PREFIX, "");
    if (name === "") return undefined;
    const found = [rated(name), ...others.map((byName) => byName.get(name) ?? [])];
    const match = found.find(
      (places, kind) => places.length > 0 && (only ?? KINDS[kind]) === KINDS[kind],
    );
    return match ?? (WHOLE_BOOK.test(name) ? everything : undefined);
  };
  const refuse = (text: string): never => {
    const names = distinct(KINDS.flatMap((kind) => holdings.flatMap((own) => own[kind] ?? [])));
    const hint = didYouMean(text.trim(), names) || ` The book has ${someOf(names, 12)}.`;
    throw new InputError(
      `appliesTo ${show(text)} matches no issuer, rating, industry or id in the book.${hint}`,
      { column: "appliesTo" },
    );
  };
  // A list is tried only after the whole text, since a name may hold a comma.
  const listed = remembered(
    (text: string) =>
      named(text) ?? distinct(text.split(/[,;、]/).flatMap((one) => named(one) ?? refuse(one))),
  );
  return (appliesTo) => (appliesTo === undefined ? everything : listed(appliesTo));
}

/** BBB covers BBB+ and BBB- too, but Baa2 is one notch. A range covers all between its ends. */
function coversRating(name: string, rating: string): boolean {
  if (name === rating) return true;
  const [wanted, own] = [notchesNamed(name), notchesNamed(rating)];
  const grade = /\d/.test(name) ? undefined : agencyRating(name);
  return (
    own.length > 0 && own.every((notch) => wanted.includes(notch) || letterGrade(notch) === grade)
  );
}
