import { deskBook, deskMarket } from "../../shared/catalog/samples/desk";
import { fillBook } from "../layouts/book";
import { madeUp } from "../layouts/placing";
import type { SheetPlan } from "../sheets/sheet-plan";

const ISSUERS = 20;

export function fill(plan: SheetPlan): Promise<void> {
  const bonds = madeUp(deskMarket(ISSUERS), { quoteDate: "latest" });
  return fillBook(plan, { bonds, positions: madeUp(deskBook()) });
}
