import * as z from "zod";
import { type Cell, indexOfNonCell, isBlank, isCell, isRecord, unwrap } from "../base/cells";
import { readAt } from "../base/input-error";
import { type Nested, Block } from "../tables/block";
import { type Grid, toGrid } from "../tables/grid";
import { type Quantity, blankError, readQuantity } from "../tables/quantities";
import type { Argument } from "./definition";
import type { TableKind } from "./table-kinds";

// These schemas stop at the first bad cell. A union of zod arrays would list a million of them.

const CELL_JSON = { type: ["number", "string", "null"] };
const ROWS_JSON = { type: "array", items: { type: "array", items: CELL_JSON } };
const MODEL_JSON = { type: "object", description: "A model, as a fit gave it" };
const TABLE_JSON = [
  { type: "array", items: { type: "object" }, description: "Records" },
  { ...ROWS_JSON, description: "Rows, the first of them the header" },
  { type: "string", description: "CSV text" },
];

function shape(isRight: (value: unknown) => boolean, expected: string, json: object[]): z.ZodType {
  return z.unknown().refine(isRight, expected).meta({ anyOf: json });
}

function isNestedCells(value: unknown): boolean {
  const isList = (list: unknown): boolean => Array.isArray(list) && indexOfNonCell(list) < 0;
  return isCell(value) || isList(value) || (Array.isArray(value) && value.every(isList));
}

const isTable = (value: unknown): boolean => Array.isArray(value) || typeof value === "string";

export const CELLS_SCHEMA = shape(isNestedCells, "a value, a list of values, or rows of them", [
  CELL_JSON,
  { type: "array", items: CELL_JSON },
  ROWS_JSON,
]);

export const TABLE_SCHEMA = shape(
  isTable,
  "a table with its header row: a range, CSV text, rows or records",
  TABLE_JSON,
);

export const TABLE_OR_CELLS_SCHEMA = shape(
  (value) => isCell(value) || isTable(value),
  "a value, a list or a table",
  [CELL_JSON, { type: "array", items: CELL_JSON }, ...TABLE_JSON.slice(0, 2)],
);

export const MODEL_OR_TABLE_SCHEMA = shape(
  (value) => isRecord(value) || isTable(value),
  "a model or a table: the whole range, or the JSON that the fit gave",
  [MODEL_JSON, ...TABLE_JSON],
);

export const ANY_SOURCE_SCHEMA = shape(
  (value) => isCell(value) || isRecord(value) || isTable(value),
  "a value, a table or a model",
  [CELL_JSON, { type: "array", items: CELL_JSON }, ...TABLE_JSON.slice(0, 2), MODEL_JSON],
);

/** A number that may be a range, for a function that works cell by cell. */
export function numbers(quantity: Quantity, help: string): Argument<Block> {
  return {
    help,
    form: "cells",
    isOptional: false,
    schema: CELLS_SCHEMA,
    read: (value, name) => new Block(name, value as Nested<Cell>, quantity),
  };
}

export function number(quantity: Quantity, help: string): Argument<number> {
  return {
    help,
    form: "cells",
    isOptional: false,
    schema: shape((value) => isCell(unwrap(value)), "a single number", [CELL_JSON]),
    read: (value, name) =>
      readAt({ argument: name }, () => {
        const cell = unwrap(value) as Cell;
        if (isBlank(cell)) throw blankError(name);
        return readQuantity(cell, name, quantity);
      }),
  };
}

export function table(help: string, ...kinds: TableKind[][]): Argument<Grid> {
  return { help, form: "table", isOptional: false, schema: TABLE_SCHEMA, kinds, read: toGrid };
}

/** Undefined when it is left out, or is one blank cell. */
export function optional<Value>(argument: Argument<Value>): Argument<Value | undefined> {
  return {
    ...argument,
    isOptional: true,
    read: (value, name) => (isBlank(unwrap(value)) ? undefined : argument.read(value, name)),
  };
}
