import type { Progress } from "../../client/division";
import type { Binding } from "../../shared/engine/excel-metadata";
import { type Problem, type Reply, type TableRecord, NO_WARNINGS } from "../../shared/engine/reply";
import { type SheetCell, Gap, replyToRows } from "../../shared/engine/sheet";
import type { Calculator } from "../client/calculator";
import { readArguments } from "./arguments";
import { type ExcelValue, excelError, requireDeliverable, sanitise } from "./sanitise";
import type { WorkbookQuestions } from "./workbook-questions";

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
  questions: WorkbookQuestions,
  listener: CellListener,
): (...parameters: unknown[]) => Promise<ExcelValue[][]> {
  return async (...parameters) => {
    // Under metadata that Excel cached from an older version, there may be fewer parameters.
    const invocation = parameters.pop() as Invocation;
    const cell = invocation.address ?? binding.name;
    const cancellation = new AbortController();
    invocation.onCanceled = () => cancellation.abort();

    let rows: SheetCell[][];
    try {
      const addresses = invocation.parameterAddresses ?? [];
      const { given, readsModel, warnings } = await readArguments(
        binding,
        parameters,
        addresses,
        questions,
      );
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
      listener.setWarnings(cell, "error" in answer ? [] : [...warnings, ...answer.warnings]);
      rows = "error" in answer ? [[gapOf(answer.error)]] : replyToRows(binding.result, answer);
      if (!("error" in answer) && warnings.length > 0) {
        noteWarnings(rows, binding, answer, warnings.join(" "));
      }
    } catch (error) {
      // Office.js drops the message of any other kind of error.
      throw excelError(new Gap("not-available", (error as Error).message));
    } finally {
      listener.setProgress(cell, undefined);
    }
    return requireDeliverable(sanitise(rows));
  };
}

function gapOf({ status, detail }: Problem): Gap {
  return new Gap(status === 422 ? "bad-input" : "not-available", detail);
}

/** A table or a model shows them in its note. A bare value has none, and leaves them to the pane. */
function noteWarnings(rows: SheetCell[][], { result }: Binding, reply: Reply, text: string): void {
  const append = (cells: SheetCell[], column: number): void => {
    cells[column] = `${text} ${(cells[column] as string).replace(NO_WARNINGS, "")}`.trim();
  };
  if (result === "model") append(rows.find(([label]) => label === "note") as SheetCell[], 1);
  if (result !== "table") return;
  const column = Object.keys((reply.result as TableRecord[])[0] ?? {}).indexOf("note");
  if (column >= 0) append(rows[reply.header === false ? 0 : 1], column);
}
