import { samplePanel } from "../../shared/catalog/samples/panel";
import { t } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";

export async function fill(plan: SheetPlan): Promise<void> {
  const panel = plan.table(t("Firms by year"), "Panel", samplePanel());
  const model = await plan.model("PD_FIT", panel, "neglog=roa; categories=industry");
  await plan.formula(t("Coefficients"), "COEFFICIENTS", model);
  const predicted = await plan.formula(
    t("Default probability in one year"),
    "PD_PREDICT",
    model,
    panel,
  );
  const scored = [predicted.headedValues("pd"), panel.headedValues("default")];
  await plan.formula(t("Accuracy ratio"), "ACCURACY_RATIO", ...scored);
  plan.usualCharts("CAP_CURVE", await plan.formula(t("CAP curve"), "CAP_CURVE", ...scored));
}
