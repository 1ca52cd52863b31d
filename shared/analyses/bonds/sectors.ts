import { show } from "../../base/cells";
import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import { GOVERNMENT, letterGrade } from "../../market/ratings";
import { agencyRating, matchRating, notchesInRange, notchesNamed } from "../../tables/ratings";

/**
 * Gives the rating whose curve a bond is fitted to: its agency notch, or its place among the user's
 * sectors. The finder throws an InputError for a rating that has none.
 */
export function sectorFinder(
  sectors: readonly string[] | undefined,
  report: Report,
): (text: string | undefined) => string | undefined {
  if (sectors) requireNoOverlap(sectors);
  const find = remembered((text: string): string => {
    const notch = agencyRating(text);
    if (notch === GOVERNMENT) return notch;
    const rating = sectors ? matchRating(text, sectors, true) : notch;
    if (rating === "D" && !sectors) {
      throw new InputError("it is rated as in default, so it has no hazard.", { column: "rating" });
    }
    if (rating === undefined) {
      const reason = sectors
        ? `rating ${show(text)} is not among the sectors. Add it there.`
        : `rating ${show(text)} is on no agency's scale. List your ratings, best first, as sectors.`;
      throw new InputError(reason, { column: "rating" });
    }
    if (sectors?.some(namesNotches) && matchRating(text, sectors) === undefined) {
      report.warn(
        `${text} is in none of the sectors, so it was pooled with ${rating}. To put it elsewhere, ` +
          'write a range, such as "A3-Baa1".',
        "urgent",
      );
    }
    return rating;
  });
  return (text) => (text === undefined ? undefined : find(text));
}

/** Where every sector is a plain letter grade, pooling its notches is what was asked for. */
function namesNotches(sector: string): boolean {
  const notches = notchesNamed(sector);
  return /\d/.test(sector) || notches.some((notch) => notch !== letterGrade(notch));
}

function requireNoOverlap(sectors: readonly string[]): void {
  for (const range of sectors) {
    const notches = notchesInRange(range) ?? [];
    const other = sectors.find(
      (sector) => sector !== range && notchesNamed(sector).some((own) => notches.includes(own)),
    );
    if (other === undefined) continue;
    throw new InputError(
      `The sectors ${range} and ${other} overlap. Put each rating in only one.`,
      {
        argument: "options",
      },
    );
  }
}
