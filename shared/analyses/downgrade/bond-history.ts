import { checkDeadline } from "../../base/deadline";
import { InputError, asInputError } from "../../base/input-error";
import { LIMITS } from "../../base/limits";
import { once } from "../../base/once";
import type { Report } from "../../base/report";
import { table } from "../../engine/arguments";
import { shareOfWork } from "../../engine/division";
import { options } from "../../engine/options";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import { OUTPUT_OPTIONS } from "../../engine/table-options";
import type { Job } from "../../engine/work-budget";
import { type Day, isoDate } from "../../market/dates";
import { paymentsOf } from "../../models/downgrade/expected-loss";
import { IndustryCredit } from "../../models/downgrade/industry-credit";
import { sum } from "../../numerics/statistics";
import { BondTable } from "../../tables/bonds/bond-table";
import { type QuoteDay, pickDays, splitIntoDays } from "../../tables/bonds/quote-days";
import { detailReader } from "../bonds/bond-details";
import { nothingToFit } from "../bonds/bond-market";
import type { IndustryBond } from "../bonds/industries";
import { RATINGS_ARGUMENT } from "../bonds/ratings-argument";
import { SCHEDULES_ARGUMENT } from "../bonds/term-arguments";
import { COST_ADVICE, READING_SECONDS_PER_ROW, discountSeconds, ratingSeconds } from "./cost";
import { type CrossSection, type RatingGroup, readCrossSection } from "./cross-section";
import { type FittedRating, DayFit } from "./day-fit";
import { type DowngradeOptions, type DowngradeValues, DOWNGRADE_OPTIONS } from "./fit-options";

export const HISTORY_ARGUMENTS = {
  bonds: table(
    "A table with its header: coupon (percent), maturity, price (clean), settlement, rating (GOV " +
      "for government bonds), issuer, and optionally id and industry. It may hold many days, " +
      "told apart by quoteDate or else by settlement.",
    ["bonds"],
  ),
  options: options({ ...DOWNGRADE_OPTIONS, ...OUTPUT_OPTIONS }, "recovery=0.4; maxYears=7"),
  ratings: RATINGS_ARGUMENT,
  schedules: SCHEDULES_ARGUMENT,
};

/** A bond against its rating and industry. Prices are per 100 of face. */
export interface Deviation {
  bond: IndustryBond;
  /** Clean. */
  modelPrice: number;
  /** Model less market price (4.3): positive is cheap. */
  deviation: number;
  /** The same, over the years to maturity. */
  perYear: number;
}

/** One rating on one day. */
export interface RatingDeviations {
  date: Day;
  /** In the table's order. */
  deviations: Deviation[];
  /** What each row should say of the rating's fit; empty if nothing. */
  warning: string;
  /** The same bonds against one curve for the whole rating. Undefined if that is no other curve. */
  pooled(): Deviation[] | undefined;
}

/** The columns that every row has, and all that a row without a result has. */
type Heading = Record<"date" | "rating", string> & { note?: string };

/** One rating on one day, by its place among the day's ratings; or a day that cannot be read. */
type Unit = { day: QuoteDay; seconds: number } & (
  { place: number; refusal?: InputError } | { place?: undefined; refusal: InputError }
);

/**
 * A table of one day or many, read whole, whose ratings are then fitted one by one. A day's bonds
 * take over a kilobyte each, so they are not kept, but read again when their turn comes.
 */
export class BondHistory {
  readonly table: BondTable;
  /** Every day of the table, even where the quoteDate option picks one to fit. */
  readonly days: QuoteDay[];
  /** By date, then rating. */
  private readonly units: Unit[];
  private readonly hasManyDays: boolean;

  /**
   * @param onSection Shown each day to fit that can be read.
   * @throws InputError if no day has a rating that can be fitted.
   */
  constructor(
    { bonds: grid, ratings, schedules }: Omit<DowngradeValues, "options">,
    private readonly settings: DowngradeOptions,
    private readonly report: Report,
    private readonly job: Job,
    private readonly onSection?: (section: CrossSection) => void,
  ) {
    job.budget.spend(grid.rows.length * READING_SECONDS_PER_ROW, "Send fewer days.");
    // Every day is read, since later ones show who was downgraded. Only then is one picked.
    this.table = new BondTable(grid, { ...settings, quoteDate: undefined }, report, {
      ratings,
      schedules,
    });
    this.days = splitIntoDays(this.table);
    if (this.days.length === 0) throw nothingToFit(grid.argument, "bond", report);
    const picked = pickDays(this.days, this.table, settings);
    this.hasManyDays = picked.length > 1;
    let seconds = 0;
    this.units = picked.flatMap((day, index) => {
      const units = this.unitsOf(day);
      seconds += sum(units.map((unit) => unit.seconds));
      // A call that will not be divided is refused as soon as its first days are too much.
      if (job.part === undefined && seconds > LIMITS.workSeconds) {
        job.budget.spend((seconds * picked.length) / (index + 1), COST_ADVICE);
      }
      return units;
    });

    const refusals = this.units.map(({ refusal }) => refusal);
    if (refusals.every((refusal) => refusal !== undefined)) throw refusals[0];
  }

