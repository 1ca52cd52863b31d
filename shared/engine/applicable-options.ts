import type { CatalogFunction, OptionSet } from "./definition";
import type { TableKind } from "./table-kinds";
import { READING_OPTIONS } from "./table-options";

const BONDS: TableKind[] = ["bonds", "unpriced bonds"];
const QUOTES: TableKind[] = [...BONDS, "cds", "rates"];
const DATED: TableKind[] = [...QUOTES, "history", "panel", "model"];

/** The kinds of table that a reading option affects. One that is not here affects them all. */
const AFFECTED: Partial<Record<keyof typeof READING_OPTIONS, TableKind[]>> = {
  settlement: QUOTES,
  quoteDate: QUOTES,
  currency: QUOTES,
  marketValue: BONDS,
  frequency: BONDS,
  dayCount: BONDS,
  yieldUnit: BONDS,
  couponUnit: [...BONDS, "cds"],
  spreadUnit: [...BONDS, "cds"],
  rateUnit: ["rates", "history"],
  dateOrder: DATED,
  dateSystem: DATED,
};

/**
 * The options that a function's help lists. It accepts every reading option, so that one range of
 * options can serve several formulas, but a day count means nothing to a table of share prices.
 */
export function applicableOptions(declaration: CatalogFunction): OptionSet {
  // A source may be any of its kinds. For other arguments, the later lists are rare substitutes.
  const declared = Object.entries(declaration.arguments).flatMap(([name, { kinds = [] }]) =>
    name === "source" ? kinds.flat() : (kinds[0] ?? []),
  );
  // The tables that declare no kind are those of firms and their share prices.
  const kinds: TableKind[] = declared.length > 0 ? declared : ["history"];
  const options = Object.entries(declaration.arguments.options?.options ?? {});
  return Object.fromEntries(
    options.filter(([name, option]) => {
      const key = name as keyof typeof READING_OPTIONS;
      const affected = option === READING_OPTIONS[key] ? AFFECTED[key] : undefined;
      return affected?.some((kind) => kinds.includes(kind)) ?? true;
    }),
  );
}
