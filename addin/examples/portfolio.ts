import { samplePositions } from "../../shared/catalog/samples/positions";
import { t } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";

export async function fill(plan: SheetPlan): Promise<void> {
  const positions = plan.table(t("Loans"), "Loans", samplePositions());
  await plan.formula(t("Portfolio loss"), "PORTFOLIO_LOSS", positions);
  const title = t("Contributions to expected shortfall");
  const contributions = await plan.formula(title, "RISK_CONTRIBUTIONS", positions, 0.99);
  const losses = await plan.formula(t("Loss distribution"), "LOSS_DISTRIBUTION", positions);
  plan.usualCharts("LOSS_DISTRIBUTION", losses);
  plan.usualCharts("RISK_CONTRIBUTIONS", contributions);
}
