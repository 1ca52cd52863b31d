import type { z } from "zod";
import type { Report } from "../base/report";
import type { ArgumentForm, Divisible, Division } from "./parts";
import type { ResultKind } from "./reply";
import type { TableKind } from "./table-kinds";
import type { Job } from "./work-budget";

export type { ArgumentForm };

export interface Argument<Value> {
  /** For the formula's author, with its unit. Excel shows at most 255 characters. */
  help: string;
  form: ArgumentForm;
  isOptional: boolean;
  /** The shape that it must have in JSON. Its cells are checked by `read`, one at a time. */
  schema: z.ZodType;
  options?: OptionSet;
  /** The kinds of table that it takes, which pick a workbook's sheet. The first list is preferred. */
  kinds?: readonly (readonly TableKind[])[];
  read(value: unknown, name: string): Value;
}

export interface Option<Value> {
  help: string;
  /** What it may be, to finish "must be …". */
  expects: string;
  /** Takes text as a sheet gives it, and typed values as JSON does. */
  schema(name: string): z.ZodType;
  /** Its value when it is left out. */
  fallback: Value;
}

export type OptionSet = Record<string, Option<unknown>>;

export interface Result<Output> {
  kind: ResultKind;
  help: string;
  /** A table's columns in order, each with its meaning and unit. Once released, add only at the end. */
  columns?: Record<string, string>;
  /** Further columns, which a result has only where the `columns` option names them. */
  columnsOnRequest?: Record<string, string>;
  /** From what `run` gives to the `result` of a reply. */
  finish(output: Output, report: Report, chosenColumns?: readonly string[]): unknown;
}

export type Arguments = Record<string, Argument<unknown>>;

export type ValuesOf<Declared extends Arguments> = {
  [Name in keyof Declared]: ReturnType<Declared[Name]["read"]>;
};

/** Everything that is known of a function. Routes, formulas, commands and help all follow from it. */
export interface Declaration<Declared extends Arguments, Output> {
  /** As typed in a sheet. */
  name: string;
  /** One or two sentences. Excel shows at most 255 characters. */
  summary: string;
  /** In the order of the formula. Once released, add only at the end. */
  arguments: Declared;
  result: Result<Output>;
  /** How a client may send a large call as parallel requests, if it may. */
  division?: Division;
  example: {
    formula: string;
    /** Made-up input that gives a result without errors. */
    arguments(): { [Name in keyof Declared]?: unknown };
  };
  run(values: ValuesOf<Declared>, report: Report, job: Job): Output;
}

export type CatalogFunction = Declaration<Arguments, unknown>;

/** Functions under the headings that the reference and the task pane give them. */
export type Sections = Record<string, CatalogFunction[]>;

/** Checks `run` against the arguments and the result, then lets the catalogue hold it. */
export function declare<Declared extends Arguments, Output>(
  declaration: Declaration<Declared, Output>,
): CatalogFunction {
  return declaration;
}

/** HAZARD_CURVE is hazard-curve in a route and on the command line. */
export function routeName({ name }: Pick<CatalogFunction, "name">): string {
  return name.toLowerCase().replaceAll("_", "-");
}

/** Whether a query string can hold all that the function needs, so that GET serves it. */
export function takesQuery(declaration: CatalogFunction): boolean {
  return Object.values(declaration.arguments).every(
    ({ form, isOptional }) => isOptional || form !== "table",
  );
}

/** EDP(equity, equityVol, debt, rate, [horizon], …). */
export function signature(declaration: CatalogFunction): string {
  const names = Object.entries(declaration.arguments).map(([name, { isOptional }]) =>
    isOptional ? `[${name}]` : name,
  );
  return `${declaration.name}(${names.join(", ")})`;
}

/** What a client must know of a function to send its calls. */
export function shapeOf(declaration: CatalogFunction): Divisible {
  return {
    parameters: Object.entries(declaration.arguments).map(([name, { form }]) => ({ name, form })),
    result: declaration.result.kind,
    division: declaration.division,
  };
}
