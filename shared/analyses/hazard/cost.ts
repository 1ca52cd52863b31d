import { distinct } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { WorkBudget } from "../../engine/work-budget";
import { HAZARD_BASIS_SIZES, RATE_BASIS_SIZES } from "../../models/hazard/bases";
import { PAPER_SIZES } from "../../models/hazard/paper-fit";
import { sum } from "../../numerics/statistics";
import type { BondTable } from "../../tables/bonds/bond-table";
import type { CdsIssuer } from "../../tables/cds/cds-quotes";
import type { MarketBond } from "../bonds/bond-market";
import type { FitOptions, RateContext } from "./fit-options";
import type { BondFitRequest } from "./method";

interface FitSize {
  bonds: readonly MarketBond[];
  /** How many coefficients each bond's price depends on. */
  slopes: number;
  /** How many are solved for together. */
  parameters: number;
  /** How many times over: for basis sizes that are tried, or steps towards an implied recovery. */
  fits: number;
}

const ROUNDS = 60;
const NODES_PER_BOND = 40;
/** Counting the work of deciding the call, which is done in a few of the rounds. */
const NODES_PER_CALL = 10;
const SECONDS_PER_SLOPE = 3e-9;

const USUAL_RECOVERY_STEPS = 6;
const LARGEST_USUAL_BASIS = 8;

/** To solve for one quote, for each quarter of its tenor and each quote before it. */
const SECONDS_PER_PIECE = 8e-6;

/** Charges a fit to the request's budget: each round prices every bond, and inverts one matrix. */
function chargeForFit({ bonds, slopes, parameters, fits }: FitSize, budget: WorkBudget): void {
  const times = sum(
    bonds.map(
      ({ schedule }) =>
        schedule.amounts.length + NODES_PER_BOND + NODES_PER_CALL * (schedule.calls?.length ?? 0),
    ),
  );
  const operations = times * slopes + bonds.length * slopes ** 2 + parameters ** 3;
  budget.spend(
    fits * ROUNDS * operations * SECONDS_PER_SLOPE,
    "Fit fewer bonds, sectors or ratios, or fix the recovery and the basis sizes.",
  );
}

export function chargeForMarketFit({ market, options, budget }: BondFitRequest): void {
  const { hazardBasis, recovery, ratios = [] } = options;
  const size = typeof hazardBasis === "number" ? hazardBasis : LARGEST_USUAL_BASIS;
  const ratingCount = distinct(market.corporates.map(({ rating }) => rating)).length;
  const sizesTried = hazardBasis === "bic" ? HAZARD_BASIS_SIZES.length : 1;
  chargeForFit(
    {
      bonds: market.corporates,
      slopes: size + ratios.length,
      parameters: ratingCount * size + ratios.length,
      fits: sizesTried + (recovery === "implied" ? USUAL_RECOVERY_STEPS : 0),
    },
    budget,
  );
}

const SECONDS_PER_FIT = 0.01;
const SECONDS_PER_FITTED_BULLET = 2e-4;
const SECONDS_PER_FITTED_CALLABLE = 6e-4;

/** For one day of a history, before its bonds are read. */
export function secondsToFitDay(
  rows: number,
  { mayHaveCalls }: BondTable,
  options: FitOptions,
): number {
  const perBond = mayHaveCalls ? SECONDS_PER_FITTED_CALLABLE : SECONDS_PER_FITTED_BULLET;
  const isSearch = options.method === "paper" || options.recovery === "implied";
  const fits =
    (options.hazardBasis === "bic" ? HAZARD_BASIS_SIZES.length : 1) +
    (isSearch ? USUAL_RECOVERY_STEPS : 0);
  return fits * (SECONDS_PER_FIT + rows * perBond);
}

export function chargeForPaperFit(
  { market, options, budget }: BondFitRequest,
  sectorCount: number,
): void {
  const { rateBasis, hazardBasis, ratios = [] } = options;
  const rates = typeof rateBasis === "number" ? rateBasis : PAPER_SIZES.rates;
  const hazard = typeof hazardBasis === "number" ? hazardBasis : PAPER_SIZES.hazard;
  const shared = rates + 2 * ratios.length + 5;
  const rateFits = rateBasis === "bic" ? RATE_BASIS_SIZES.length : 0;
  const hazardFits = hazardBasis === "bic" ? HAZARD_BASIS_SIZES.length : 0;
  chargeForFit(
    {
      bonds: [...market.corporates, ...market.governments],
      slopes: shared + hazard,
      parameters: shared + sectorCount * hazard,
      fits: Math.max(1, rateFits + hazardFits),
    },
    budget,
  );
}

export function chargeForGovernmentFit(
  bonds: readonly MarketBond[],
  { options: { rateBasis }, budget }: RateContext,
): void {
  const size = typeof rateBasis === "number" ? rateBasis : Math.max(...RATE_BASIS_SIZES);
  const fits = rateBasis === "bic" ? RATE_BASIS_SIZES.length : 1;
  chargeForFit({ bonds, slopes: size, parameters: size, fits }, budget);
}

export function chargeForQuotes(issuers: readonly CdsIssuer[], budget: WorkBudget): void {
  const pieces = issuers.flatMap(({ quotes }) =>
    quotes instanceof InputError ? [] : quotes.map(({ tenor }, before) => 4 * tenor + before + 1),
  );
  budget.spend(SECONDS_PER_PIECE * sum(pieces), "Send fewer issuers at a time.");
}
