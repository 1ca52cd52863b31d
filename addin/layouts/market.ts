import { RECIPES } from "../charts/recipes";
import { t } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";
import { type MarketTables, fitMarket, operands, placeMarket, showFit } from "./placing";

const CURVE_COLUMNS = "credit,tenor,cdsSpread,defaultProbability,note";
const BOND_COLUMNS =
  "id,issuer,price,yield,yieldToWorst,gSpreadBp,zSpreadBp,oasBp,effectiveDuration,note";
const RANK_COLUMNS = "rating,rank,issuer,bonds,score,note";
const MOVER_COLUMNS = "date,credit,spreadBp,changeBp,note";

/** The tenor at which days are compared, in years. */
export const BENCHMARK_TENOR = 5;

export const EVERY_ISSUER = "issuer:*";

export interface MarketContents {
  hasRatings: boolean;
  hasSeveralDays: boolean;
}

export async function fillMarket(
  plan: SheetPlan,
  tables: MarketTables,
  { hasRatings, hasSeveralDays }: MarketContents,
): Promise<void> {
  const market = await placeMarket(plan, tables);
  const model = await fitMarket(plan, market);
  const cheap = await plan.formula(t("Rich and cheap"), ...operands(plan, "RICH_CHEAP", market));

  const curves = await plan.formula(
    t("Curves"),
    ...operands(plan, "HAZARD_CURVE", { source: model }, { columns: CURVE_COLUMNS }),
  );
  for (const recipe of RECIPES.HAZARD_CURVE) plan.chartOf(recipe, curves);

  if (hasRatings) {
    const options = { method: "market", columns: RANK_COLUMNS };
    await plan.formulaOrReason(
      t("Downgrade watch"),
      ...operands(plan, "DOWNGRADE_RANK", market, options),
    );
  }
  if (hasSeveralDays) {
    const credit = cheap.records.some(({ issuer }) => issuer) ? EVERY_ISSUER : undefined;
    const given = { ...market, credit, tenors: BENCHMARK_TENOR };
    const options = { columns: MOVER_COLUMNS };
    await plan.formulaOrReason(
      t("Change in five-year spreads"),
      ...operands(plan, "HAZARD_HISTORY", given, options),
    );
  }
  const priced = { bonds: market.bonds, rates: model, schedules: market.schedules };
  await plan.formula(
    t("Yields and spreads"),
    ...operands(plan, "BOND_ANALYTICS", priced, { columns: BOND_COLUMNS }),
  );
  await showFit(plan, model);
}
