import type { Report } from "../../base/report";
import { changedOptions } from "../../engine/options";
import { READING_OPTIONS } from "../../engine/table-options";

const BOND_OPTIONS = [
  "settlement",
  "quoteDate",
  "currency",
  "marketValue",
  "frequency",
  "dayCount",
  "couponUnit",
  "yieldUnit",
  "spreadUnit",
];

/** Every table takes the same reading options, but those for bonds mean nothing in one of firms. */
export function warnOfBondOptions(settings: object, report: Report): void {
  for (const name of changedOptions(READING_OPTIONS, settings)) {
    if (!BOND_OPTIONS.includes(name)) continue;
    report.warn(`The option ${name} was not used: it is for tables of bonds and CDS quotes.`);
  }
}
