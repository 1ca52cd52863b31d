import type { Cell } from "../../../shared/engine/reply";
import type { SheetTable } from "../../layouts/placing";
import { readDateSystem } from "../../sheets/selection";
import type { Slot, Source, Tables } from "../desk-state";
import { mayHoldSerialDates } from "../function/new-sheet";
import { asInSheet } from "../function/operands";
import { scaled } from "./fields";

export type SheetTables = Partial<Record<Slot, SheetTable>>;

/** The desk's tables as the sheet layouts take them. Each is turned into cells only if it is used. */
export async function sheetTables(tables: Tables): Promise<SheetTables> {
  const is1904 = (await readDateSystem()) === 1904;
  const placed = Object.entries(tables).map(([slot, source]) => [
    slot,
    source && (() => sheetTable(source, slot === "swapRates" ? "rates" : slot, is1904)),
  ]);
  return Object.fromEntries(placed) as SheetTables;
}

async function sheetTable(source: Source, name: string, is1904: boolean): ReturnType<SheetTable> {
  const { value, address, options, dateSystem } = source;
  if (address) {
    const rows = Array.isArray(value) ? (value as Cell[][]) : [[value as Cell]];
    return { rows, address, options, dateSystem };
  }
  const isTypedRate = typeof value === "string" && source.fileName === undefined;
  if (isTypedRate) return { rows: [[scaled(parseFloat(value), 100)]] };

  const placed = await asInSheet(value, { name, form: "table" });
  const rows = placed.kind === "data" ? placed.rows : [];
  // The preview read a file's serial numbers in the 1900 system, and so must a 1904 workbook.
  const keeps1900 = is1904 && mayHoldSerialDates(rows);
  return { rows, options: { ...(keeps1900 && { dateSystem: "1900" }), ...options } };
}
