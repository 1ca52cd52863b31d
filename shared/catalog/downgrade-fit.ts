import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { fitDowngrades } from "../analyses/downgrade/fit";
import { DOWNGRADE_OPTIONS } from "../analyses/downgrade/fit-options";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { savedModel } from "../engine/results";
import { downgradeMarket } from "./samples/downgrade-market";

export const DOWNGRADE_FIT = declare({
  name: "DOWNGRADE_FIT",
  summary:
    "Fits Tsuda's model to one day's bond prices: a discount function, and a default curve for " +
    "each rating and industry. HAZARD_CURVE, RATE_CURVE, BOND_PRICE, COEFFICIENTS and FIT_STATS " +
    "read it.",
  arguments: {
    bonds: table(
      "A table with its header: coupon (percent), maturity, price (clean), settlement, rating " +
        "(GOV for government bonds), and optionally id, issuer, industry, frequency, dayCount, " +
        "accrued.",
      ["bonds"],
    ),
    options: options(DOWNGRADE_OPTIONS, "recovery=0.4; degree=aic"),
    ratings: RATINGS_ARGUMENT,
    schedules: SCHEDULES_ARGUMENT,
  },
  result: savedModel(
    "The fitted model. It holds none of your quotes, and you may paste it as values or save " +
      "it. The example's bonds are made up.",
  ),
  example: { formula: "=DOWNGRADE_FIT(A1:I57)", arguments: () => ({ bonds: downgradeMarket(1) }) },
  run: fitDowngrades,
});
