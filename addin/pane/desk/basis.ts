import { usePane } from "../context";
import type { Slot } from "../desk-state";
import { type DeskCall, useCall } from "./calls";
import type { MarketFit } from "./fit";

/** The basis of the market's bonds: on the swap curve if there is one, or else on the market's own. */
export function useBasis({ model }: MarketFit, isWanted: boolean): DeskCall {
  const { bonds, quotes, swapRates } = usePane().desk.tables;
  const tables: Record<string, Slot> = {
    bonds: "bonds",
    quotes: "quotes",
    schedules: "schedules",
    rates: "swapRates",
  };
  const isReady = isWanted && bonds && quotes && (swapRates ?? model);
  // The quotes are taken on the bonds' day, whichever day their own curves show.
  const options = { quoteDate: bonds?.options.quoteDate };
  return useCall(
    "CDS_BASIS",
    isReady
      ? { tables, options, values: { rates: model }, label: "Working out the basis" }
      : undefined,
  );
}
