import type { ParameterHelp } from "../../../shared/engine/help";
import { type Cell, isModelTable } from "../../../shared/engine/reply";
import { t } from "../../language/language";
import { type Block, type Rows, ExcelTable, Expression } from "../../sheets/block";
import { readDateSystem } from "../../sheets/selection";
import type { Operand, SheetPlan } from "../../sheets/sheet-plan";
import { calculateHere } from "../calculation";
import type { Pane } from "../context";
import { readsDates } from "./draft";
import type { SheetArgument, SheetCall } from "./operands";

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
  const [{ SheetPlan }, { insertSheet, takenNames }] = await Promise.all([
    import("../../sheets/sheet-plan"),
    import("../../sheets/insert-sheet"),
  ]);
  const plan = new SheetPlan(name, title, introduction, {
    functions,
    prefix,
    takenNames: await takenNames(),
    calculate: async (help, given) => (await calculateHere(worker, help, given)).answer,
  });
  await fill(plan);
  return t("Added the sheet {sheet}.", { sheet: await insertSheet(plan) });
}

/** A call's formula and charts on a new sheet, after its data and any fit that it reads. */
export async function insertCall(pane: Pane, call: SheetCall): Promise<string> {
  const { name, summary } = call.help;
  const is1904 = (await readDateSystem()) === 1904;
  return insertPlanned(pane, { name, title: name, introduction: summary }, async (plan) => {
    const blocks = new Map<unknown, Block>();
    const place = async (heading: string, { help, all }: SheetCall): Promise<Block> => {
      const operands: Operand[] = [];
      for (const [i, argument] of all.entries()) {
        const parameter = help.parameters[i];
        if (argument.kind === "fit") operands.push(await place(t("Model"), argument.call));
        else if (argument.kind === "reference") {
          operands.push(new Expression(argument.address, argument.rows));
        } else if (argument.kind === "data") {
          const block = blocks.get(argument.source) ?? placeData(plan, parameter, argument.rows);
          blocks.set(argument.source, block);
          operands.push(block);
        } else if (parameter.form === "options" && is1904 && readsDates(help)) {
          operands.push(keeping1900(argument.value as string | undefined, all));
        } else operands.push(argument.value);
      }
      return plan.formula(heading, help.name, ...operands);
    };
    plan.usualCharts(name, await place(t("Result"), call));
  });
}

function placeData(plan: SheetPlan, { name, form }: ParameterHelp, rows: Rows): Block {
  const isTable = form !== "cells" && !isModelTable(rows) && ExcelTable.canHold(rows);
  return isTable ? plan.table(name, name, rows) : plan.data(name, rows, form === "table");
}

/** From 1954 to 2119. */
const SERIAL_DATES = { from: 20_000, to: 80_000 };

/** The preview read a file's serial numbers in the 1900 system, and so must a 1904 workbook. */
function keeping1900(
  options: string | undefined,
  all: readonly SheetArgument[],
): string | undefined {
  const mayBeDate = (cell: Cell): boolean =>
    typeof cell === "number" && cell >= SERIAL_DATES.from && cell <= SERIAL_DATES.to;
  const hasSerials = all.some(
    (one) => one.kind === "data" && one.rows.some((cells) => cells.some(mayBeDate)),
  );
  if (!hasSerials || options?.includes("dateSystem=")) return options;
  return options ? `${options}; dateSystem=1900` : "dateSystem=1900";
}
