import { type Phrase, t } from "../language/language";
import { type Rows, type Spill, Expression } from "../sheets/block";
import type { SheetPlan } from "../sheets/sheet-plan";
import { type OwnOptions, type Readable, optionsText } from "./options";

// Each layout in this folder writes one of the pane's views as live formulas. The views' buttons
// and the examples both use them.

/** Gives cells to write, or with `address` cells that are in the workbook already. */
export type SheetTable = () => Promise<Readable & { rows: Rows; address?: string }>;

export function madeUp(rows: Rows, options?: Record<string, string>): SheetTable {
  return () => Promise.resolve({ rows, options });
}

/** A table that formulas can refer to. */
export interface Placed extends Readable {
  cells: Expression;
}

/** @param name Of its Excel table. */
export async function place(
  plan: SheetPlan,
  heading: Phrase,
  name: string,
  table: SheetTable | undefined,
): Promise<Placed | undefined> {
  if (table === undefined) return undefined;
  const { rows, address, ...readable } = await table();
  if (address) return { ...readable, cells: new Expression(address, rows) };
  if (rows.length > 1) return { ...readable, cells: plan.tableOrCells(t(heading), name, rows) };
  return { ...readable, cells: plan.data(t(heading), rows, false) };
}

/** A formula's operands in order, from its arguments by name, with its tables' options. */
export function operands(
  plan: SheetPlan,
  name: string,
  given: Record<string, Placed | Expression | Rows | number | string | undefined>,
  own?: OwnOptions,
): [name: string, ...operands: (Expression | Rows | number | string | undefined)[]] {
  const help = plan.helpOf(name);
  const isPlaced = (one: unknown): one is Placed => Object.hasOwn(one ?? {}, "cells");
  const options = optionsText(help, Object.values(given).filter(isPlaced), own);
  const all = help.parameters.map(({ name: argument, form }) => {
    const value = given[argument];
    return form === "options" ? options : isPlaced(value) ? value.cells : value;
  });
  return [name, ...all];
}

/** A bond list, and the tables that go with it. */
export type MarketTables = Partial<Record<"bonds" | "rates" | "ratings" | "schedules", SheetTable>>;
export type PlacedMarket = Record<keyof MarketTables, Placed | undefined>;

export async function placeMarket(plan: SheetPlan, tables: MarketTables): Promise<PlacedMarket> {
  return {
    bonds: await place(plan, "Bonds", "Bonds", tables.bonds),
    rates: await place(plan, "Risk-free curve", "Rates", tables.rates),
    ratings: await place(plan, "Ratings", "Ratings", tables.ratings),
    schedules: await place(plan, "Call schedules", "Schedules", tables.schedules),
  };
}

export function fitMarket(plan: SheetPlan, market: PlacedMarket): Promise<Spill> {
  return plan.model(...operands(plan, "HAZARD_FIT", market));
}

/** The model is hidden, so its statistics and its warnings are shown. */
export async function showFit(plan: SheetPlan, model: Spill): Promise<void> {
  await plan.formula(t("The fit and its warnings"), "FIT_STATS", model);
}
