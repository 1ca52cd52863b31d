import { checkDeadline } from "../../base/deadline";
import { InputError, asInputError, outOfRange } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { CompleteRow } from "../../engine/results";
import type { Day } from "../../market/dates";
import { type Estimator, estimatorOf } from "../../models/merton/estimators";
import { type History, type WindowSettings, followsAssetPath } from "../../models/merton/history";
import { defaultProbability, distanceToDefault, swampingTerms } from "../../models/merton/measures";
import { RollingReturns } from "../../models/merton/rolling-returns";
import { firmOn, warnOfHistory } from "../../tables/equity/history-warnings";
import { findPriceFaults } from "../../tables/equity/price-checks";
import type { Reading, Timeline, TradingDay } from "../../tables/equity/trading-days";
import { SWAMPED_BY } from "./firms";
import { PriceNotes } from "./price-notes";

export const SERIES_COLUMNS = {
  firm: "As first written in the table. Empty without a firm column.",
  date: "The window's last day, as 2030-06-20.",
  equityVol: "Annualised equity volatility over the window.",
  assetValue: "The market value of the assets, in the same currency and unit as equity.",
  assetVol: "Annualised asset volatility.",
  drift: "The assets' expected growth a year: the rate for two-equation, or else estimated.",
  distanceToDefault: "The distance to default, in standard deviations.",
  edp: "The probability of default by the horizon.",
};

export type SeriesRow = CompleteRow<typeof SERIES_COLUMNS>;

export interface SeriesSettings extends WindowSettings {
  step: number;
  forbearance: number;
}

interface Context {
  argument: string;
  settings: SeriesSettings;
  report: Report;
  dateOf: (day: Day) => string;
}

/** Reading the clock takes a tenth as long as the quickest methods' whole window. */
const WINDOWS_BETWEEN_CLOCKS = 64;

/** A million messages would take more memory than a million results. */
const MAX_ERRORS = 100_000;

/** One firm's rows of EDP_SERIES. */
export class FirmSeries {
  private readonly days: readonly TradingDay[];
  private readonly returns: RollingReturns;
  private readonly estimate: Estimator;
  private readonly notes: PriceNotes;
  /** At each day, the index of the latest so far that lacks a value. */
  private readonly lastIncomplete: Int32Array | undefined;
  private lastFailure: { cause: string; note: string } | undefined;

  constructor(
    private readonly firm: string,
    private readonly timeline: Timeline,
    private readonly context: Context,
  ) {
    const { days } = timeline;
    const { method, window, daysPerYear, balanceSheet } = context.settings;
    const history = historyOf(days);
    this.days = days;
    this.returns = new RollingReturns(history.price, window, daysPerYear);
    this.estimate = estimatorOf(history, this.returns, context.settings);
    const faults = findPriceFaults(history, daysPerYear);
    warnOfHistory(firm, timeline, faults, daysPerYear, context.report);
    this.notes = new PriceNotes(faults, window, (index) => context.dateOf(days[index].day));
    if (followsAssetPath(method) && balanceSheet === "actual") {
      const { equity, debt, rate } = history;
      this.lastIncomplete = latestWhere(days, (_, i) =>
        Number.isNaN(equity[i] + debt[i] + rate[i]),
      );
    }
  }

  /** The windows' results and the bad rows, in date order. */
  rows(): SeriesRow[] {
    const { days } = this;
    const { badRows } = this.timeline;
    const { window, step } = this.context.settings;
    const rows: SeriesRow[] = [];
    let nextBad = 0;
    const addBadRowsUpTo = (end: Day): void => {
      for (; nextBad < badRows.length && (badRows[nextBad].day ?? Infinity) <= end; nextBad++) {
        rows.push(this.failure(badRows[nextBad].error, badRows[nextBad].day));
      }
    };

    const isShort = days.length <= window;
    const first = isShort ? days.length : window + ((days.length - 1 - window) % step);
    for (let last = first, count = 0; last < days.length; last += step, count++) {
      if (count % WINDOWS_BETWEEN_CLOCKS === 0) checkDeadline();
      addBadRowsUpTo(days[last].day);
      rows.push(this.tryWindow(last));
    }
    addBadRowsUpTo(Infinity);
    // After the bad rows, which may be why it is short.
    if (isShort) rows.push(this.failure(this.tooShort()));
    return rows;
  }

  /** A run of windows that fail for one cause is one error, placed where it starts. */
  private tryWindow(last: number): SeriesRow {
    try {
      const result = this.window(last);
      this.lastFailure = undefined;
      return result;
    } catch (caught) {
      const { argument, dateOf } = this.context;
      const { row, day } = this.days[last];
      const error = asInputError(caught);
      if (this.lastFailure?.cause !== error.message) {
        this.lastFailure = { cause: error.message, note: this.fail(error.at({ argument, row })) };
      }
      return rowWithoutResult(this.firm, dateOf(day), this.lastFailure.note);
    }
  }

