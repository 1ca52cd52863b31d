import type { FunctionHelp } from "../../../shared/engine/help";
import type { Cell, SavedModel } from "../../../shared/engine/reply";
import { t } from "../../language/language";
import { fetchJson } from "../appearance";
import { type Draft, loadTableFiles, valueOf } from "../inputs";

export type { Draft };

export const EMPTY_DRAFT: Draft = { inputs: {}, options: {} };

/** The arguments by name, without those left empty. */
export function argumentsOf(help: FunctionHelp, draft: Draft): Record<string, unknown> {
  const values = help.parameters.map((parameter) => {
    const { name, form } = parameter;
    return [
      name,
      form === "options" ? optionsText(help, draft) : valueOf(draft.inputs[name], parameter),
    ];
  });
  return Object.fromEntries(values.filter(([, value]) => value !== undefined)) as Record<
    string,
    unknown
  >;
}

export function readsDates({ options }: FunctionHelp): boolean {
  return options.some(({ name }) => name === "dateSystem");
}

function optionsText(help: FunctionHelp, { inputs, options }: Draft): string | undefined {
  const given = Object.entries(options).filter(([, text]) => text.trim() !== "");
  const is1904 = Object.values(inputs).some(
    (one) => typeof one === "object" && one.dateSystem === 1904,
  );
  if (is1904 && readsDates(help) && !options.dateSystem) given.push(["dateSystem", "1904"]);
  return given.map(([name, text]) => `${name}=${text.trim()}`).join("; ") || undefined;
}

/** An example's model is the one that the example of its kind's fit gives. */
const FITS: Record<string, string> = { hazard: "HAZARD_FIT", hybrid: "PD_FIT" };

/** The catalogue's example, as text that can be edited. */
export async function exampleDraft(
  { name, parameters }: FunctionHelp,
  functions: readonly FunctionHelp[],
): Promise<Draft> {
  const [example, { rowsOf, writeCsv }] = await Promise.all([
    fetchJson<Record<string, unknown>>(`example.${name}.json`),
    loadTableFiles(),
  ]);
  const draft: Draft = { inputs: {}, options: {} };
  for (const { name, form } of parameters) {
    const value = example[name];
    if (value === undefined || value === null) continue;
    if (form === "options") draft.options = optionsOf(value);
    else if (Array.isArray(value)) {
      const rows = rowsOf(value, name);
      const pasted = (): string => rows.map((cells) => cells.join("\t")).join("\n");
      draft.inputs[name] = form === "cells" ? pasted() : writeCsv(rows);
    } else if (typeof value === "object") {
      const help = functions.find((one) => one.name === FITS[(value as SavedModel).model]);
      const fit = help && { help, draft: await exampleDraft(help, functions) };
      draft.inputs[name] = { label: t("A made-up model"), value, fit };
    } else draft.inputs[name] = `${value as Cell}`;
  }
  return draft;
}

function optionsOf(given: unknown): Record<string, string> {
  const pairs =
    typeof given === "string"
      ? given.split(";").map((pair) => pair.split("="))
      : Object.entries(given as Record<string, Cell | Cell[]>);
  return Object.fromEntries(pairs.map(([name, value]) => [name.trim(), String(value).trim()]));
}
