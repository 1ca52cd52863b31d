import type { Option } from "../../engine/definition";
import {
  type OptionValues,
  choice,
  numberOption,
  numberOr,
  withDefault,
} from "../../engine/options";
import { READING_OPTIONS } from "../../engine/table-options";
import { MAX_DISCOUNT_DEGREE } from "../../models/downgrade/discount-fit";
import { MAX_CORRELATION } from "../../models/downgrade/model";
import { MAX_DEGREE } from "../../models/downgrade/rating-fit";
import type { Grid } from "../../tables/grid";
import { type Quantity, RECOVERY, YEARS } from "../../tables/quantities";
import { INDUSTRY_SCHEMES } from "../bonds/industries";
import { SECTORS_OPTION } from "../bonds/ratings-argument";

const CORRELATION: Quantity = { atLeast: 0, atMost: MAX_CORRELATION, percentPast: 1 };
const COUNT: Quantity = { atLeast: 1, isWhole: true };

function searched(quantity: Quantity, help: string): Option<number | "auto"> {
  return withDefault(numberOr(quantity, ["auto"], help), "auto");
}

function degree(usual: number, most: number, help: string): Option<number | "aic"> {
  return withDefault(numberOr({ ...COUNT, atMost: most }, ["aic"], help), usual);
}

/** Those that mean nothing to the market method of ranking. */
export const PAPER_OPTIONS = {
  rhoA: searched(CORRELATION, "The correlation of losses between a rating's bonds."),
  rhoB: searched(CORRELATION, "The correlation of discounting errors between bonds."),
  alpha: searched(
    { atLeast: 0.01, atMost: 10 },
    "The time scale of the discount function. auto picks the smallest of 0.1, 0.2 … 1 that " +
      "keeps the function at or below 1, or else the one that fits best.",
  ),
  degree: degree(
    2,
    MAX_DEGREE,
    "The degree of the polynomial in time for each default probability.",
  ),
  discountDegree: degree(
    3,
    MAX_DISCOUNT_DEGREE,
    "The degree of the polynomial for the discount function.",
  ),
  maxYears: withDefault(
    numberOption(YEARS, "Bonds with this many years to run, or more, are left out."),
    10,
  ),
  minIndustryBonds: withDefault(
    numberOption(COUNT, "The fewest bonds that an industry needs in a rating to be fitted there."),
    6,
  ),
  minIssuerBonds: withDefault(
    numberOption(
      COUNT,
      "The fewest bonds that an issuer needs in a rating to be ranked by the paper method.",
    ),
    3,
  ),
  cap: withDefault(
    numberOption(
      { above: 0, atMost: 1, percentPast: 1 },
      "The highest default probability allowed within maxYears.",
    ),
    0.3,
  ),
  industries: choice(
    [...INDUSTRY_SCHEMES],
    "How bonds are grouped by industry. column uses the industry column as it is. tse maps " +
      "the Tokyo exchange's sectors to the paper's 14. none puts all bonds in one industry, as " +
      "happens if there is no such column.",
  ),
};

/** The same for all three functions, so that one range of options serves them. */
export const DOWNGRADE_OPTIONS = {
  recovery: searched(
    RECOVERY,
    "The share of face recovered on default. auto picks, for each rating, the best fit among " +
      "0, 0.1 … 0.9 that stays under the cap. Under the market method, auto is 0.4.",
  ),
  ...PAPER_OPTIONS,
  sectors: SECTORS_OPTION,
  ...READING_OPTIONS,
};

export type DowngradeOptions = OptionValues<typeof DOWNGRADE_OPTIONS>;

export interface DowngradeValues {
  bonds: Grid;
  options: DowngradeOptions;
  ratings?: Grid;
  schedules?: Grid;
}
