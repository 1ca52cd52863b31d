import type { FunctionHelp, ParameterHelp } from "../../../shared/engine/help";
import type { Cell } from "../../../shared/engine/reply";
import { type Rows, Block } from "../../sheets/block";
import { formulaText, literal } from "../../sheets/formula-text";
import { loadTableFiles, numberOrText } from "../inputs";
import { type Draft, argumentsOf } from "./draft";

/** A call as a sheet would have it. */
export interface SheetCall {
  help: FunctionHelp;
  /** One for each parameter. */
  all: SheetArgument[];
}

export type SheetArgument =
  | { kind: "value"; value: Cell | undefined }
  /** In the workbook already. */
  | { kind: "reference"; address: string; rows: Rows }
  /** Typed, pasted or from a file. Two arguments that were given the same data have one `source`. */
  | { kind: "data"; rows: Rows; source: unknown }
  /** A model, which the sheet must fit for itself so that new data refits it. */
  | { kind: "fit"; call: SheetCall };

export async function sheetCall(help: FunctionHelp, draft: Draft): Promise<SheetCall> {
  const given = argumentsOf(help, draft);
  const sheet = draft.options.sheet?.trim() || undefined;
  const all = help.parameters.map(async (parameter): Promise<SheetArgument> => {
    const input = draft.inputs[parameter.name];
    const value = given[parameter.name];
    const { fit, address } = typeof input === "object" ? input : {};
    if (fit) return { kind: "fit", call: await sheetCall(fit.help, fit.draft) };
    if (!address) return asInSheet(value, parameter, sheet);
    const rows = Array.isArray(value) ? (value as Rows) : [[(value ?? null) as Cell]];
    return { kind: "reference", address, rows };
  });
  return { help, all: await Promise.all(all) };
}

export async function asInSheet(
  value: unknown,
  { name, form }: Pick<ParameterHelp, "name" | "form">,
  sheet?: string,
): Promise<SheetArgument> {
  const isTableText = typeof value === "string" && (form === "table" || /[\r\n]./.test(value));
  if (typeof value !== "object" && !isTableText) {
    return { kind: "value", value: value as Cell | undefined };
  }
  const rows = (await loadTableFiles()).rowsOf(value, name, sheet);

  // Beside decimal commas, 1.234 may be a thousand and more: only the readers can tell.
  const isText = (cell: Cell): cell is string => typeof cell === "string";
  const hasCommas = rows.some((cells) => cells.some((cell) => isText(cell) && /\d,\d/.test(cell)));
  if (!isTableText || hasCommas) return { kind: "data", rows, source: value };
  const typed = rows.map((cells) =>
    cells.map((cell) => (isText(cell) ? numberOrText(cell) : cell)),
  );
  return { kind: "data", rows: typed, source: value };
}

export interface Formula {
  text: string;
  /** The tables that are not in the workbook, each with the place that the formula gives it. */
  assumed: string[];
}

/** The call in one cell, with any fit that it reads inside it. */
export function formulaOf(call: SheetCall, prefix: string): Formula {
  const assumed: string[] = [];
  const places = new Map<unknown, string>();
  let nextColumn = 0;
  const textOf = ({ help, all }: SheetCall): string => {
    const parts = all.map((argument, i) => {
      if (argument.kind === "fit") return textOf(argument.call).slice("=".length);
      if (argument.kind === "reference") return argument.address;
      if (argument.kind === "value") {
        return argument.value === undefined ? "" : literal(argument.value);
      }
      const known = places.get(argument.source);
      if (known) return known;
      const { area, reference } = new Block(0, nextColumn, argument.rows);
      nextColumn += area.columns + 1;
      assumed.push(`${help.parameters[i].name}: ${reference}`);
      places.set(argument.source, reference);
      return reference;
    });
    return formulaText(prefix + help.name, parts);
  };
  return { text: textOf(call), assumed };
}
