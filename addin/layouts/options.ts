import type { FunctionHelp } from "../../shared/engine/help";
import type { DateSystem } from "../formulas/date-system";

/** A table with what is known of how to read it. */
export interface Readable {
  options?: Record<string, string>;
  dateSystem?: DateSystem;
}

/** A call's options besides those of its tables. Undefined takes one of theirs away. */
export type OwnOptions = Record<string, string | undefined>;

/** The tables' options that the function has, and then its own. The first table's win. */
export function optionsText(
  help: FunctionHelp,
  sources: readonly (Readable | undefined)[],
  own: OwnOptions = {},
): string | undefined {
  const all = sources.flatMap((source) => source ?? []).reverse();
  const maps = all.flatMap(({ options }) => options?.map ?? []);
  const ofTables: Record<string, string> = {
    ...(all.some(({ dateSystem }) => dateSystem === 1904) && { dateSystem: "1904" }),
    ...Object.fromEntries(all.flatMap(({ options }) => Object.entries(options ?? {}))),
    ...(maps.length > 0 && { map: maps.join(",") }),
  };
  const known = Object.entries(ofTables).filter(([name]) =>
    help.options.some((option) => option.name === name),
  );
  const pairs = Object.entries({ ...Object.fromEntries(known), ...own });
  return pairs.flatMap(([name, text]) => (text ? `${name}=${text}` : [])).join("; ") || undefined;
}
