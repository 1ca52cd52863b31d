import { nameOf } from "../language/columns";
import { t } from "../language/language";
import type { Expression } from "../sheets/block";
import type { SheetPlan } from "../sheets/sheet-plan";
import { type SheetTable, operands, place } from "./placing";

export interface Firm {
  equity: number;
  equityVol: number;
  debt: number;
  rate: number;
  horizon: number;
}

const USUAL_CHANGES = [-0.7, -0.5, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3];

/** @param equityChange The user's own, which joins the usual ones. */
export async function fillFirm(
  plan: SheetPlan,
  firm: Firm,
  equityChange: number,
  historyTable?: SheetTable,
): Promise<void> {
  const cells = plan.data(t("Firm"), [Object.keys(firm), Object.values(firm)], true, "results");
  const given = Object.fromEntries(Object.keys(firm).map((name) => [name, cells.column(name)]));
  const columns = "edp,distanceToDefault,spread,assetValue,assetVol,note";
  await plan.formula(t("Merton's model"), ...operands(plan, "MERTON", given, { columns }));
  await fillEquityWhatIf(plan, t("If the shares move"), given, [equityChange]);

  const history = await place(plan, "Share history", "ShareHistory", historyTable);
  if (history === undefined) return;
  const options = { columns: "firm,date,equityVol,edp,note", horizon: String(firm.horizon) };
  const heading = t("Default probability through time");
  const series = await plan.formula(heading, ...operands(plan, "EDP_SERIES", { history }, options));
  plan.usualCharts("EDP_SERIES", series);
}

/** A column of changes in equity, the EDP and the spread after each, and their chart. */
export async function fillEquityWhatIf(
  plan: SheetPlan,
  heading: string,
  firm: Record<string, Expression>,
  ownChanges: readonly number[] = [],
): Promise<void> {
  const changes = [...new Set([...USUAL_CHANGES, ...ownChanges])].sort((a, b) => a - b);
  const rows = [["equityChange", "edp", "spread"], ...changes.map((change) => [change])];
  const frame = plan.data(heading, rows, true, "results");
  const equityChange = frame.column("equityChange");
  const { row, column } = equityChange.area;
  const whatIf = (place: number, output?: string): ReturnType<SheetPlan["formulaAt"]> => {
    const [name, ...all] = operands(plan, "EDP_WHAT_IF", { ...firm, equityChange }, { output });
    return plan.formulaAt(row, column + place, name, all);
  };
  const probabilities = await whatIf(1);
  await whatIf(2, "spread");
  plan.charts.push({
    title: heading,
    type: "XYScatterLines",
    xTitle: nameOf("equityChange"),
    series: [{ name: nameOf("edp"), x: equityChange, y: probabilities }],
  });
}
