import {
  type OptionValues,
  choice,
  date,
  flag,
  list,
  numberOption,
  text,
  withDefault,
} from "../../engine/options";
import { READING_OPTIONS } from "../../engine/table-options";
import { LINK_NAMES } from "../../models/hybrid/links";
import type { Quantity } from "../../tables/quantities";

const period = (help: string): ReturnType<typeof date> => ({ ...date(help), expects: "a period" });

/** Five years of months. */
export const HORIZON: Quantity = { atLeast: 1, atMost: 60, isWhole: true };

export const PD_FIT_OPTIONS = {
  outcome: withDefault(
    text("The column that is 1 if the firm defaults in the next period."),
    "default",
  ),
  features: list(
    "The columns to use. By default, every numeric one that has no other part. Every macro " +
      "series is used too, unless this names some of them.",
  ),
  link: choice([...LINK_NAMES], "F in PD = F(score): logistic or normal."),
  neglog: list("Features to replace by sign(x)·ln(1 + |x|), or all."),
  categories: list("Columns of classes, such as industry. The first class in order is the base."),
  lags: list("Macro series and their lags in macro rows, such as spread:3."),
  periodEffects: flag(false, "Whether each period has its own intercept."),
  effects: choice(
    ["none", "fixed", "random"],
    "An intercept for each group: estimated, or normal and integrated out.",
  ),
  group: withDefault(text("The column whose classes have the effects."), "firm"),
  quadrature: withDefault(
    numberOption(
      { atLeast: 1, atMost: 100, isWhole: true },
      "Gauss–Hermite points for a random effect; 1 is Laplace's approximation.",
    ),
    15,
  ),
  penalty: choice(["none", "firth"], "firth keeps coefficients finite under separation."),
  cluster: text("A column within whose classes rows may be correlated, for sandwich errors."),
  select: choice(["none", "bic"], "bic chooses among the features stepwise."),
  smooth: list("Features to replace by a penalised spline in their quantile, or all."),
  growth: list("Macro series to replace by their change on the year, as a fraction."),
  trainTo: period("The last period to fit."),
  testFrom: period("The first period to hold out of the fit, and to test it on."),
  horizons: withDefault(
    numberOption(
      HORIZON,
      "How many periods ahead to fit, for PD_CURVE. Above 1, the panel needs firm and period columns.",
    ),
    1,
  ),
  weight: text(
    "The column of sampling weights, such as 10 for survivors of which one in ten was kept, or " +
      "none. By default, a column headed weight.",
  ),
  exclude: list("Columns or macro series to leave out of the features."),
  missing: list("Codes that stand for a missing value, such as -9999. A row with one is left out."),
  ...READING_OPTIONS,
};

export type PdFitOptions = OptionValues<typeof PD_FIT_OPTIONS>;
