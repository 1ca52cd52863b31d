import type { FunctionHelp, ParameterHelp } from "../../shared/engine/help";
import { type Cell, LIMITS } from "../../shared/engine/reply";
import type * as TableFiles from "../../shared/engine/table-files";
import type { DateSystem } from "../formulas/date-system";
import { argumentOf } from "../formulas/inputs";
import { t } from "../language/language";
import { readDateSystem, readSelection } from "../sheets/selection";

/** Cells or a file, shown by name since they may be large. */
export interface DataInput {
  label: string;
  /** As the API takes it. */
  value: unknown;
  /** In the workbook, with its sheet. */
  address?: string;
  /** The workbook's, for cells from it. */
  dateSystem?: DateSystem;
  fileName?: string;
  /** For a model, the call that fitted it. */
  fit?: { help: FunctionHelp; draft: Draft };
}

/** A call as the user is filling it in. */
export interface Draft {
  inputs: Record<string, Input>;
  /** By name, as text. */
  options: Record<string, string>;
}

/** What the user gave for an argument: text as typed or pasted, or data. */
export type Input = string | DataInput;

/** The file readers load when first used. */
export function loadTableFiles(): Promise<typeof TableFiles> {
  return import("../../shared/engine/table-files");
}

export async function fileInput(file: File): Promise<DataInput> {
  if (file.size > LIMITS.requestBytes) {
    throw new Error(t("The limit is {size} MB a file.", { size: LIMITS.requestBytes / 2 ** 20 }));
  }
  const { readFile } = await loadTableFiles();
  const value = await readFile(new Uint8Array(await file.arrayBuffer()));
  return { label: file.name, value, fileName: file.name };
}

export async function selectionInput(wantsTable: boolean): Promise<DataInput> {
  const { address, rows } = await readSelection(wantsTable);
  return { label: address, value: argumentOf(rows), address, dateSystem: await readDateSystem() };
}

/** An input as the API takes it; undefined if it is empty. */
export function valueOf(input: Input | undefined, { form }: ParameterHelp): unknown {
  const value = typeof input === "object" ? input.value : input;
  if (typeof value !== "string") return value;
  if (value.trim() === "") return undefined;
  if (form !== "cells") return /[\r\n]./.test(value) ? value : numberOrText(value);
  // Cells pasted from a sheet come with tabs between them.
  const lines = value.replace(/[\r\n]+$/, "").split(/\r?\n/);
  return argumentOf(lines.map((line) => line.split("\t").map(numberOrText)));
}

/** Only a number with one possible meaning. The readers decide the rest, such as 1,234 and 007. */
export function numberOrText(text: string): Cell {
  const bare = text.trim();
  const isPlain = /^-?(0|[1-9]\d{0,14})(\.\d+)?(e[-+]?\d{1,2})?$/i.test(bare);
  return isPlain ? Number(bare) : bare || null;
}
