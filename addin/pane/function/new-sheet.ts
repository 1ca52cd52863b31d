import type { FunctionHelp } from "../../../shared/engine/help";
import { t } from "../../language/language";
import type { SheetPlan } from "../../sheets/sheet-plan";
import { calculateHere } from "../calculation";
import type { Pane } from "../context";
import type { SheetArgument } from "./operands";

export interface SheetHeading {
  name: string;
  title: string;
  introduction: string;
}

/** Plans a sheet and adds it to the workbook. Gives the sentence that says so. */
export async function insertPlanned(
  { functions, prefix, worker }: Pane,
  { name, title, introduction }: SheetHeading,
  fill: (plan: SheetPlan) => Promise<void>,
): Promise<string> {
  const [{ SheetPlan }, { insertSheet }] = await Promise.all([
    import("../../sheets/sheet-plan"),
    import("../../sheets/insert-sheet"),
  ]);
  const plan = new SheetPlan(name, title, introduction, {
    functions,
    prefix,
    calculate: async (help, given) => (await calculateHere(worker, help, given)).answer,
  });
  await fill(plan);
  return t("Added the sheet {sheet}.", { sheet: await insertSheet(plan) });
}

/** A copy of a call's tables, its formula and its charts, on a new sheet. */
export function insertCall(
  pane: Pane,
  { name, summary, parameters }: FunctionHelp,
  all: readonly SheetArgument[],
): Promise<string> {
  return insertPlanned(pane, { name, title: name, introduction: summary }, async (plan) => {
    const operands = all.map((argument, i) =>
      "rows" in argument
        ? plan.data(argument.name, argument.rows, parameters[i].form === "table")
        : argument.value,
    );
    plan.usualCharts(name, await plan.formula(t("Result"), name, ...operands));
  });
}
