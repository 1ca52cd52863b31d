import type { GivenModel } from "../../engine/model-arguments";
import {
  type OptionValues,
  choice,
  flag,
  list,
  numberOr,
  options,
  withDefault,
  withoutDefault,
} from "../../engine/options";
import { READING_OPTIONS } from "../../engine/table-options";
import type { WorkBudget } from "../../engine/work-budget";
import { USUAL_RECOVERY } from "../../models/hazard/market-fit";
import type { Grid } from "../../tables/grid";
import { RECOVERY } from "../../tables/quantities";
import type { ReadingOptions } from "../../tables/table";
import { SECTORS_OPTION } from "../bonds/ratings-argument";
import { ASSUMPTION_OPTIONS } from "../bonds/term-arguments";
import { CDS_MODEL_OPTIONS } from "./cds-options";

const BASIS_SIZE = { atLeast: 1, atMost: 30, isWhole: true };

export const RATE_FIT_OPTIONS = {
  rateBasis: numberOr(
    BASIS_SIZE,
    ["bic"],
    "The number of spline functions in the forward curve. By default it grows with the number " +
      "of bonds, or is 8 for the paper method.",
  ),
  smoothing: withDefault(
    numberOr(
      { atLeast: 0, atMost: 1e12 },
      ["auto"],
      "The weight λ of the penalty that keeps every curve smooth. By default it is estimated " +
        "for each curve.",
    ),
    "auto",
  ),
};

export const BOND_FIT_OPTIONS = {
  method: withoutDefault(
    choice(
      ["market", "paper"],
      "market, the default, works well on real prices. paper is Ando and Yamashita's joint fit " +
        "of hazard and recovery, and giving defaultRates also selects it.",
    ),
  ),
  recovery: numberOr(
    RECOVERY,
    ["implied"],
    `The share of face recovered on default. By default ${USUAL_RECOVERY}, or implied for the ` +
      "paper method.",
  ),
  ratios: list(
    "The columns of financial ratios that explain an issuer's hazard rate and, under the " +
      "paper method, its recovery.",
  ),
  sectors: SECTORS_OPTION,
  issuerEffects: withoutDefault(
    flag(
      true,
      "Whether each issuer's hazard rate may be a multiple of its rating's. This is on by " +
        "default, and the paper method does not have it.",
    ),
  ),
  hazardBasis: numberOr(
    BASIS_SIZE,
    ["bic"],
    "The number of spline functions in each hazard curve. By default it grows with the number " +
      "of maturities, or is 4 for the paper method.",
  ),
  ...RATE_FIT_OPTIONS,
  ...ASSUMPTION_OPTIONS,
};

export const FIT_OPTIONS = { ...BOND_FIT_OPTIONS, ...CDS_MODEL_OPTIONS };

const { ratios, sectors, hazardBasis } = FIT_OPTIONS;

/** Of a function that always fits by the `market` method, with a factor for each issuer. */
export const MARKET_FIT_OPTIONS = {
  recovery: numberOr(
    RECOVERY,
    ["implied"],
    `The share of face recovered on default. By default ${USUAL_RECOVERY}.`,
  ),
  ratios,
  sectors,
  hazardBasis,
  ...RATE_FIT_OPTIONS,
  ...ASSUMPTION_OPTIONS,
};

/** A fit's options at their defaults, but for those that are given. */
export function fitOptionsWith(given: Partial<FitOptions>): FitOptions {
  const usual = options({ ...FIT_OPTIONS, ...READING_OPTIONS }, "").read(null, "options");
  return { ...usual, ...given };
}

export type RateFitOptions = Partial<OptionValues<typeof RATE_FIT_OPTIONS>> & ReadingOptions;
export type FitOptions = OptionValues<typeof FIT_OPTIONS & typeof READING_OPTIONS>;

/** λ as the models take it: undefined to estimate it. */
export function smoothingOf({ smoothing }: RateFitOptions): number | undefined {
  return smoothing === "auto" ? undefined : smoothing;
}

export type GivenRates = number | Grid | GivenModel;

/** What it takes to make a risk-free curve, which may itself be a fit. */
export interface RateContext {
  options: RateFitOptions;
  budget: WorkBudget;
}
