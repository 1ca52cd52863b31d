import { ALPHAS, MAX_DISCOUNT_DEGREE } from "../../models/downgrade/discount-fit";
import { MAX_DEGREE, RECOVERIES } from "../../models/downgrade/rating-fit";
import { sum } from "../../numerics/statistics";
import type { MarketBond } from "../bonds/bond-market";
import type { CrossSection, RatingGroup } from "./cross-section";
import type { DowngradeOptions } from "./fit-options";

export const COST_ADVICE = "Send fewer days or bonds, or fix recovery, rhoA and the degrees.";

const SECONDS_PER_PRODUCT = 1e-9;
const SECONDS_PER_PAYMENT = 1e-7;

/** Rounds of least squares in a search for ρb, in one for ρa, and in settling at a given ρa. */
const RHO_B_ROUNDS = 20;
const RHO_A_ROUNDS = 8;
const SETTLING_ROUNDS = 4;

/** The fit that is chosen is then settled to nine decimals. */
const FINAL_ROUNDS = 8;

/** Reading a bond for its fit, and pricing, ranking and writing it afterwards. */
const SECONDS_PER_BOND = 6e-5;

export function discountSeconds({ governments }: CrossSection, options: DowngradeOptions): number {
  // Every α is tried only where D passes 1, as a price above the promised payments foretells.
  const hasNegativeYield = governments.some(
    ({ dirtyPrice, schedule }) => dirtyPrice > sum(schedule.amounts),
  );
  const alphas = options.alpha === "auto" && hasNegativeYield ? ALPHAS.length : 1;
  const degrees = options.discountDegree === "aic" ? MAX_DISCOUNT_DEGREE : 1;
  const rounds = options.rhoB === "auto" ? RHO_B_ROUNDS : 1;
  return alphas * degrees * rounds * roundSeconds(governments, MAX_DISCOUNT_DEGREE);
}

export function ratingSeconds(group: RatingGroup, options: DowngradeOptions): number {
  if (group.refusal) return 0;
  const { industries } = group;
  const { degree } = options;
  const recoveries = options.recovery === "auto" ? RECOVERIES.length : 1;
  const rounds = options.rhoA === "auto" ? RHO_A_ROUNDS : SETTLING_ROUNDS;
  const bonds = industries.flatMap((industry) => industry.bonds);
  const columns = industries.length * (degree === "aic" ? MAX_DEGREE : degree);
  const allRounds = (degree === "aic" ? MAX_DEGREE : 1) * recoveries * rounds + FINAL_ROUNDS;
  return allRounds * roundSeconds(bonds, columns) + bonds.length * SECONDS_PER_BOND;
}

/** A round builds the covariance, factorises it, and solves for the columns. */
function roundSeconds(bonds: readonly MarketBond[], columns: number): number {
  const count = bonds.length;
  const payments = sum(bonds.map(({ schedule }) => schedule.amounts.length));
  const products = 3 * count * payments + count ** 3 / 6 + count * columns * (count + columns);
  return products * SECONDS_PER_PRODUCT + payments * SECONDS_PER_PAYMENT;
}

export const READING_SECONDS_PER_ROW = 2e-5;
