import { nameKey, show } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { Grid } from "../grid";
import { RATING_NAMES } from "../headers";
import { PROBABILITY } from "../quantities";
import { agencyRating } from "../ratings";
import { type ReadingOptions, Table } from "../table";
import { fractionReaders, rateCustom } from "../units";

const COLUMNS = {
  rating: [...RATING_NAMES, "sector"],
  defaultRate: ["pd", "default probability", "one year default rate", "1y", "デフォルト率"],
};

export interface DefaultRate {
  rating: string;
  /** Within one year, as a fraction. */
  defaultRate: number;
}

/** A table of ratings and their default rates. Every curve rests on it, so a bad row fails the call. */
export function readDefaultRates(
  grid: Grid,
  options: ReadingOptions,
  report: Report,
): DefaultRate[] {
  const table = new Table(grid, COLUMNS, options, report);
  const [ratings, rates] = [table.required("rating"), table.required("defaultRate")];
  table.requireRows();
  const withUnit = rates.header.unit && fractionReaders(table, [rates], rateCustom(options))[0];
  const firstRows = new Map<string, number>();

  return table.rows.map((row) => {
    const entry = table.tryRow(row, () => {
      const rating = ratings.text(row) ?? ratings.missing();
      const key = agencyRating(rating) ?? nameKey(rating);
      const first = firstRows.get(key);
      if (first) ratings.refuse(`rating ${show(rating)} is also in row ${first}. Remove one.`);
      firstRows.set(key, row.number);

      const read = withUnit ? withUnit(row) : rates.number(row, PROBABILITY);
      const defaultRate = read ?? rates.missing();
      if (!(defaultRate >= 0 && defaultRate < 1)) {
        rates.refuse(`defaultRate must be at least 0 and below 1; got ${defaultRate}.`);
      }
      return { rating, defaultRate };
    });
    if (entry instanceof InputError) throw entry;
    return entry;
  });
}
