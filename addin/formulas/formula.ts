import type { Progress } from "../../client/division";
import type { Binding } from "../../shared/engine/excel-metadata";
import { type Problem, isModelTable } from "../../shared/engine/reply";
import { Gap, replyToRows } from "../../shared/engine/sheet";
import type { Calculator } from "../client/calculator";
import { blankEmptyCells } from "./empty-cells";
import { argumentOf, cellsOf, isSingleCell } from "./inputs";
import { type ExcelValue, excelError, sanitise } from "./sanitise";

type Invocation = CustomFunctions.CancelableInvocation;

export interface CellListener {
  /** Told of a formula's warnings each time it is calculated, none included. */
  setWarnings(cell: string, warnings: readonly string[]): void;
  /** Told how far a divided formula has come, and of undefined when it ends. */
  setProgress(cell: string, progress: Progress | undefined): void;
}

/** The function that Excel calls for one entry of the catalogue. */
export function createFormula(
  binding: Binding,
  calculator: Calculator,
  listener: CellListener,
): (...parameters: unknown[]) => Promise<ExcelValue[][]> {
  return async (...parameters) => {
    // Under metadata that Excel cached from an older version, there may be fewer parameters.
    const invocation = parameters.pop() as Invocation;
    const cell = invocation.address ?? binding.name;
    const cancellation = new AbortController();
    invocation.onCanceled = () => cancellation.abort();

    let rows: unknown[][];
    try {
      const { given, readsModel } = await readArguments(binding, parameters, invocation);
      cancellation.signal.throwIfAborted();
      const answer = await calculator.calculate(
        { function: binding.name, arguments: given },
        {
          shape: binding,
          readsModel,
          signal: cancellation.signal,
          onProgress: (progress) => listener.setProgress(cell, progress),
        },
      );
      listener.setWarnings(cell, "error" in answer ? [] : answer.warnings);
      rows = "error" in answer ? [[gapOf(answer.error)]] : replyToRows(binding.result, answer);
    } catch (error) {
      // Office.js drops the message of any other kind of error.
      throw excelError(new Gap("not-available", (error as Error).message));
    } finally {
      listener.setProgress(cell, undefined);
    }
    return sanitise(rows);
  };
}

function gapOf({ status, detail }: Problem): Gap {
  return new Gap(status === 422 ? "bad-input" : "not-available", detail);
}

async function readArguments(
  binding: Binding,
  parameters: readonly unknown[],
  invocation: Invocation,
): Promise<{ given: Record<string, unknown>; readsModel: boolean }> {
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
  return { given, readsModel };
}
