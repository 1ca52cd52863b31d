import { RECOVERY } from "../../tables/quantities";
import { type OptionValues, flag, list, numberOr, withDefault } from "../options";
import { READING_OPTIONS } from "../table-options";

export const DEFAULT_RECOVERY = 0.4;

const BASIS_SIZE = { atLeast: 1, atMost: 30, isWhole: true };

export const RATE_FIT_OPTIONS = {
  rateBasis: numberOr(
    BASIS_SIZE,
    [],
    "How many spline functions make the forward curve. By default it grows with the bonds.",
  ),
  smoothing: withDefault(
    numberOr(
      { atLeast: 0, atMost: 1e12 },
      ["auto"],
      "λ of every curve's roughness penalty. By default each is estimated.",
    ),
    "auto",
  ),
};

export const FIT_OPTIONS = {
  recovery: numberOr(
    RECOVERY,
    [],
    `The share of face recovered on default. Default ${DEFAULT_RECOVERY}.`,
  ),
  ratios: list("Columns of financial ratios that scale an issuer's hazard."),
  sectors: list("The ratings, best first, where they are not on an agency's scale."),
  issuerEffects: flag(
    true,
    "Whether each issuer's hazard may differ from its rating's by a factor.",
  ),
  hazardBasis: numberOr(
    BASIS_SIZE,
    [],
    "How many spline functions make each hazard curve. By default it grows with the maturities.",
  ),
  ...RATE_FIT_OPTIONS,
};

export type RateFitOptions = OptionValues<typeof RATE_FIT_OPTIONS & typeof READING_OPTIONS>;
export type FitOptions = OptionValues<typeof FIT_OPTIONS & typeof READING_OPTIONS>;
