import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { mean } from "../../numerics/statistics";
import { RatingHistory } from "../../tables/bonds/rating-history";
import type { MarketBond } from "../bonds/bond-market";
import { type Deviation, BondHistory } from "./bond-history";
import type { CrossSection } from "./cross-section";
import type { DowngradeValues } from "./fit-options";

/** Under this many years, a tick in price is over four ticks in a bond's deviation per year. */
const SHORT_YEARS = 0.25;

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
        "rating. Lower minIssuerBonds, or use LOSS_DEVIATION.",
      { argument: bonds.argument },
    );
  }
  const ratings = days.length > 1 ? new RatingHistory(table, days, sectors) : undefined;
  if (!ratings) report.warn("downgraded has no values, since the table holds only one day.");

  return history.rows(({ date, deviations, warning }) => {
    const scored = scoreIssuers(deviations, minIssuerBonds);
    return scored.map(({ issuer, own, score }) => {
      const ownBonds = own.map(({ bond }) => bond);
      const isDowngraded = ratings?.isDowngraded(issuer, date, ownBonds);
      const isUnknown = ratings && isDowngraded === undefined;
      const notes = [
        warning,
        ...scoreWarnings(issuer, own, deviations),
        isUnknown && "The table does not show its rating through the next year.",
      ];
      return {
        rank: 1 + scored.findIndex((other) => other.score === score),
        issuer,
        bonds: own.length,
        score,
        downgraded: isDowngraded === undefined ? null : Number(isDowngraded),
        note: notes.filter(Boolean).join(" "),
      };
    });
  });
}

/** Highest first. */
function scoreIssuers(
  deviations: readonly Deviation[],
  fewestBonds: number,
): { issuer: string; own: Deviation[]; score: number }[] {
  return [...groupBy(deviations, ({ bond }) => bond.issuer)]
    .flatMap(([issuer, own]) => {
      if (issuer === undefined || own.length < fewestBonds) return [];
      return { issuer, own, score: mean(own.map(({ perYear }) => perYear)) };
    })
    .sort((a, b) => b.score - a.score || (a.issuer < b.issuer ? -1 : 1));
}

/** Why a score may say less than it seems to. */
function scoreWarnings(
  issuer: string,
  own: readonly Deviation[],
  all: readonly Deviation[],
): (string | false)[] {
  const industries = distinct(own.map(({ bond }) => bond.industry));
  const hasPeer = all.some(
    ({ bond }) => bond.issuer !== issuer && industries.includes(bond.industry),
  );
  const hasShortBond = own.some(({ bond }) => bond.schedule.years < SHORT_YEARS);
  return [
    !hasPeer && "It is alone in its industry and rating, so it is compared only with itself.",
    hasShortBond && "A bond due within three months magnifies any price error in its score.",
  ];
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
        report.warnOf("bond", "with no issuer, fitted but in no score", label);
      }
      continue;
    }
    for (const [rating = "unrated", own] of groupBy(bonds, (bond) => bond.rating)) {
      const count = own.filter(isFitted).length;
      const item = `${issuer} (${rating}${section.when}, ${count} of ${own.length})`;
      if (count >= fewestBonds) ranked++;
      else report.warnOf("issuer", `not ranked, with under ${fewestBonds} bonds fitted`, item);
    }
  }
  return ranked;
}
