import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import { changedOptions } from "../../engine/options";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { isoDate } from "../../market/dates";
import { isBelowRecovery } from "../../models/hazard/quotes";
import { commonest } from "../../numerics/statistics";
import type { MarketBond } from "../bonds/bond-market";
import { type DowngradeValues, PAPER_OPTIONS } from "../downgrade/fit-options";
import { type ScoredIssuer, issuerRanker, rankIssuers } from "../downgrade/ranking";
import type { GivenRates } from "../hazard/fit-options";
import { type MarketEstimate, estimateMarket } from "../hazard/market-method";
import type { BondFitRequest } from "../hazard/method";
import { DailyMarkets } from "./daily-markets";

interface RankValues extends DowngradeValues {
  options: DowngradeValues["options"] & { method: "paper" | "market" };
  rates?: GivenRates;
}

/** A price below recovery fits no hazard, however high. This is far above any fitted score. */
const DISTRESSED_SCORE = 10;

export function rankByMethod(given: RankValues, report: Report, job: Job): RowOf<TableRecord>[] {
  if (given.options.method === "market") return rankByMarket(given, report, job);
  if (given.rates === undefined) return rankIssuers(given, report, job);
  throw new InputError(
    'The paper method takes its rates from the government bonds. Remove rates, or set "method=market".',
    { argument: "rates" },
  );
}

function rankByMarket(given: RankValues, report: Report, job: Job): RowOf<TableRecord>[] {
  const { recovery, sectors } = given.options;
  for (const name of changedOptions(PAPER_OPTIONS, given.options)) {
    report.warn(`${name} was not used, since it belongs to the paper method.`);
  }
  const options = { ...given.options, recovery: recovery === "auto" ? undefined : recovery };
  const markets = new DailyMarkets({ ...given, options }, report);
  const { table } = markets;
  table.required("issuer");
  if (!table.hasRatings()) table.table.lacks("rating");
  const rank = issuerRanker(table, markets.days, sectors, report);

  const days = markets.share(job);
  const failures: InputError[] = [];
  const rows = days.flatMap((day): RowOf<TableRecord>[] => {
    const date = isoDate(day.date);
    const ratings = markets.fitDay(day, (request) => scoreByRating(request, report));
    if (ratings instanceof InputError) {
      failures.push(ratings);
      return [{ date, rating: "", note: report.fail(ratings) }];
    }
    return ratings.flatMap(({ rating, scored }) =>
      rank(day.date, scored).map((row) => ({ date, rating, ...row })),
    );
  });
  markets.requireSomeFit(days, failures);
  return rows;
}

type RatedScore = ScoredIssuer & { rating: string };

/** Best rating first. Each issuer stands in the commonest rating of its bonds. */
function scoreByRating(
  request: BondFitRequest,
  report: Report,
): { rating: string; scored: ScoredIssuer[] }[] {
  const { market, argument } = request;
  const scoreOf = issuerScorer(request, estimateMarket(request, report));
  const scored: RatedScore[] = [];
  for (const [issuer, own] of groupBy(market.corporates, (bond) => bond.issuer)) {
    if (issuer === undefined) {
      for (const { label } of own) {
        report.warnOf("bond", "with no issuer, and so left out of the scores", label);
      }
      continue;
    }
    const isRated = own[0].rating !== undefined;
    const score = isRated ? scoreOf(issuer, own) : undefined;
    if (score) scored.push(score);
    else {
      report.warnOf("issuer", `not ranked, with no ${isRated ? "bond fitted" : "rating"}`, issuer);
    }
  }
  if (scored.length < 2) {
    const reason = `${argument} needs at least two rated issuers to rank. ${report.brief}`;
    throw new InputError(reason.trim(), { argument });
  }
  const byRating = groupBy(scored, ({ rating }) => rating);
  return distinct(market.ratings).map((rating) => ({ rating, scored: byRating.get(rating) ?? [] }));
}

/** The scorer gives undefined for an issuer that the fit left out, unless that was for distress. */
function issuerScorer(
  { market: { ratings }, options }: BondFitRequest,
  { fit, recovery }: MarketEstimate,
): (issuer: string, bonds: readonly MarketBond[]) => RatedScore | undefined {
  const effects = new Map(fit.model.issuers.map((issuer) => [issuer.name, issuer]));
  const issuersByRating = groupBy(fit.model.issuers, ({ rating }) => rating);
  return (issuer, bonds) => {
    const standingIn = (rating: string): Pick<RatedScore, "issuer" | "rating" | "own"> => ({
      issuer,
      rating,
      own: bonds.filter((bond) => bond.rating === rating),
    });
    const distressed = bonds.filter((bond) => isBelowRecovery(bond, recovery.estimate, options));
    const below = `${distressed.length} of its ${counted(bonds.length, "bond")} priced below recovery`;
    if (2 * distressed.length >= bonds.length) {
      const rating = ratings[commonest(bonds.map((bond) => ratings.indexOf(bond.rating ?? "")))];
      const notes = [`It comes first, with ${below}.`];
      return { ...standingIn(rating), count: bonds.length, score: DISTRESSED_SCORE, notes };
    }

    const fitted = effects.get(issuer);
    if (fitted === undefined) return undefined;
    const isAlone = issuersByRating.get(fitted.rating)?.length === 1;
    const notes = [
      distressed.length > 0 && `Its score is too low, since it leaves out ${below}.`,
      isAlone && "No other issuer has its rating, so its score says little.",
    ];
    return { ...standingIn(fitted.rating), count: fitted.count, score: fitted.effect, notes };
  };
}
