import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import type { Day } from "../../market/dates";
import { mean } from "../../numerics/statistics";
import type { BondName, BondTable } from "../../tables/bonds/bond-table";
import type { QuoteDay } from "../../tables/bonds/quote-days";
import { RatingHistory } from "../../tables/bonds/rating-history";
import type { MarketBond } from "../bonds/bond-market";
import { SHORT_YEARS } from "../bonds/tenors";
import { type RatingDeviations, BondHistory } from "./bond-history";
import type { CrossSection } from "./cross-section";
import type { DowngradeValues } from "./fit-options";

const EVERY_ISSUER_ADVICE = 'To rank every issuer, set "method=market".';

export interface ScoredIssuer {
  issuer: string;
  /** The bonds whose later ratings say whether it was downgraded. */
  own: readonly BondName[];
  /** How many bonds the score rests on. */
  count: number;
  score: number;
  notes: (string | false)[];
}

/** Tsuda's ranking. */
export function rankIssuers(
  given: DowngradeValues,
  report: Report,
  job: Job,
): RowOf<TableRecord>[] {
  const { bonds, options } = given;
  const { minIssuerBonds, sectors } = options;
  let ranked = 0;
  const history = new BondHistory(given, options, report, job, (section) => {
    ranked += countRanked(section, minIssuerBonds, report);
  });
  const { table, days } = history;
  table.required("issuer");
  if (ranked === 0) {
    throw new InputError(
      `${bonds.argument} has no issuer with ${counted(minIssuerBonds, "fitted bond")} in one ` +
        `rating. Lower minIssuerBonds, or use LOSS_DEVIATION. ${EVERY_ISSUER_ADVICE}`,
      { argument: bonds.argument },
    );
  }
  const rank = issuerRanker(table, days, sectors, report);
  return history.rows((rating) => rank(rating.date, scoreIssuers(rating, minIssuerBonds)));
}

/** Gives the rows of one rating's issuers on one day, highest score first, with what became of each. */
export function issuerRanker(
  table: BondTable,
  days: readonly QuoteDay[],
  sectors: readonly string[] | undefined,
  report: Report,
): (date: Day, issuers: readonly ScoredIssuer[]) => RowOf<TableRecord>[] {
  const ratings = days.length > 1 ? new RatingHistory(table, days, sectors) : undefined;
  if (!ratings) report.warn("downgraded has no values, since the table holds only one day.");

  return (date, issuers) => {
    const scored = issuers.toSorted((a, b) => b.score - a.score || (a.issuer < b.issuer ? -1 : 1));
    return scored.map(({ issuer, own, count, score, notes }) => {
      const isDowngraded = ratings?.isDowngraded(issuer, date, own);
      const isUnknown = ratings && isDowngraded === undefined;
      return {
        rank: 1 + scored.findIndex((other) => other.score === score),
        issuer,
        bonds: count,
        score,
        downgraded: isDowngraded === undefined ? null : Number(isDowngraded),
        note: [...notes, isUnknown && "The table does not show its rating through the next year."]
          .filter(Boolean)
          .join(" "),
      };
    });
  };
}

/** An issuer with most of its industry's bonds would set its own benchmark, so it takes the rating's. */
function scoreIssuers(rating: RatingDeviations, fewestBonds: number): ScoredIssuer[] {
  const { deviations, warning } = rating;
  const byIndustry = groupBy(deviations, ({ bond }) => bond.industry);
  return [...groupBy(deviations, ({ bond }) => bond.issuer)].flatMap(([issuer, own]) => {
    if (issuer === undefined || own.length < fewestBonds) return [];
    const industries = distinct(own.map(({ bond }) => bond.industry));
    const isDominant =
      2 * own.length > industries.flatMap((name) => byIndustry.get(name) ?? []).length;
    const pooled = isDominant
      ? rating.pooled()?.filter(({ bond }) => bond.issuer === issuer)
      : undefined;
    const hasShortBond = own.some(({ bond }) => bond.schedule.years < SHORT_YEARS);
    const benchmark = pooled
      ? "It has most of its industry's bonds, so it is compared with the whole rating's curve."
      : "It has most of the bonds in its rating, so it is compared mostly with itself.";
    return {
      issuer,
      own: own.map(({ bond }) => bond),
      count: own.length,
      score: mean((pooled ?? own).map(({ perYear }) => perYear)),
      notes: [
        warning,
        isDominant && benchmark,
        hasShortBond && "A bond due within three months magnifies any price error in its score.",
      ],
    };
  });
}

/** How many ranks a day will have. The warnings name each issuer that gets none in a rating. */
function countRanked(section: CrossSection, fewestBonds: number, report: Report): number {
  const fitted = section.ratings.flatMap(({ industries }) =>
    industries.flatMap(({ bonds }) => bonds),
  );
  const fittedRows = new Set(fitted.map(({ row }) => row));
  const isFitted = ({ row }: MarketBond): boolean => fittedRows.has(row);

  let ranked = 0;
  for (const [issuer, bonds] of groupBy(section.market.corporates, (bond) => bond.issuer)) {
    if (issuer === undefined) {
      for (const { label } of bonds.filter(isFitted)) {
        report.warnOf("bond", "with no issuer, fitted but left out of the scores", label);
      }
      continue;
    }
    for (const [rating = "unrated", own] of groupBy(bonds, (bond) => bond.rating)) {
      const count = own.filter(isFitted).length;
      const item = `${issuer} (${rating}${section.when}, ${count} of ${own.length})`;
      if (count >= fewestBonds) ranked++;
      else {
        report.warn(`The paper method leaves some issuers out. ${EVERY_ISSUER_ADVICE}`, "urgent");
        report.warnOf("issuer", `not ranked, with under ${fewestBonds} bonds fitted`, item);
      }
    }
  }
  return ranked;
}
