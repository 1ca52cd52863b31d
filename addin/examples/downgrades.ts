import { downgradeMarket } from "../../shared/catalog/samples/downgrade-market";
import { t } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";

/** Up to the month before the first downgrade. */
const MONTHS = 8;
const OPTIONS = "method=market; quoteDate=latest; columns=rating,rank,issuer,bonds,score,note";

export async function fill(plan: SheetPlan): Promise<void> {
  const bonds = plan.table(t("Bonds by month"), "BondHistory", downgradeMarket(MONTHS));
  const ranking = await plan.formula(t("Downgrade watch"), "DOWNGRADE_RANK", bonds, OPTIONS);
  const none = undefined;
  await plan.formula(t("Rich and cheap"), "RICH_CHEAP", bonds, none, "quoteDate=latest");
  plan.usualCharts("DOWNGRADE_RANK", ranking);
}
