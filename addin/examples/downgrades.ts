import { downgradeMarket } from "../../shared/catalog/samples/downgrade-market";
import { t } from "../pane/language";
import type { SheetPlan } from "../sheets/sheet-plan";

/** Up to the month before the first downgrade. */
const MONTHS = 8;
const LAST_DAY = "quoteDate=2024-08-15";

export async function fill(plan: SheetPlan): Promise<void> {
  const bonds = plan.data(t("Bonds by month"), downgradeMarket(MONTHS));
  const shown = `${LAST_DAY}; columns=rating,rank,issuer,bonds,score,note`;
  const ranking = await plan.formula(t("Ranking on one day"), "DOWNGRADE_RANK", bonds, shown);
  const deviations = await plan.formula(
    t("Deviation per year to maturity"),
    "LOSS_DEVIATION",
    bonds,
  );
  plan.usualCharts("DOWNGRADE_RANK", ranking);

  // The result is in order of date, so an issuer's points are not one run of rows: all are drawn.
  const series = [
    { name: "perYear", x: deviations.column("date"), y: deviations.column("perYear") },
  ];
  plan.charts.push({
    title: t("Deviations through time"),
    type: "ColumnClustered",
    xTitle: "date",
    series,
  });
}