  /**
   * The rows of this call's share of the days and ratings. One that fails gets a row that says why.
   * Whatever concerns the table must be reported before this.
   */
  rows<Row>(rowsOf: (rating: RatingDeviations) => Row[]): ((Heading & Row) | Heading)[] {
    const { report } = this;
    const work = {
      units: this.units,
      secondsOf: (unit: Unit) => unit.seconds,
      tableRows: this.table.table.rows.length,
      advice: COST_ADVICE,
    };
    let current: { day: QuoteDay; fit: DayFit } | undefined;
    return shareOfWork(work, report, this.job).flatMap((unit): Heading | Heading[] => {
      const { day } = unit;
      const { date } = day;
      if (unit.place === undefined) {
        return { date: isoDate(date), rating: "", note: report.fail(unit.refusal) };
      }
      if (current?.day !== day) {
        const section = report.withoutWarnings(() => this.read(day));
        current = { day, fit: new DayFit(section, this.settings) };
      }
      const group = current.fit.section.ratings[unit.place];
      const heading: Heading = { date: isoDate(date), rating: group.rating };
      const fit = current.fit.rating(group, report);
      if (fit instanceof InputError) return { ...heading, note: report.fail(fit) };
      const deviations = deviationsOf(group, fit);
      const dayFit = current.fit;
      const pooled = once(() => {
        const pool = dayFit.pooled(group, fit);
        return pool && deviationsOf(group, pool);
      });
      return rowsOf({ date, deviations, warning: fit.warning, pooled }).map((row) => ({
        ...heading,
        ...row,
      }));
    });
  }

  private read({ date, rows }: QuoteDay): CrossSection {
    checkDeadline();
    const { table, settings, report } = this;
    table.rows = rows;
    return readCrossSection(table, settings, report, this.hasManyDays ? date : undefined);
  }

  private unitsOf(day: QuoteDay): Unit[] {
    const { settings } = this;
    try {
      const section = this.read(day);
      this.onSection?.(section);
      return section.ratings.map((group, place) => {
        const shared = place === 0 ? discountSeconds(section, settings) : 0;
        const seconds = shared + ratingSeconds(group, settings);
        return { day, seconds, place, refusal: group.refusal };
      });
    } catch (caught) {
      const error = asInputError(caught);
      if (!this.hasManyDays || error.code === "ambiguous") throw error;
      const reason = `On ${isoDate(day.date)}, ${error.reason}`;
      return [{ day, seconds: 0, refusal: new InputError(reason, error.place, error.code) }];
    }
  }
}

export function lossDeviations(
  given: DowngradeValues,
  report: Report,
  job: Job,
): RowOf<TableRecord>[] {
  const history = new BondHistory(given, given.options, report, job);
  const detailsOf = detailReader(history.table);
  return history.rows(({ deviations, warning }) =>
    deviations.map(({ bond, ...prices }) => ({
      ...detailsOf(bond),
      id: bond.id,
      issuer: bond.issuer ?? "",
      rating: bond.rating,
      ...prices,
      note: warning,
    })),
  );
}

function deviationsOf({ industries }: RatingGroup, fit: FittedRating): Deviation[] {
  const deviations = industries.flatMap(({ bonds }, index) => {
    const credit = new IndustryCredit(fit.discount, fit.curves[index], fit.recovery);
    return bonds.map((bond) => {
      const value = credit.value(paymentsOf(bond.schedule));
      const deviation = value - bond.dirtyPrice;
      const perYear = deviation / bond.schedule.years;
      return { bond, modelPrice: value - bond.accrued, deviation, perYear };
    });
  });
  return deviations.sort((a, b) => a.bond.row.number - b.bond.row.number);
}
