import { show } from "../../base/cells";
import { InputError } from "../../base/input-error";
import { oneOf } from "../../base/wording";
import { type SwapConventions, SWAP_CONVENTIONS } from "../../market/swap-curve";
import { dayCountOf, frequencyOf } from "../bonds/conventions";
import type { Row } from "../column";
import type { Table } from "../table";

export const SWAP_RATE_NAMES = [
  "swap",
  "par swap rate",
  "ois",
  "ois rate",
  "ois swap rate",
  "スワップレート",
  "スワップ金利",
];

const DEFAULT_CURRENCY = "USD";

/** The currency's conventions, with a warning if the table's own columns say otherwise. */
export function swapConventionsOf(
  table: Table<"frequency" | "dayCount">,
  rows: readonly Row[],
  currency = DEFAULT_CURRENCY,
): SwapConventions {
  const { argument } = table;
  const conventions = SWAP_CONVENTIONS.get(currency);
  if (conventions === undefined) {
    throw new InputError(
      `swap rates can be read in ${oneOf([...SWAP_CONVENTIONS.keys()])}, but the currency is ` +
        `${show(currency)}. Correct it, or give ${argument} as zero rates or discount factors.`,
      { argument },
    );
  }
  const checks = [
    { column: table.column("frequency"), read: frequencyOf, expected: 1 },
    { column: table.column("dayCount"), read: dayCountOf, expected: conventions.dayCount },
  ];
  for (const { column, read, expected } of checks) {
    if (!rows.some((row) => column?.isFilled(row) && read(column.cell(row)) !== expected)) continue;
    table.report.warn(
      `"${column?.header.text}" in ${argument} was not used: the swaps were read as ${currency} ` +
        `overnight-index swaps, which pay once a year on ${conventions.dayCount}.`,
      "urgent",
    );
  }
  return conventions;
}
