import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { LIMITS } from "../../base/limits";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import { type Day, isoDate } from "../../market/dates";
import { GOVERNMENT } from "../../market/ratings";
import { supportsDegree } from "../../models/downgrade/degrees";
import { isContingent } from "../../pricing/schedule";
import type { BondTable } from "../../tables/bonds/bond-table";
import {
  type BondMarket,
  type MarketBond,
  noGovernmentBonds,
  nothingToFit,
  readBondMarket,
} from "../bonds/bond-market";
import {
  type IndustryBond,
  type IndustryScheme,
  schemeOf,
  withIndustries,
} from "../bonds/industries";
import type { DowngradeOptions } from "./fit-options";
import { PRICED_WITHOUT_CALLS, hasOnlyLateCalls } from "./late-calls";

export interface IndustryGroup {
  name: string;
  bonds: IndustryBond[];
}

/** The bonds of one rating that are fitted together. */
export interface RatingGroup {
  rating: string;
  /** How messages name it: "BBB", or in a history "BBB on 2025-06-20". */
  label: string;
  /** In alphabetical order. */
  industries: IndustryGroup[];
  /** Those of thin industries too, which are not fitted. */
  bonds: IndustryBond[];
  /** Why it will not be fitted, where its size already shows that. */
  refusal?: InputError;
}

/** One day's quotes, sorted into what the model fits. */
export interface CrossSection {
  argument: string;
  /** " on 2025-06-20" in a history, for messages; otherwise empty. */
  when: string;
  /** Every bond that could be read, fitted or not. */
  market: BondMarket;
  scheme: IndustryScheme;
  /** The rated corporates that have an industry, fitted or not. */
  classified: IndustryBond[];
  governments: MarketBond[];
  /** Best first. */
  ratings: RatingGroup[];
}

/**
 * Reads the table's current rows as one day, and counts in the warnings all that it leaves out.
 *
 * @param date The day, if it is one of several.
 * @throws InputError if nothing of the day can be fitted.
 */
export function readCrossSection(
  table: BondTable,
  options: DowngradeOptions,
  report: Report,
  date?: Day,
): CrossSection {
  const { argument } = table.table;
  if (!table.hasRatings()) table.table.lacks("rating", ", with GOV for government bonds");
  const when = date === undefined ? "" : ` on ${isoDate(date)}`;
  const market = readBondMarket(table, { sectors: options.sectors }, report);

  const isShort = ({ schedule, label }: MarketBond): boolean => {
    if (schedule.years < options.maxYears) return true;
    report.warnOf("bond", `left out with ${options.maxYears} years or more to run`, label);
    return false;
  };
  const isPriceable = ({ schedule, label }: MarketBond): boolean => {
    if (!isContingent(schedule)) return true;
    const isTaken = hasOnlyLateCalls(schedule);
    report.warnOf(
      "bond",
      isTaken
        ? PRICED_WITHOUT_CALLS
        : "left out as callable or floating, which this model cannot price",
      label,
    );
    return isTaken;
  };
  if (market.governments.length === 0) throw noGovernmentBonds(argument, "", report);
  const governments = market.governments.filter(isShort);
  requireGovernments(governments, options, argument);

  const rated = market.corporates.filter(({ rating, label }) => {
    if (rating === undefined) report.leaveOut("bond", label, { reason: "it has no rating" });
    return rating !== undefined;
  });
  const scheme = schemeOf(table, options.industries);
  const classified = withIndustries(table, rated, scheme, report);
  const short = groupBy(classified.filter(isShort).filter(isPriceable), ({ rating }) => rating);

  const ratings = [...new Set(market.ratings)].flatMap((rating) => {
    const bonds = short.get(rating) ?? [];
    const label = `${rating}${when}`;
    const industries = bonds.length > 0 ? thickIndustries(bonds, label, options, report) : [];
    const count = industries.flatMap((industry) => industry.bonds).length;
    if (count === 0) return [];
    return { rating, label, industries, bonds, refusal: sizeRefusal(count, label, argument) };
  });
  if (ratings.length === 0) {
    const needed = `rating with ${fewestBonds(options)} bonds in one industry`;
    throw nothingToFit(argument, needed, report);
  }
  return { argument, when, market, scheme, classified, governments, ratings };
}

/** AIC may choose a straight line. */
function leastDegree(degree: number | "aic"): number {
  return degree === "aic" ? 1 : degree;
}

function fewestBonds({ minIndustryBonds, degree }: DowngradeOptions): number {
  return Math.max(minIndustryBonds, leastDegree(degree) + 1);
}

function maturitiesOf(bonds: readonly MarketBond[]): number[] {
  return bonds.map(({ schedule }) => schedule.years);
}

function describe(bonds: readonly MarketBond[]): string {
  const maturities = new Set(maturitiesOf(bonds)).size;
  const shared = maturities === 1 ? " of one maturity" : ` of ${maturities} maturities`;
  return counted(bonds.length, "bond") + (maturities < bonds.length ? shared : "");
}

function requireGovernments(
  bonds: readonly MarketBond[],
  { discountDegree, maxYears }: DowngradeOptions,
  argument: string,
): void {
  const degree = leastDegree(discountDegree);
  if (!supportsDegree(maturitiesOf(bonds), degree)) {
    throw new InputError(
      `${argument} has too few government bonds under ${maxYears} years: ${describe(bonds)}. ` +
        `A discount function of degree ${degree} needs ${degree + 1}, of ${degree} or more ` +
        "maturities. Add rows rated GOV, or lower discountDegree.",
      { argument },
    );
  }
  const refusal = sizeRefusal(bonds.length, GOVERNMENT, argument);
  if (refusal) throw refusal;
}

function thickIndustries(
  bonds: readonly IndustryBond[],
  label: string,
  options: DowngradeOptions,
  report: Report,
): IndustryGroup[] {
  const fewest = fewestBonds(options);
  const groups = [...groupBy(bonds, ({ industry }) => industry)].sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  const thick = groups.flatMap(([name, own]) => {
    if (own.length >= fewest && supportsDegree(maturitiesOf(own), leastDegree(options.degree))) {
      return { name, bonds: own };
    }
    const trouble = `left out with under ${fewest} bonds or too few maturities`;
    report.warnOf("industry group", trouble, `${name} in ${label} (${describe(own)})`);
    return [];
  });
  if (thick.length === 0) {
    const trouble = "left out with too few bonds in every industry";
    report.warnOf("rating", trouble, `${label} (${counted(bonds.length, "bond")})`);
  }
  return thick;
}

function sizeRefusal(count: number, label: string, argument: string): InputError | undefined {
  if (count <= LIMITS.bondsInRating) return undefined;
  return new InputError(
    `The limit is ${LIMITS.bondsInRating} bonds in one rating of a downgrade fit; ${label} has ` +
      `${count.toLocaleString("en-US")}. Send fewer of its bonds, or lower maxYears.`,
    { argument },
    "too-large",
  );
}
