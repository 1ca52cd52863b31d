import { t } from "../language/language";
import type { Rows } from "../sheets/block";
import type { SheetPlan } from "../sheets/sheet-plan";
import {
  type MarketTables,
  type SheetTable,
  fitMarket,
  operands,
  place,
  placeMarket,
  showFit,
} from "./placing";

/** As fractions. */
export interface Shifts {
  rateShift: number;
  spreadShift: number;
}

/** The user's own scenario, if there is one, and then the usual ones. */
export function scenarioRows(own?: Shifts): Rows {
  return [
    ["scenario", "rateShift", "spreadShift", "spreadScale"],
    ...(own ? [[t("Your scenario"), own.rateShift, own.spreadShift, null]] : []),
    [t("Spreads 50 bp wider"), null, 0.005, null],
    [t("Spreads 25 bp tighter"), null, -0.0025, null],
    [t("Spreads double"), null, null, 2],
    [t("Rates 100 bp higher"), 0.01, null, null],
    [t("Rates 100 bp lower"), -0.01, null, null],
  ];
}

/** Without `bonds`, the curves are fitted to the positions' own prices. */
export async function fillBook(
  plan: SheetPlan,
  tables: MarketTables & { positions?: SheetTable },
  shifts?: Shifts,
): Promise<void> {
  const positions = await place(plan, "Positions", "Positions", tables.positions);
  const market = await placeMarket(plan, tables);
  const model = await fitMarket(plan, { ...market, bonds: market.bonds ?? positions });
  const book = { model, positions, schedules: market.schedules };
  const riskBy = (by: string): ReturnType<typeof operands> =>
    operands(plan, "BOOK_RISK", book, { by });

  await plan.formula(t("Risk by issuer"), ...riskBy("issuer"));
  const scenarios = plan.table(t("Scenarios"), "Scenarios", scenarioRows(shifts), "results");
  const options = { columns: "scenario,pnl,note" };
  const gains = await plan.formula(
    t("P&L by scenario"),
    ...operands(plan, "BOOK_WHAT_IF", { ...book, scenarios }, options),
  );
  const byTenor = await plan.formula(t("Risk by tenor"), ...riskBy("tenor"));
  await plan.formula(t("Risk by position"), ...riskBy("position"));
  await showFit(plan, model);
  plan.chartOf({ title: "CS01 by tenor", kind: "bars", x: "name", y: ["cs01"] }, byTenor);
  plan.usualCharts("BOOK_WHAT_IF", gains);
}
