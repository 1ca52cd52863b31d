import { plainText, show } from "../../base/cells";
import { distinct } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { someOf } from "../../base/wording";
import type { Row } from "../column";
import type { Table } from "../table";

/**
 * The rows of one currency in a table of rates, and that currency if the table names it.
 *
 * @param wanted That of the quotes, or of the option, in capitals.
 */
export function rowsOfCurrency(
  table: Table<"currency">,
  wanted: string | undefined,
): { currency?: string; rows: Row[] } {
  const { argument, rows } = table;
  const column = table.column("currency");
  const codeOf = (row: Row): string =>
    column?.isFilled(row) ? plainText(column.cell(row)).toUpperCase() : "";
  const held = distinct(rows.map(codeOf)).filter(Boolean);
  if (held.length === 0) return { rows };

  const currency = wanted ?? held[0];
  if (held.length === 1) {
    if (currency !== held[0]) {
      table.report.warn(`The rates are in ${held[0]}, but were used for ${currency}.`, "urgent");
    }
    return { currency: held[0], rows };
  }
  if (wanted !== undefined && held.includes(currency)) {
    return { currency, rows: rows.filter((row) => codeOf(row) === currency) };
  }
  const fix =
    wanted === undefined
      ? `Pick one with the option, such as "currency=${held[0]}".`
      : `Add those of ${show(currency)}.`;
  throw new InputError(`${argument} holds rates in ${someOf(held, 10)}. ${fix}`, { argument });
}
