import { checkDeadline } from "../../base/deadline";
import { readAt } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { GivenModel } from "../../engine/model-arguments";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { dayOfIsoDate, isoDate } from "../../market/dates";
import { GOVERNMENT } from "../../market/ratings";
import { type Assumptions, assumptionsOf } from "../../pricing/assumptions";
import type { WhatIf } from "../../pricing/valuation";
import { SETTLEMENT_SPAN_DAYS } from "../../tables/bonds/bond-dates";
import { BondTable } from "../../tables/bonds/bond-table";
import type { Grid } from "../../tables/grid";
import { agencyRating } from "../../tables/ratings";
import type { ReadingOptions } from "../../tables/table";
import { rowForEachBond } from "../bonds/bond-list";
import { downgradeValuer } from "../downgrade/readings";
import { hazardValuer } from "../hazard/readings";
import { chargeForBonds } from "./cost";
import { readFittedModel } from "./fitted-model";

interface PriceValues {
  model: GivenModel;
  bonds: Grid;
  options: ReadingOptions & WhatIf & Assumptions & { rating?: string };
  ratings?: Grid;
  schedules?: Grid;
}

export function bondPrices(
  { model: given, bonds: grid, options: settings, ratings, schedules }: PriceValues,
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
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
  const bonds = new BondTable(grid, settings, report, {
    defaults: defaults ?? {},
    ratings,
    schedules,
  });
  chargeForBonds(bonds, budget);
  const value = valuer.forTable(bonds);

  return rowForEachBond(bonds, (bond) => {
    checkDeadline();
    const ownRating = bonds.ratingText(bond);
    const isGovernment = agencyRating(ownRating ?? "") === GOVERNMENT;
    const { valuation, notes } = isGovernment
      ? value(bond, GOVERNMENT, { ...assumptionsOf(settings), rateShift: settings.rateShift })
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
}
