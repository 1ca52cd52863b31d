import type { Binding } from "../../shared/catalog/excel-metadata";
import { type Answer, isModelTable } from "../../shared/catalog/reply";
import { Gap, replyToRows } from "../../shared/catalog/sheet";
import type { Calculator } from "../client/calculator";
import { blankEmptyCells } from "./empty-cells";
import { argumentOf, cellsOf, isSingleCell } from "./inputs";
import { type ExcelValue, excelError, sanitise } from "./sanitise";

type Invocation = CustomFunctions.CancelableInvocation;

/** Told of a formula's warnings each time it is calculated, none included. */
export type WarningListener = (cell: string, warnings: readonly string[]) => void;

/** The function that Excel calls for one entry of the catalogue. */
export function createFormula(
  binding: Binding,
  calculator: Calculator,
  onWarnings: WarningListener,
): (...parameters: unknown[]) => Promise<ExcelValue[][]> {
  return async (...parameters) => {
    // Under metadata that Excel cached from an older version, there may be fewer parameters.
    const invocation = parameters.pop() as Invocation;
    const cell = invocation.address ?? binding.name;
    let rows: unknown[][];
    try {
      const answer = await calculate(binding, parameters, invocation, calculator);
      onWarnings(cell, "error" in answer ? [] : answer.warnings);
      rows =
        "error" in answer
          ? [
              [
                new Gap(
                  answer.error.status === 422 ? "bad-input" : "not-available",
                  answer.error.detail,
                ),
              ],
            ]
          : replyToRows(binding.result, answer);
    } catch (error) {
      // Office.js drops the message of any other kind of error.
      throw excelError(new Gap("not-available", (error as Error).message));
    }
    return sanitise(rows);
  };
}

async function calculate(
  binding: Binding,
  parameters: readonly unknown[],
  invocation: Invocation,
  calculator: Calculator,
): Promise<Answer> {
  let isCancelled = false;
  let cancel: (() => void) | undefined = undefined;
  invocation.onCanceled = () => {
    isCancelled = true;
    cancel?.();
  };

  const given: Record<string, unknown> = {};
  let readsModel = false;
  for (const [index, { name, form }] of binding.parameters.entries()) {
    const rows = cellsOf(parameters[index], form);
    const address = invocation.parameterAddresses?.[index];
    const isModel = form === "table" && isModelTable(rows);
    if (address && !isModel && !isSingleCell(rows)) await blankEmptyCells(rows, address, name);
    readsModel ||= isModel;
    given[name] = argumentOf(rows);
  }
  if (isCancelled) throw new Error("The calculation was cancelled.");

  const ticket = calculator.calculate({ function: binding.name, arguments: given }, readsModel);
  cancel = () => ticket.cancel();
  return ticket.answer;
}
