import { BOND_DETAILS } from "../analyses/bonds/bond-details";
import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { ASSUMPTION_OPTIONS, SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { bondPrices } from "../analyses/curves/bond-prices";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { model } from "../engine/model-arguments";
import { numberOption, options, text } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { RECOVERY, SHIFT } from "../tables/quantities";
import { sampleHazardModel } from "./hazard-fit";
import { SAMPLE_BONDS } from "./samples/bonds";

const WHAT_IF_OPTIONS = {
  rateShift: numberOption(
    SHIFT,
    'A parallel shift in rates. Write 0.01 or "100bp" for one percentage point.',
  ),
  hazardShift: numberOption(
    SHIFT,
    "A parallel shift in every corporate's hazard rate. The hazard rate never goes below zero.",
  ),
  recovery: numberOption(
    RECOVERY,
    "Replaces the model's recovery on senior unsecured bonds, with the hazard left as fitted.",
  ),
  rating: text("Prices every corporate as if it had this rating. An issuer keeps its own factor."),
};

export const BOND_PRICE = declare({
  name: "BOND_PRICE",
  summary:
    "Prices bonds on a fitted model, whether or not they were in the fit, and gives their " +
    "DV01, CS01 and jump to default. Options show the effect of a change in rates, hazard, " +
    "recovery or rating.",
  arguments: {
    model: model("The whole result of HAZARD_FIT or DOWNGRADE_FIT, such as H1#."),
    bonds: table(
      "A table with its header: coupon (percent), maturity, and rating or issuer. It may add " +
        "id, price (clean), and the model's ratios or industry. Settlement, frequency and " +
        "dayCount default to those of the fit.",
      ["bonds"],
      ["unpriced bonds"],
    ),
    options: options(
      { ...WHAT_IF_OPTIONS, ...ASSUMPTION_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS },
      "rateShift=25bp; rating=BBB",
    ),
    ratings: RATINGS_ARGUMENT,
    schedules: SCHEDULES_ARGUMENT,
  },
  result: rows(
    "A row for each bond. Prices are per 100 of face.",
    {
      id: "The bond's id, or its row number if it has none.",
      modelPrice: "The clean price on the model's curves.",
      price: "The market price, as you gave it.",
      cheapness:
        "modelPrice − price. Positive is cheap against the issuer's own curve, which this bond helped to fit. RICH_CHEAP also compares it with its rating.",
      cheapnessBp: "The cheapness in basis points of yield to worst.",
      recovery: "The share of face recovered on default, by the bond's seniority.",
      zSpread:
        "The Z-spread as a fraction, continuously compounded. It is at the market price, or at " +
        "modelPrice if there is none.",
      dv01: "The fall in price when rates rise one basis point.",
      cs01:
        "The fall in price when the OAS rises one basis point. For a bond with no calls, the OAS " +
        "is the Z-spread.",
      jumpToDefault:
        "The fall in price on default today, which is the dirty price less 100 × recovery.",
    },
    BOND_DETAILS,
  ),
  example: {
    formula: "=BOND_PRICE(H1#, A1:G25)",
    arguments: () => ({ model: sampleHazardModel(), bonds: SAMPLE_BONDS }),
  },
  run: bondPrices,
});
