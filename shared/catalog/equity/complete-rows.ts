import type { Result } from "../definition";
import type { ResultValue, TableRecord } from "../reply";
import { rows } from "../results";

/** A row with every column, in their declared order, and no number that is not finite. */
export type CompleteRow<Columns> = Record<keyof Columns, ResultValue> & { note: string };

/**
 * `rows`, for a table that can run to a million of them. They are already records, so they are not
 * copied, which would take a quarter of the call's time and memory.
 */
export function completeRows<Columns extends Record<string, string>>(
  help: string,
  declared: Columns,
): Result<CompleteRow<Columns>[]> {
  const table = rows(help, declared);
  return {
    ...table,
    finish(output, report, chosenColumns) {
      if (chosenColumns) return table.finish(output, report, chosenColumns);
      // The first row's note also carries the call's warnings.
      const first = table.finish(output.slice(0, 1), report) as TableRecord[];
      return first.concat(output.slice(1));
    },
  };
}
