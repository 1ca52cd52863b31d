import { SAMPLE_CDS_TRADES, SAMPLE_SWAP_RATES } from "../../shared/catalog/samples/cds";
import { QUOTED_ISSUERS, deskMarket, deskQuotes } from "../../shared/catalog/samples/desk";
import { fillCds } from "../layouts/cds";
import { madeUp } from "../layouts/placing";
import type { SheetPlan } from "../sheets/sheet-plan";

export function fill(plan: SheetPlan): Promise<void> {
  const [header, ...rows] = deskMarket(QUOTED_ISSUERS);
  const lastDay = rows.slice(rows.length / 2).filter((cells) => !cells.includes("GOV"));
  return fillCds(plan, SAMPLE_CDS_TRADES, {
    swapRates: madeUp(SAMPLE_SWAP_RATES),
    quotes: madeUp(deskQuotes()),
    bonds: madeUp([header, ...lastDay]),
  });
}
