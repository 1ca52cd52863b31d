import { checkDeadline } from "../../base/deadline";
import { InputError, asInputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { shareOfWork } from "../../engine/division";
import { type Job, WorkBudget } from "../../engine/work-budget";
import { isoDate } from "../../market/dates";
import type { BondTable } from "../../tables/bonds/bond-table";
import { type QuoteDay, pickDays, splitIntoDays } from "../../tables/bonds/quote-days";
import { isCdsTable } from "../../tables/cds/cds-quotes";
import { nothingToFit } from "../bonds/bond-market";
import { secondsToFitDay } from "../hazard/cost";
import { bondFitRequest, bondTableOf } from "../hazard/fit";
import { type FitOptions, fitOptionsWith } from "../hazard/fit-options";
import type { BondFitRequest } from "../hazard/method";
import type { MarketValues } from "./market-values";

/** A bond list of one day or many, each of which is fitted on its own. */
export class DailyMarkets {
  readonly table: BondTable;
  /** Every day of the table, oldest first, even where the quoteDate option picks one. */
  readonly days: QuoteDay[];
  private readonly picked: QuoteDay[];
  /** Without quoteDate, since the other days are read too. */
  private readonly options: FitOptions;

  constructor(
    private readonly given: MarketValues,
    private readonly report: Report,
  ) {
    const { bonds: source } = given;
    const { argument } = source;
    this.options = fitOptionsWith({ ...given.options, quoteDate: undefined });
    if (isCdsTable(source, this.options)) {
      throw new InputError(
        `${argument} holds CDS quotes, and must be a bond list. For one day of CDS quotes, use ` +
          "HAZARD_CURVE with the quoteDate option.",
        { argument },
      );
    }
    this.table = bondTableOf({ ...given, source, options: this.options }, report);
    this.days = splitIntoDays(this.table);
    if (this.days.length === 0) throw nothingToFit(argument, "bond", report);
    this.picked = pickDays(this.days, this.table, given.options);
  }

  /**
   * The days that this call is to fit. Whatever concerns the whole table must be reported before.
   *
   * @param readingSeconds What it takes to read one day's fit.
   */
  share(job: Job, readingSeconds = 0): readonly QuoteDay[] {
    const { table, options } = this;
    const work = {
      units: this.picked,
      secondsOf: ({ rows }: QuoteDay) =>
        readingSeconds + secondsToFitDay(rows.length, table, options),
      tableRows: table.table.rows.length,
      advice: "Send fewer days, or fewer bonds for each day.",
    };
    return shareOfWork(work, this.report, job);
  }

  /** What `fit` makes of one day, or the reason that it makes nothing. One day alone must not fail. */
  fitDay<Fit>(day: QuoteDay, fit: (request: BondFitRequest) => Fit): Fit | InputError {
    const { table, options, report } = this;
    checkDeadline();
    table.rows = day.rows;
    try {
      // The day's share of the request's budget is spent already.
      const inputs = { rates: this.given.rates, options, budget: new WorkBudget() };
      return fit({ ...bondFitRequest(table, inputs, report), hasPool: false });
    } catch (caught) {
      const error = asInputError(caught);
      const isOnlyDay = this.picked.length === 1 && day === this.picked[0];
      if (isOnlyDay || error.code === "ambiguous") throw error;
      return new InputError(`On ${isoDate(day.date)}, ${error.reason}`, error.place, error.code);
    }
  }

  /** A call whose every day fails is refused as a whole. */
  requireSomeFit(days: readonly QuoteDay[], failures: readonly InputError[]): void {
    if (days.length === this.picked.length && failures.length === days.length) throw failures[0];
  }
}
