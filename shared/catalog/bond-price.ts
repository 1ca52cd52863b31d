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
  rateShift: numberOption(SHIFT, 'Added to every forward rate: 0.01, or "100bp", for one point.'),
  hazardShift: numberOption(SHIFT, "Added to every corporate's hazard, which stays at or above 0."),
  recovery: numberOption(
    RECOVERY,
    "Replaces the model's recovery on senior unsecured bonds, with the hazard left as fitted.",
  ),
  rating: text("Prices every corporate as if it had this rating. An issuer keeps its own effect."),
};

export const BOND_PRICE = declare({
  name: "BOND_PRICE",
  summary:
    "Prices bonds on a fitted model, whether or not they were in the fit: what is rich or cheap, " +
    "and what is at risk if rates, hazard, recovery or the rating change.",
  arguments: {
    model: model("The whole result of HAZARD_FIT or DOWNGRADE_FIT, such as H1#."),
    bonds: table(
      "A table with its header: coupon (percent), maturity, and rating or issuer; optionally id, " +
        "price (clean), the model's ratios or industry, and settlement, frequency and dayCount " +
        "if not the fit's.",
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
      id: "The bond's id, or its row.",
      modelPrice: "Clean.",
      price: "The market's, as given.",
      cheapness: "modelPrice − price. Positive is cheap against the issuer's own curve, which this bond helped to fit. RICH_CHEAP also compares it with its rating.",
      cheapnessBp: "The same as a yield to worst, in basis points.",
      recovery: "The share of face recovered on default, by the bond's seniority.",
      zSpread:
        "The continuous spread over the rates, as a fraction, at the price or else modelPrice.",
      dv01: "The price lost when rates rise one basis point. Positive for a holder.",
      cs01: "The price lost when the OAS, which for a bullet is the Z-spread, rises one basis point. Positive for a holder.",
      jumpToDefault: "The price lost on default today: the dirty price less 100 × recovery.",
    },
    BOND_DETAILS,
  ),
  example: {
    formula: "=BOND_PRICE(H1#, A1:G25)",
    arguments: () => ({ model: sampleHazardModel(), bonds: SAMPLE_BONDS }),
  },
  run: bondPrices,
});
