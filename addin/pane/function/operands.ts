import type { FunctionHelp, ParameterHelp } from "../../../shared/engine/help";
import type { Cell } from "../../../shared/engine/reply";
import { type Rows, Block } from "../../sheets/block";
import { formulaText, literal } from "../../sheets/formula-text";
import { loadTableFiles, numberOrText } from "../inputs";
import type { Draft } from "./draft";

/** An argument as a sheet would have it: a value in the formula, or cells. */
export type SheetArgument = { name: string } & ({ value: Cell | undefined } | { rows: Rows });

export async function sheetArguments(
  help: FunctionHelp,
  given: Record<string, unknown>,
): Promise<SheetArgument[]> {
  const sheet = /(?:^|; )sheet=([^;]*)/.exec(
    typeof given.options === "string" ? given.options : "",
  )?.[1];
  return Promise.all(
    help.parameters.map((parameter) => asInSheet(given[parameter.name], parameter, sheet)),
  );
}

async function asInSheet(
  value: unknown,
  { name, form }: ParameterHelp,
  sheet?: string,
): Promise<SheetArgument> {
  const isTableText = typeof value === "string" && (form === "table" || /[\r\n]./.test(value));
  if (typeof value !== "object" && !isTableText) return { name, value: value as Cell | undefined };
  const rows = (await loadTableFiles()).rowsOf(value, name, sheet);

  // Beside decimal commas, 1.234 may be a thousand and more: only the readers can tell.
  const isText = (cell: Cell): cell is string => typeof cell === "string";
  const hasCommas = rows.some((cells) => cells.some((cell) => isText(cell) && /\d,\d/.test(cell)));
  if (!isTableText || hasCommas) return { name, rows };
  return {
    name,
    rows: rows.map((cells) => cells.map((cell) => (isText(cell) ? numberOrText(cell) : cell))),
  };
}

export interface Formula {
  text: string;
  /** The tables that are not in the workbook, each with the place that the formula gives it. */
  assumed: string[];
}

export function formulaOf(name: string, all: readonly SheetArgument[], draft: Draft): Formula {
  const assumed: string[] = [];
  let nextColumn = 0;
  const parts = all.map((argument) => {
    const input = draft.inputs[argument.name];
    if (typeof input === "object" && input.address) return input.address;
    if ("value" in argument) return argument.value === undefined ? "" : literal(argument.value);
    const { area, reference } = new Block(0, nextColumn, argument.rows);
    nextColumn += area.columns + 1;
    assumed.push(`${argument.name}: ${reference}`);
    return reference;
  });
  return { text: formulaText(name, parts), assumed };
}
