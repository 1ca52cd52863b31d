import { downgradeMarket } from "../../shared/catalog/samples/downgrade-market";
import { t } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";

/** Up to the month before the first downgrade. */
const MONTHS = 8;
const LAST_DAY = "quoteDate=latest";

export async function fill(plan: SheetPlan): Promise<void> {
  const bonds = plan.table(t("Bonds by month"), "BondHistory", downgradeMarket(MONTHS));
  const shown = `${LAST_DAY}; columns=rating,rank,issuer,bonds,score,note`;
  const ranking = await plan.formula(t("Ranking on one day"), "DOWNGRADE_RANK", bonds, shown);
  const heading = t("Deviation per year to maturity");
  const deviations = await plan.formula(heading, "LOSS_DEVIATION", bonds, LAST_DAY);
  plan.usualCharts("DOWNGRADE_RANK", ranking);
  plan.usualCharts("LOSS_DEVIATION", deviations);
}
