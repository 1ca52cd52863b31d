import { RECIPES } from "../charts/recipes";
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
} from "./placing";

const PRICE_COLUMNS =
  "spreadBp,upfront,cash,principal,accrued,cs01,ir01,jumpToDefault,maturity,note";
const CURVE_COLUMNS = "credit,tenor,cdsSpread,defaultProbability,note";

export interface CdsTables extends MarketTables {
  quotes?: SheetTable;
  /** A table, or one flat rate. */
  swapRates: SheetTable;
}

/**
 * With bonds, quotes add the basis.
 *
 * @param hasCurves False for quotes of several days, of which none has been picked.
 */
export async function fillCds(
  plan: SheetPlan,
  trades: Rows,
  tables: CdsTables,
  hasCurves = true,
): Promise<void> {
  const rates = await place(plan, "Swap curve", "SwapRates", tables.swapRates);
  const own = plan.table(t("Trades"), "Trades", trades, "results");
  await plan.formula(
    t("Price and risk"),
    ...operands(plan, "CDS_PRICE", { trades: own, rates }, { columns: PRICE_COLUMNS }),
  );

  const quotes = await place(plan, "CDS quotes", "Quotes", tables.quotes);
  if (quotes === undefined) return;
  if (tables.bonds) {
    const market = await placeMarket(plan, tables);
    const { bonds, schedules } = market;
    const isFlat = rates?.cells.rows.length === 1;
    const given = {
      bonds,
      quotes,
      schedules,
      rates: isFlat ? await fitMarket(plan, market) : rates,
    };
    await plan.formula(
      t("CDS-bond basis"),
      ...operands(plan, "CDS_BASIS", given, { quoteDate: bonds?.options?.quoteDate }),
    );
  }
  if (!hasCurves) return;
  const curves = await plan.formula(
    t("CDS curves"),
    ...operands(plan, "HAZARD_CURVE", { source: quotes, rates }, { columns: CURVE_COLUMNS }),
  );
  for (const recipe of RECIPES.HAZARD_CURVE) plan.chartOf(recipe, curves);
}
