import { WATCHLIST } from "../../shared/catalog/samples/watchlist";
import { nameOf } from "../language/columns";
import { t } from "../language/language";
import { fillEquityWhatIf } from "../layouts/firm";
import type { SheetPlan } from "../sheets/sheet-plan";

const INPUTS = ["equity", "equityVol", "debt", "rate"];
const SHOWN = "columns=edp,distanceToDefault,spread,note";

export async function fill(plan: SheetPlan): Promise<void> {
  const firms = plan.table(t("Firms"), "Firms", WATCHLIST, "results");
  const inputs = INPUTS.map((name) => firms.values(name));
  const none = undefined;
  const merton = await plan.formula(
    t("Merton's model"),
    "MERTON",
    ...inputs,
    none,
    none,
    none,
    SHOWN,
  );
  const probabilities = await plan.nested("EDP", ...inputs);
  await plan.formulaBelow(t("Implied rating"), "rating", "IMPLIED_RATING", probabilities);
  plan.charts.push({
    title: t("Default probability in one year"),
    type: "ColumnClustered",
    xTitle: nameOf("firm"),
    series: [{ name: nameOf("edp"), x: firms.column("firm"), y: merton.column("edp") }],
  });

  const lastFirm = Object.fromEntries(INPUTS.map((name) => [name, firms.lastValue(name)]));
  await fillEquityWhatIf(plan, t("If the last firm's shares move"), lastFirm);
}