  private window(last: number): SeriesRow {
    const { settings, report, dateOf } = this.context;
    const { equity, debt, rate } = this.valuesOn(last);
    const { forbearance = settings.forbearance } = this.days[last];
    if (typeof forbearance !== "number") throw forbearance;
    const incomplete = this.lastIncomplete?.[last] ?? -1;
    if (incomplete >= last - settings.window) this.valuesOn(incomplete, NEEDED_ON_EVERY_DAY);
    const equityVol = this.returns.volatility(last);
    if (equityVol === 0) {
      throw new InputError(
        `the price is flat for a whole window of ${settings.window} returns, so it has no ` +
          "volatility. Check for stale prices, or lengthen window.",
      );
    }
    if (!Number.isFinite(equityVol)) throw outOfRange("the volatility");

    const firm = { equity, equityVol, debt, rate, horizon: settings.horizon };
    const assets = this.estimate(firm, last);
    const outlook = { forbearance, drift: assets.drift };
    const isRiskNeutral = forbearance === 1 && assets.drift === rate;
    const distance = isRiskNeutral ? assets.d2 : distanceToDefault(firm, assets, outlook);
    if (!Number.isFinite(assets.assetValue + assets.assetVol + distance)) {
      throw outOfRange("the result");
    }
    const date = dateOf(this.days[last].day);
    if (!isRiskNeutral) {
      for (const term of swampingTerms(firm, assets, outlook)) {
        report.warnOf("result", SWAMPED_BY[term], firmOn(this.firm, date));
      }
    }
    return {
      firm: this.firm,
      date,
      equityVol,
      assetValue: assets.assetValue,
      assetVol: assets.assetVol,
      drift: assets.drift,
      distanceToDefault: distance,
      edp: defaultProbability(distance),
      note: this.warningOf(last, date),
    };
  }

  /** @param why Ends the message for a value that was never given. */
  private valuesOn(index: number, why = ""): { equity: number; debt: number; rate: number } {
    const day = this.days[index];
    const { equity, debt, rate } = day;
    if (typeof equity === "number" && typeof debt === "number" && typeof rate === "number") {
      return { equity, debt, rate };
    }
    const name = typeof equity !== "number" ? "equity" : typeof debt !== "number" ? "debt" : "rate";
    if (day[name] instanceof InputError) throw day[name];
    if (name !== "equity") {
      throw new InputError(
        `${name} has no value yet, and is never carried back. Fill it in${why}.`,
      );
    }
    const place = { argument: this.context.argument, row: day.row };
    throw new InputError(`equity is blank or zero. Fill it in${why}.`, place);
  }

  private warningOf(last: number, date: string): string {
    const { settings, report } = this.context;
    const stillDays = this.returns.stillDays(last);
    const split = this.notes.ofSplit(last);
    if (split || stillDays <= settings.window / 2) return split || this.notes.ofStillPrices(last);
    report.warnOf("result", "from prices that are mostly stale", firmOn(this.firm, date));
    return `The price did not move on ${stillDays} of the window's ${settings.window} days.`;
  }

  private tooShort(): InputError {
    const { argument, settings } = this.context;
    return new InputError(
      `${this.firm || argument} is shorter than the window: it has ` +
        `${counted(this.days.length, "date")} with a price, and ${settings.window} returns need ` +
        `${settings.window + 1}. Add earlier dates, or lower the option window.`,
      { argument },
    );
  }

  private failure(error: InputError, day?: Day): SeriesRow {
    const date = day === undefined ? null : this.context.dateOf(day);
    return rowWithoutResult(this.firm, date, this.fail(error));
  }

  private fail(error: InputError): string {
    const { argument, report } = this.context;
    if (report.errors.length < MAX_ERRORS) return report.fail(error);
    throw new InputError(
      `The limit is ${MAX_ERRORS.toLocaleString("en-US")} errors a call, and ${argument} has ` +
        `more. Correct the table, starting with: ${report.errors[0].detail}`,
      { argument },
      "too-large",
    );
  }
}

export function rowWithoutResult(
  firm: string | null,
  date: string | null,
  note: string,
): SeriesRow {
  return {
    firm,
    date,
    equityVol: null,
    assetValue: null,
    assetVol: null,
    drift: null,
    distanceToDefault: null,
    edp: null,
    note,
  };
}

const NEEDED_ON_EVERY_DAY = " on every day of the window, as balanceSheet=actual needs";

function historyOf(days: readonly TradingDay[]): History & { day: Float64Array } {
  const known = (reading: Reading): number => (typeof reading === "number" ? reading : NaN);
  const column = (): Float64Array => new Float64Array(days.length);
  const history = {
    day: column(),
    price: column(),
    equity: column(),
    debt: column(),
    rate: column(),
  };
  days.forEach(({ day, price, equity, debt, rate }, index) => {
    history.day[index] = day;
    history.price[index] = price;
    history.equity[index] = known(equity);
    history.debt[index] = known(debt);
    history.rate[index] = known(rate);
  });
  return history;
}

/** At each index, the latest up to it that passes the test, or −1. */
function latestWhere(
  days: readonly TradingDay[],
  passes: (day: TradingDay, index: number) => boolean,
): Int32Array {
  const latest = new Int32Array(days.length);
  days.forEach((day, index) => {
    latest[index] = passes(day, index) ? index : index > 0 ? latest[index - 1] : -1;
  });
  return latest;
}
