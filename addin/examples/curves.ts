import { historicalDefaultRates, ratedMarket } from "../../shared/catalog/samples/rated-market";
import { t } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";

const TENORS = [[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]];
const CURVE_COLUMNS = "columns=credit,tenor,defaultProbability,low,high,hazard,recovery,note";
const PRICE_COLUMNS = "columns=id,modelPrice,price,cheapness,cheapnessBp,note";

export async function fill(plan: SheetPlan): Promise<void> {
  const bonds = plan.table(t("Bonds"), "Bonds", ratedMarket());
  const constraints = plan.table(
    t("Moody's one-year default rates, 1920–2008"),
    "DefaultRates",
    historicalDefaultRates(),
  );
  const none = undefined;
  const model = await plan.formula(
    t("Model"),
    "HAZARD_FIT",
    bonds,
    none,
    "hazardBasis=2",
    constraints,
  );
  const curves = await plan.formula(
    t("Curves"),
    "HAZARD_CURVE",
    model,
    none,
    TENORS,
    none,
    CURVE_COLUMNS,
  );
  const prices = await plan.formula(t("Rich and cheap"), "BOND_PRICE", model, bonds, PRICE_COLUMNS);
  plan.usualCharts("HAZARD_CURVE", curves);
  plan.usualCharts("BOND_PRICE", prices);
}
