import { slidingFirm } from "../../shared/catalog/samples/history";
import { t } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";

const SHOWN = "step=5; columns=date,edp,note";

export async function fill(plan: SheetPlan): Promise<void> {
  const history = plan.table(t("Share history"), "ShareHistory", slidingFirm());
  const series = [];
  for (const [name, options] of [
    [t("Without forbearance"), SHOWN],
    [t("With a forbearance of 0.95"), `forbearance=0.95; ${SHOWN}`],
  ]) {
    const result = await plan.formula(name, "EDP_SERIES", history, options);
    series.push({ name, x: result.column("date"), y: result.column("edp") });
  }
  const equity = { name: "equity", x: history.column("date"), y: history.column("equity") };
  plan.charts.push(
    { title: t("Default probability through time"), type: "Line", xTitle: "date", series },
    { title: t("Market value of the shares"), type: "Line", xTitle: "date", series: [equity] },
  );
}
