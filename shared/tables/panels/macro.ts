import { InputError } from "../../base/input-error";
import { once } from "../../base/once";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import { median } from "../../numerics/statistics";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { Table } from "../table";
import { columnsByType, readFeature } from "./features";
import { MissingCodes } from "./missing-codes";
import type { PanelOptions } from "./panel-table";
import { type Period, PERIOD_NAMES, periodReader, requireComparable } from "./periods";

/** How a series is taken. */
export interface SeriesUse {
  /** In rows of the macro table. */
  lag: number;
  /** Whether it is turned into its change on the year, as a fraction. */
  growth: boolean;
}

interface MacroRow {
  row: Row;
  period: Period;
}

const DAYS_PER_YEAR = 365.25;

/** Month ends and trading days wander by a few days from one year to the next. */
const SLACK_DAYS = 10;

/** Economic series, a row for each period. */
export class MacroTable {
  readonly table: Table<"period">;
  /** The usual distance between rows, in days or counts. Null with one row. */
  readonly spacing: number | null;
  private readonly periodColumn: Column;
  private readonly missing: MissingCodes;
  /** Earliest first. */
  private readonly rows: MacroRow[];

  constructor(
    grid: Grid,
    options: PanelOptions,
    private readonly report: Report,
  ) {
    const table = new Table(grid, { period: PERIOD_NAMES }, options, report);
    this.table = table;
    this.missing = new MissingCodes(options.missing);
    this.periodColumn = table.required("period");
    table.requireRows();
    const periodOf = periodReader(table, this.periodColumn);
    // A lag counts rows, so one that is passed over would shift every series.
    this.rows = table.rows.map((row) => {
      const period = table.tryRow(row, () => periodOf(row) ?? this.periodColumn.missing());
      if (period instanceof InputError) throw period;
      return { row, period };
    });
    this.rows.sort((a, b) => a.period.end - b.period.end);

    const steps = this.rows.slice(1).map(({ row, period }, index) => {
      const before = this.rows[index];
      if (before.period !== period) return period.end - before.period.end;
      throw new InputError(
        `period ${period.label} is also in row ${before.row.number}. Keep one row for each period.`,
        { argument: table.argument, row: row.number, column: this.periodColumn.header.text },
      );
    });
    this.spacing = steps.length > 0 ? median(steps) : null;
  }

  columns(): { numeric: Column[]; other: Column[] } {
    return columnsByType(this.table, new Set([this.periodColumn.index]));
  }

  /** A series for a panel's period: from the last row that ends no later, less the lag. */
  reader(column: Column, use: SeriesUse): (period: Period) => number {
    const known = new Map<Period, () => number>();
    return (period) => {
      const value = known.get(period) ?? once(() => this.valueFor(period, column, use));
      known.set(period, value);
      return value();
    };
  }

  private valueFor(period: Period, column: Column, { lag, growth }: SeriesUse): number {
    const { rows } = this;
    requireComparable(period, rows[0].period, "macro");
    const latest = this.lastIndexBy(period.end);
    if (latest < 0) {
      throw new InputError(
        `period ${period.label} is before the macro table starts, in ${rows[0].period.label}. ` +
          "Add earlier macro rows.",
      );
    }
    if (latest < lag) {
      throw new InputError(
        `${column.name} at a lag of ${counted(lag, "row")} from ${period.label} is before the macro ` +
          `table starts, in ${rows[0].period.label}. Add earlier macro rows.`,
      );
    }
    this.warnOfGaps(period, latest, lag);
    const current = rows[latest - lag];
    const value = this.valueAt(current, column);
    if (!growth) return value;

    const earlier = this.yearBefore(current.period, column);
    const base = this.valueAt(earlier, column);
    if (base > 0) return value / base - 1;
    throw new InputError(
      `growth needs ${column.name} above zero; got ${base} in macro row ${earlier.row.number}. ` +
        "Take it out of growth.",
    );
  }

  private valueAt({ row }: MacroRow, column: Column): number {
    const read = this.missing.guard(column, () => readFeature(column, row));
    const value = this.table.tryRow(row, read);
    if (typeof value === "number") return value;
    throw new InputError(`in macro row ${row.number}, ${value.reason}`);
  }

  private yearBefore(period: Period, column: Column): MacroRow {
    if (period.unit === "count") {
      throw new InputError("growth is the change on the year, so it needs calendar periods.");
    }
    const wanted = period.end - DAYS_PER_YEAR;
    const distance = (row: MacroRow): number => Math.abs(row.period.end - wanted);
    const before = this.lastIndexBy(wanted);
    const [nearest] = this.rows
      .slice(Math.max(before, 0), before + 2)
      .sort((a, b) => distance(a) - distance(b));
    if (distance(nearest) <= SLACK_DAYS) return nearest;
    const cause = before < 0 ? "that is before the macro table starts" : "the macro table has none";
    throw new InputError(
      `the growth of ${column.name} needs a row a year before ${period.label}, and ${cause}. Add it.`,
    );
  }

  /** Where rows are missing, "the last row" and "so many rows back" are older than they sound. */
  private warnOfGaps(period: Period, latest: number, lag: number): void {
    const [last, used] = [this.rows[latest].period, this.rows[latest - lag].period];
    const isCount = period.unit === "count";
    const spacing = this.spacing ?? (isCount ? 1 : DAYS_PER_YEAR);
    // Daily rows skip weekends and holidays.
    const holidays = !isCount && spacing < 7 ? SLACK_DAYS + lag : 0;
    // A row dated the first of its month or quarter is nearly one step old by the end of it.
    const isStale = period.end - last.end > (last.unit === "day" ? 1.1 : 0.9) * spacing + holidays;
    const hasGap = last.end - used.end > (lag + 0.75) * spacing + holidays;
    if (!isStale && !hasGap) return;
    const trouble =
      "taken from an older row than is usual, since the macro table ends or has a gap";
    this.report.warnOf("macro value", trouble, `${used.label} for ${period.label}`);
  }

  /** The last row that ends by then, or −1. */
  private lastIndexBy(time: number): number {
    let [low, high] = [-1, this.rows.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.rows[middle].period.end <= time) low = middle;
      else high = middle;
    }
    return low;
  }
}
