import { InputError } from "../base/input-error";
import { Report } from "../base/report";
import { isoDate } from "../market/dates";
import { HistoryTable } from "../tables/equity/history-table";
import { toGrid } from "../tables/grid";
import { RATE } from "../tables/quantities";
import { numberOption, options } from "./options";
import { rowsOf } from "./table-files";
import { READING_OPTIONS } from "./table-options";

// The task pane fills in a firm's fields from its share history.

const HISTORY_OPTIONS = options({ ...READING_OPTIONS, rate: numberOption(RATE, "") }, "");

export interface FirmDay {
  firm: string;
  date: string;
  equity: number;
  debt: number;
  rate: number;
}

/** Each firm's last date that has all three figures, in a share history that EDP_SERIES has read. */
export function lastFirmDays(value: unknown, optionsText: string): FirmDay[] {
  const settings = HISTORY_OPTIONS.read(optionsText, "options");
  const grid = toGrid(rowsOf(value, "history"), "history");
  const history = new HistoryTable(grid, settings, new Report());
  return history.firms.flatMap(({ firm, rows }) => {
    const timeline = history.timeline(rows);
    if (firm instanceof InputError || timeline instanceof InputError) return [];
    const last = timeline.days.findLast(({ equity, debt, rate }) =>
      [equity, debt, rate].every((reading) => typeof reading === "number"),
    );
    if (last === undefined) return [];
    const [equity, debt, rate] = [last.equity, last.debt, last.rate].map(Number);
    return { firm, date: isoDate(last.day), equity, debt, rate };
  });
}
