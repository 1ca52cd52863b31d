import type { SavedModel } from "../../../shared/engine/reply";
import { usePane } from "../context";
import type { Slot } from "../desk-state";
import { type DeskCall, useCall } from "./calls";

export interface MarketFit {
  call: DeskCall;
  model?: SavedModel;
  /** The day that the bonds settle, such as 2025-06-20. */
  settlement?: string;
}

/** The tables of every function that fits a bond list. */
export function fitTables(bonds: Slot = "bonds"): Record<string, Slot> {
  return { bonds, rates: "rates", ratings: "ratings", schedules: "schedules" };
}

/** The curves that the views share. They are fitted once, whichever view asks first. */
export function useMarketFit(bonds: Slot | undefined): MarketFit {
  const { tables } = usePane().desk;
  const request = bonds && tables[bonds] && { tables: fitTables(bonds) };
  const call = useCall("HAZARD_FIT", request && { ...request, label: "Fitting the curves" });
  const model = call.reply?.result as SavedModel | undefined;
  const dates = model?.statistics.find(({ name }) => name === "settlement")?.value;
  return {
    call,
    model,
    settlement: String(dates)
      .match(/\d{4}-\d\d-\d\d/g)
      ?.at(-1),
  };
}
