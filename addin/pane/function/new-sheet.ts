import type { ParameterHelp } from "../../../shared/engine/help";
import type { Cell } from "../../../shared/engine/reply";
import { t } from "../../language/language";
import { type Block, type Rows, Expression } from "../../sheets/block";
import { readDateSystem } from "../../sheets/selection";
import type { Operand, PlanTools, SheetHeading, SheetPlan } from "../../sheets/sheet-plan";
import { calculateHere } from "../calculation";
import type { Pane } from "../context";
import { readsDates } from "./draft";
import type { SheetArgument, SheetCall } from "./operands";

/** Plans a sheet and adds it to the workbook. Gives the sentence that says so. */
export async function insertPlanned(
  { functions, prefix, worker }: Pane,
  heading: SheetHeading,
  fill: (plan: SheetPlan) => Promise<void>,
): Promise<string> {
  const [{ planSheet }, { insertSheet, takenNames }] = await Promise.all([
    import("../../sheets/sheet-plan"),
    import("../../sheets/insert-sheet"),
  ]);
  const tools: PlanTools = {
    functions,
    prefix,
    takenNames: await takenNames(),
    calculate: async (help, given) => (await calculateHere(worker, help, given)).answer,
  };
  const plan = await planSheet(heading, tools, fill);
  return t("Added the sheet {sheet}.", { sheet: await insertSheet(plan) });
}

/** A call's formula and charts on a new sheet, after its data and any fit that it reads. */
export async function insertCall(pane: Pane, call: SheetCall): Promise<string> {
  const { name, summary } = call.help;
  const is1904 = (await readDateSystem()) === 1904;
  return insertPlanned(pane, { name, title: name, introduction: summary }, async (plan) => {
    const blocks = new Map<unknown, Block>();
    const place = async (own: SheetCall): Promise<Block> => {
      const { help, all } = own;
      const operands: Operand[] = [];
      for (const [i, argument] of all.entries()) {
        const parameter = help.parameters[i];
        if (argument.kind === "fit") operands.push(await place(argument.call));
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
      return own === call
        ? plan.formula(t("Result"), name, ...operands)
        : plan.model(help.name, ...operands);
    };
    plan.usualCharts(name, await place(call));
  });
}

function placeData(plan: SheetPlan, { name, form }: ParameterHelp, rows: Rows): Block {
  return form === "cells" ? plan.data(name, rows, false) : plan.tableOrCells(name, name, rows);
}

/** From 1954 to 2119. */
const SERIAL_DATES = { from: 20_000, to: 80_000 };

export function mayHoldSerialDates(rows: Rows): boolean {
  const mayBeDate = (cell: Cell): boolean =>
    typeof cell === "number" && cell >= SERIAL_DATES.from && cell <= SERIAL_DATES.to;
  return rows.some((cells) => cells.some(mayBeDate));
}

/** The preview read a file's serial numbers in the 1900 system, and so must a 1904 workbook. */
function keeping1900(
  options: string | undefined,
  all: readonly SheetArgument[],
): string | undefined {
  const hasSerials = all.some((one) => one.kind === "data" && mayHoldSerialDates(one.rows));
  if (!hasSerials || options?.includes("dateSystem=")) return options;
  return options ? `${options}; dateSystem=1900` : "dateSystem=1900";
}
