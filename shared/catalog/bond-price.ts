import { rowForEachBond } from "../analyses/bonds/bond-list";
import { RATINGS_ARGUMENT } from "../analyses/bonds/ratings-argument";
import { readFittedModel } from "../analyses/curves/fitted-model";
import { downgradeValuer } from "../analyses/downgrade/readings";
import { hazardValuer } from "../analyses/hazard/readings";
import { checkDeadline } from "../base/deadline";
import { readAt } from "../base/input-error";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { model } from "../engine/model-arguments";
import { numberOption, options, text } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { dayOfIsoDate, isoDate } from "../market/dates";
import { GOVERNMENT } from "../market/ratings";
import { SETTLEMENT_SPAN_DAYS } from "../tables/bonds/bond-dates";
import { BondTable } from "../tables/bonds/bond-table";
import { RATE, RECOVERY } from "../tables/quantities";
import { agencyRating } from "../tables/ratings";
import { sampleHazardModel } from "./hazard-fit";
import { SAMPLE_BONDS } from "./samples/bonds";

/** Of a semiannual bond with ten to fifteen years to run. */
const SECONDS_PER_BOND = 1e-4;

const WHAT_IF_OPTIONS = {
  rateShift: numberOption(RATE, 'Added to every forward rate: 0.01, or "100bp", for one point.'),
  hazardShift: numberOption(RATE, "Added to every corporate's hazard, which stays at or above 0."),
  recovery: numberOption(
    RECOVERY,
    "Replaces the model's recovery, with the hazard left as fitted.",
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
      { ...WHAT_IF_OPTIONS, ...READING_OPTIONS, ...OUTPUT_OPTIONS },
      "rateShift=25bp; rating=BBB",
    ),
    ratings: RATINGS_ARGUMENT,
  },
  result: rows("A row for each bond. Prices are per 100 of face.", {
    id: "The bond's id, or its row.",
    modelPrice: "Clean.",
    price: "The market's, as given.",
    cheapness: "modelPrice − price. Positive is cheap.",
    cheapnessBp: "Market yield less model yield, in basis points. Positive is cheap.",
    recovery: "The share of face recovered on default.",
    zSpread:
      "The continuous spread over the rates, as a fraction, at the price or else modelPrice.",
    dv01: "The price lost when rates rise one basis point. Positive for a holder.",
    cs01: "The price lost when the Z-spread rises one basis point. Positive for a holder.",
    jumpToDefault: "The price lost on default today: the dirty price less 100 × recovery.",
  }),
  example: {
    formula: "=BOND_PRICE(H1#, A1:G25)",
    arguments: () => ({ model: sampleHazardModel(), bonds: SAMPLE_BONDS }),
  },
  run({ model: given, bonds: grid, options: settings, ratings }, report) {
    const { kind, parameters } = readFittedModel(given, [], report);
    const valuer =
      kind === "downgrade" ? downgradeValuer(parameters, report) : hazardValuer(parameters);
    const { rating } = settings;
    if (rating !== undefined) readAt({ argument: "options" }, () => valuer.requireRating(rating));
    const { conventions } = valuer;
    const defaults = conventions && {
      ...conventions,
      settlement: dayOfIsoDate(conventions.settlement),
    };
    const bonds = new BondTable(grid, settings, report, { defaults: defaults ?? {}, ratings });
    report.budget.spend(bonds.rows.length * SECONDS_PER_BOND, "Price fewer bonds at a time.");
    const value = valuer.forTable(bonds);

    return rowForEachBond(bonds, (bond) => {
      checkDeadline();
      const ownRating = bonds.ratingText(bond);
      const isGovernment = agencyRating(ownRating ?? "") === GOVERNMENT;
      const { valuation, notes } = isGovernment
        ? value(bond, GOVERNMENT, { rateShift: settings.rateShift })
        : value(bond, rating ?? ownRating, settings);
      const { terms } = bond.schedule;
      if (defaults && Math.abs(terms.settlement - defaults.settlement) > SETTLEMENT_SPAN_DAYS) {
        const trouble = `settling far from the model's ${isoDate(defaults.settlement)}, priced on its curves`;
        report.warnOf("bond", trouble, bond.label);
      }
      if (bond.price === undefined) notes.unshift("It has no price.");
      // A government bond is taken never to default, so what it would lose then has no value.
      const onDefault = isGovernment && { recovery: null, jumpToDefault: null };
      if (onDefault) notes.push("A government bond is taken as free of default.");
      bond.notes.push(...notes);
      return { price: bond.price, ...valuation, ...onDefault };
    });
  },
});
