import * as z from "zod";
import { CATALOG } from "../shared/catalog/catalog";
import { callFunction } from "../shared/engine/call";
import { type Argument, type CatalogFunction, shapeOf } from "../shared/engine/definition";
import type { TableRecord } from "../shared/engine/reply";

/** Columns that hold a number in one result and text in another. */
const MIXED_COLUMNS = ["period", "value"];

/** The TypeScript source of every function's arguments and result, for the client and the library. */
export function callTypes(): string {
  const shapes = CATALOG.map((one) => `  ${one.name}: ${JSON.stringify(shapeOf(one))},`);
  return [
    "// Generated from the catalogue by scripts/call-types.ts.",
    "",
    'import type { Divisible } from "../shared/engine/parts";',
    'import type { Cell, Cells, Model, Table, Values } from "./values";',
    "",
    "export interface Calls {",
    ...CATALOG.flatMap(callType).map((line) => `  ${line}`),
    "}",
    "",
    "export const SHAPES: Record<keyof Calls, Divisible> = {",
    ...shapes,
    "};",
    "",
  ].join("\n");
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function callType(declaration: CatalogFunction): string[] {
  const members = Object.entries(declaration.arguments).map(
    ([name, argument]) =>
      `${name}${argument.isOptional ? "?" : ""}: ${argumentType(name, argument)};`,
  );
  return [
    `/** ${declaration.summary} */`,
    `${declaration.name}: {`,
    ...indented([
      "arguments: {",
      ...indented(members),
      "};",
      `result: ${resultType(declaration)};`,
      `shapedBy: ${
        shapingArguments(declaration)
          .map((name) => `"${name}"`)
          .join(" | ") || "never"
      };`,
    ]),
    "};",
  ];
}

/** The arguments whose shape a result of bare values takes. */
function shapingArguments({ arguments: all, result, division }: CatalogFunction): string[] {
  if (result.kind !== "values" || division !== "rows") return [];
  return Object.keys(all).filter((name) => all[name].form === "cells");
}

function argumentType(name: string, { form, options = {} }: Argument<unknown>): string {
  if (form === "cells") return "Cells";
  if (form === "table-or-cells") return "Cells | Table";
  if (form === "table") return ["model", "source"].includes(name) ? "Model | Table" : "Table";
  const members = Object.entries(options).map(
    ([key, option]) => `${key}?: ${typeOf(z.toJSONSchema(option.schema(key)))}`,
  );
  return `string | { ${members.join("; ")} }`;
}

function typeOf(schema: z.core.JSONSchema.JSONSchema): string {
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" | ");
  if (schema.type === "array") return "Cell[]";
  return [schema.type ?? "unknown"].flat().join(" | ");
}

/** A column's type is that of its values in the function's own example. */
function resultType(declaration: CatalogFunction): string {
  const { kind, columns, columnsOnRequest = {} } = declaration.result;
  if (kind === "model") return "Model";
  const { result } = callFunction(declaration, declaration.example.arguments());
  // Bare values that are not worked out cell by cell sum up their ranges.
  if (kind === "values" && declaration.division !== "rows" && !Array.isArray(result)) {
    return typeof result;
  }
  if (columns === undefined) return `Values<${typeof [result].flat(2)[0]}>`;
  const members = Object.keys(columns).map((name) => {
    if (name === "note") return "note: string";
    if (MIXED_COLUMNS.includes(name)) return `${name}: number | string | null`;
    const values = (result as TableRecord[]).map((record) => record[name]);
    const isText = values.some((value) => typeof value === "string");
    const isNumeric = values.some((value) => typeof value === "number");
    return `${name}: ${isText ? (isNumeric ? 'number | ""' : "string") : "number"} | null`;
  });
  members.push(...Object.keys(columnsOnRequest).map((name) => `${name}?: number | string | null`));
  return `{ ${members.join("; ")} }[]`;
}
