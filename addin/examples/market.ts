import { deskMarket } from "../../shared/catalog/samples/desk";
import { fillMarket } from "../layouts/market";
import { madeUp } from "../layouts/placing";
import type { SheetPlan } from "../sheets/sheet-plan";

const ISSUERS = 20;

export function fill(plan: SheetPlan): Promise<void> {
  const bonds = madeUp(deskMarket(ISSUERS), { quoteDate: "latest" });
  return fillMarket(plan, { bonds }, { hasRatings: true, hasSeveralDays: true });
}
