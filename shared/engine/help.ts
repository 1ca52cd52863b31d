import * as z from "zod";
import { isCell } from "../base/cells";
import { applicableOptions } from "./applicable-options";
import { type CatalogFunction, type Option, type Sections, shapeOf, signature } from "./definition";
import type { ArgumentForm, Divisible } from "./parts";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "./table-options";

/** From a sentence of the catalogue to the same in another language. */
export type Translate = (english: string) => string;

export const inEnglish: Translate = (english) => english;

export interface ParameterHelp {
  name: string;
  form: ArgumentForm;
  isOptional: boolean;
  help: string;
}

export interface OptionHelp {
  name: string;
  help: string;
  /** Every value that it may take, if they are few. */
  choices?: string[];
  /** The words that it takes besides a number. */
  words: string[];
  /** Empty if it has none, or if it depends on other options. */
  fallback: string;
  /** Whether it is one of those that every table has. */
  isGeneral: boolean;
  /** Whether it affects this function. One that does not is accepted, but not listed. */
  applies: boolean;
}

/** All that the task pane shows of a function, as plain data. */
export interface FunctionHelp extends Divisible {
  name: string;
  section: string;
  signature: string;
  summary: string;
  parameters: ParameterHelp[];
  options: OptionHelp[];
  resultHelp: string;
  columns: { name: string; help: string }[];
}

export function functionHelp(sections: Sections, translate: Translate): FunctionHelp[] {
  return Object.entries(sections).flatMap(([section, declarations]) =>
    declarations.map((declaration) => helpOf(declaration, translate(section), translate)),
  );
}

function helpOf(declaration: CatalogFunction, section: string, translate: Translate): FunctionHelp {
  const { name, summary, result } = declaration;
  const options = Object.entries(declaration.arguments.options?.options ?? {});
  const applicable = applicableOptions(declaration);
  return {
    ...shapeOf(declaration),
    name,
    section,
    signature: signature(declaration),
    summary: translate(summary),
    parameters: Object.entries(declaration.arguments).map(([name, { form, isOptional, help }]) => {
      return { name, form, isOptional, help: translate(help) };
    }),
    options: options.map(([name, option]) => ({
      ...optionHelp(name, option, translate),
      applies: name in applicable,
    })),
    resultHelp: translate(result.help),
    columns: Object.entries(result.columns ?? {}).map(([name, help]) => {
      return { name, help: translate(help) };
    }),
  };
}

const GENERAL_OPTIONS: Option<unknown>[] = Object.values({ ...READING_OPTIONS, ...OUTPUT_OPTIONS });

function optionHelp(
  name: string,
  option: Option<unknown>,
  translate: Translate,
): Omit<OptionHelp, "applies"> {
  const schema = z.toJSONSchema(option.schema(name));
  const values = schema.type === "boolean" ? [true, false] : schema.enum;
  const { fallback } = option;
  return {
    name,
    help: translate(option.help),
    choices: values?.map(String),
    words: (schema.anyOf ?? []).flatMap((one) => one.enum?.map(String) ?? []),
    fallback: isCell(fallback) ? String(fallback) : "",
    isGeneral: GENERAL_OPTIONS.includes(option),
  };
}
