import type { DataInput } from "./inputs";

export type DeskView = "market" | "book" | "cds" | "firm";

/** The tables that the four views share. */
export type Slot =
  "bonds" | "rates" | "ratings" | "schedules" | "positions" | "quotes" | "swapRates" | "history";

/** A table, or one typed rate, with the options that say how to read it. */
export interface Source extends DataInput {
  options: Record<string, string>;
  /** The whole file, if `value` is one of its sheets. */
  workbook?: unknown;
  isMadeUp?: boolean;
}

export type Tables = Partial<Record<Slot, Source>>;

/** What the user has loaded and typed. It stays while another view is shown, and is never stored. */
export interface Desk {
  tables: Tables;
  /** By a name such as "cds.spread", as text. */
  fields: Record<string, string>;
}

export const EMPTY_DESK: Desk = { tables: {}, fields: {} };

/** What goes with one bond list would be wrong for the next. */
const WITH_BONDS: Slot[] = ["rates", "ratings", "schedules"];

/** Made-up tables and the user's own are never mixed. */
export function withTables(desk: Desk, added: Tables): Desk {
  const isMadeUp = Object.values(added).some((source) => source?.isMadeUp);
  const isNewMarket = added.bonds !== undefined && desk.tables.bonds !== undefined;
  const kept = Object.entries(desk.tables).filter(([slot, source]) => {
    if (isNewMarket && WITH_BONDS.includes(slot as Slot)) return false;
    const isReplacingMadeUp = ["bonds", "positions", "quotes"].some((main) => main in added);
    return !(source?.isMadeUp && !isMadeUp && isReplacingMadeUp && slot !== "history");
  });
  return { ...desk, tables: { ...Object.fromEntries(kept), ...added } };
}

export function withSource(desk: Desk, slot: Slot, source: Source | undefined): Desk {
  return { ...desk, tables: { ...desk.tables, [slot]: source } };
}

/** Empty text takes the option away. */
export function withOption(desk: Desk, slot: Slot, name: string, text: string): Desk {
  const source = desk.tables[slot];
  if (source === undefined) return desk;
  const options = { ...source.options, [name]: text };
  if (text === "") delete options[name];
  return withSource(desk, slot, { ...source, options });
}

/** Says which header holds a column, in the `map` option. */
export function withColumn(desk: Desk, slot: Slot, column: string, header: string): Desk {
  // A header is matched without its punctuation, and these marks would end the option.
  const entry = `${column}:${header.replace(/[,;、，；\r\n]/g, " ")}`;
  const entries = desk.tables[slot]?.options.map?.split(",") ?? [];
  const others = entries.filter((one) => !one.startsWith(`${column}:`));
  return withOption(desk, slot, "map", [...others, entry].join(","));
}
