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

const period = (help: string): ReturnType<typeof date> => ({ ...date(help), expects: "a period" });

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
  ...READING_OPTIONS,
};

export type PdFitOptions = OptionValues<typeof PD_FIT_OPTIONS>;
