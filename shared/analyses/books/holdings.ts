import { nameKey, show } from "../../base/cells";
import { distinct, groupBy } from "../../base/collections";
import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted, someOf } from "../../base/wording";
import { table } from "../../engine/arguments";
import {
  type GivenModel,
  model,
  parametersOf,
  warnOfFitWarnings,
} from "../../engine/model-arguments";
import type { WorkBudget } from "../../engine/work-budget";
import { quoteDayOf } from "../../models/hazard/model";
import { Spline } from "../../numerics/spline";
import { assumptionsOf } from "../../pricing/assumptions";
import { BookTable } from "../../tables/books/book-table";
import type { Grid } from "../../tables/grid";
import { agencyRating } from "../../tables/ratings";
import { Credits } from "../hazard/credits";
import { HAZARD_MODEL } from "../hazard/saved-hazard";
import { bondHoldings } from "./bond-holdings";
import { BookCredits } from "./book-credits";
import { cdsHoldings } from "./cds-holdings";
import { chargeForSwaps } from "./cost";
import type { BookContext, BookOptions, Holding, ListedHolding } from "./holding";

export const BOOK_ARGUMENTS = {
  model: model(
    "The whole result of HAZARD_FIT, such as H1#. It gives the day, the rates and the curves.",
  ),
  positions: table(
    "Bonds and CDS, with a header: notional (negative or with a side if short), coupon, maturity, " +
      "and issuer or rating. A bond may have a price. A row whose type is CDS may have a spread or an upfront.",
    ["bonds", "unpriced bonds", "cds"],
  ),
};

export interface BookValues {
  model: GivenModel;
  positions: Grid;
  options: BookOptions;
  schedules?: Grid;
}

/**
 * Every position of a book, in the table's order, valued or with the reason that it is not.
 *
 * @param valuations How many times each will be repriced, for the budget.
 * @throws InputError if none can be valued.
 */
export function readHoldings(
  given: BookValues,
  valuations: number,
  report: Report,
  budget: WorkBudget,
): Holding[] {
  const context = contextOf(given, report);
  const { bonds, swaps, swapCount, table: book } = context.book;
  chargeForSwaps(swapCount, valuations, budget);
  const { schedules } = given;
  const listed = [
    ...(bonds ? bondHoldings({ grid: bonds, schedules, budget, valuations }, context) : []),
    ...(swaps ? cdsHoldings(swaps, context) : []),
  ].sort((a, b) => a.row.number - b.row.number);
  shareIssuersNames(listed);

  const holdings = ofOneCurrency(listed, given).map(({ value, ...names }): Holding => {
    checkDeadline();
    const valued = book.tryRow(names.row, () => value(names));
    const rating =
      names.rating ?? (valued instanceof InputError ? undefined : valued.credit.rating);
    return { ...names, rating: rating && (agencyRating(rating) ?? rating), valued };
  });
  const failed = holdings.flatMap(({ id, valued }) =>
    valued instanceof InputError ? { id, valued } : [],
  );
  if (failed.length === holdings.length) {
    const { argument } = given.positions;
    throw failed.at(0)?.valued ?? new InputError(`${argument} has no bond or CDS.`, { argument });
  }
  for (const { valued } of failed) report.fail(valued);
  if (failed.length > 0) {
    const reasons = failed.map(({ id, valued }) => `${id}: ${valued.reason}`);
    report.warn(
      `The totals are incomplete, since ${counted(failed.length, "position")} could not be valued. ` +
        someOf(reasons, 3, " "),
      "urgent",
    );
  }
  return holdings;
}

function contextOf({ model: given, positions, options }: BookValues, report: Report): BookContext {
  const parameters = parametersOf(given, HAZARD_MODEL);
  warnOfFitWarnings(given, report);
  return {
    book: new BookTable(positions, options, report),
    model: parameters,
    day: quoteDayOf(parameters),
    rates: Spline.from(parameters.rates.forward),
    credits: new BookCredits(new Credits(parameters)),
    options,
    assumptions: assumptionsOf(parameters.assumptions, options),
    report,
  };
}

/** A hedge must move with its bonds, so an issuer's rows lend one another a rating and an industry. */
function shareIssuersNames(holdings: readonly ListedHolding[]): void {
  for (const [key, own] of groupBy(holdings, ({ issuer }) => nameKey(issuer ?? ""))) {
    if (key === "") continue;
    const rating = own.find((holding) => holding.rating)?.rating;
    const industry = own.find((holding) => holding.industry)?.industry;
    for (const holding of own) {
      holding.issuer = own[0].issuer;
      holding.rating ??= rating;
      holding.industry ??= industry;
    }
  }
}

/** Money in different currencies cannot be added. */
function ofOneCurrency(
  holdings: ListedHolding[],
  { positions, options }: BookValues,
): ListedHolding[] {
  const { argument } = positions;
  const wanted = options.currency?.toUpperCase();
  const currencies = distinct(holdings.flatMap(({ currency }) => currency ?? []));
  if (wanted === undefined) {
    if (currencies.length <= 1) return holdings;
    throw new InputError(
      `${argument} mixes currencies (${someOf(currencies, 5)}), which cannot be added. Pick the ` +
        `model's currency with the option, such as "currency=${currencies[0]}".`,
      { argument, column: "currency" },
    );
  }
  const kept = holdings.filter(({ currency = wanted }) => currency === wanted);
  if (kept.length > 0) return kept;
  const reason = `${argument} has no positions in ${show(wanted)}. It has ${someOf(currencies, 8)}.`;
  throw new InputError(reason, { argument: "options" });
}
