import type { FunctionHelp } from "../../../shared/engine/help";
import type { Cell } from "../../../shared/engine/reply";
import { t } from "../../language/language";
import { fetchJson } from "../appearance";
import { type Input, loadTableFiles, valueOf } from "../inputs";

/** A call as the user is filling it in. */
export interface Draft {
  inputs: Record<string, Input>;
  /** By name, as text. */
  options: Record<string, string>;
}

export const EMPTY_DRAFT: Draft = { inputs: {}, options: {} };

/** The arguments by name, without those left empty. */
export function argumentsOf(help: FunctionHelp, draft: Draft): Record<string, unknown> {
  const values = help.parameters.map((parameter) => {
    const { name, form } = parameter;
    return [name, form === "options" ? optionsText(draft) : valueOf(draft.inputs[name], parameter)];
  });
  return Object.fromEntries(values.filter(([, value]) => value !== undefined)) as Record<
    string,
    unknown
  >;
}

function optionsText({ options }: Draft): string | undefined {
  const given = Object.entries(options).filter(([, text]) => text.trim() !== "");
  return given.map(([name, text]) => `${name}=${text.trim()}`).join("; ") || undefined;
}

/** The catalogue's example, as text that can be edited. */
export async function exampleDraft({ name, parameters }: FunctionHelp): Promise<Draft> {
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
      draft.inputs[name] = { label: t("A made-up model"), value };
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
