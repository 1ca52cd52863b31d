import { WATCHLIST } from "../../shared/catalog/samples/watchlist";
import { t } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";

const EQUITIES = [100, 150, 200, 300, 400, 600, 800];
const VOLATILITIES = [0.5, 0.6, 0.7, 0.8, 0.9];

export async function fill(plan: SheetPlan): Promise<void> {
  const firms = plan.table(t("Firms"), "Firms", WATCHLIST);
  const inputs = ["equity", "equityVol", "debt", "rate"].map((name) => firms.values(name));
  const merton = await plan.formula(t("Merton's model"), "MERTON", ...inputs);
  await plan.formulaBelow(
    t("Implied rating"),
    "rating",
    "IMPLIED_RATING",
    await plan.nested("EDP", ...inputs),
  );
  plan.charts.push({
    title: t("Default probability in one year"),
    type: "ColumnClustered",
    xTitle: "firm",
    series: [{ name: "edp", x: firms.column("firm"), y: merton.column("edp") }],
  });

  // The last firm's debt and rate, with equity down the side and volatility across the top.
  const corner = [["equity / equityVol", ...VOLATILITIES], ...EQUITIES.map((equity) => [equity])];
  const frame = plan.data(t("What if, for the last firm"), corner, false);
  const { area } = frame;
  const [equities, volatilities] = [
    frame.part(1, 0, EQUITIES.length, 1),
    frame.part(0, 1, 1, VOLATILITIES.length),
  ];
  const [debt, rate] = ["debt", "rate"].map((name) => firms.lastValue(name));
  const grid = await plan.formulaAt(area.row + 1, area.column + 1, "EDP", [
    equities,
    volatilities,
    debt,
    rate,
  ]);
  plan.charts.push({
    title: t("What if, for the last firm"),
    type: "XYScatterLines",
    xTitle: "equity",
    series: VOLATILITIES.map((volatility, column) => ({
      name: `equityVol ${volatility}`,
      x: equities,
      y: grid.part(0, column, EQUITIES.length, 1),
    })),
  });
}
