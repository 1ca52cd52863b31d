import { isBlank, isRecord, show } from "../base/cells";
import { InputError } from "../base/input-error";
import { LIMITS, requireWithinLimit } from "../base/limits";
import { didYouMean } from "../base/wording";
import type { ReadingOptions } from "../tables/table";
import { type CatalogFunction, signature } from "./definition";
import { chooseSheet, isWorkbook } from "./sheets";

const SHEET_ROWS = 1_048_576;

/**
 * A call's arguments by name, as `run` takes them.
 *
 * @throws InputError if one is unknown, missing, of the wrong shape or too large.
 */
export function readArguments(
  declaration: CatalogFunction,
  given: unknown,
): Record<string, unknown> {
  if (!isRecord(given)) {
    const reason = `The arguments must be an object of names and values; got ${show(given)}.`;
    throw new InputError(reason, {}, "unreadable");
  }
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(declaration.arguments, name)) throw unknownArgument(declaration, name);
  }

  const names = Object.keys(declaration.arguments);
  const valueOf = (name: string): unknown => {
    const value = given[name];
    if (!isWorkbook(value)) return value;
    const hasOption = declaration.arguments.options?.options?.sheet !== undefined;
    const options = hasOption
      ? (readArgument(declaration, "options", given.options) as ReadingOptions)
      : undefined;
    const { kinds = [] } = declaration.arguments[name];
    const isMain = names.find((other) => isWorkbook(given[other])) === name;
    return chooseSheet(value, { argument: name, kinds, options, isMain }).rows;
  };
  return Object.fromEntries(
    names.map((name) => [name, readArgument(declaration, name, valueOf(name))]),
  );
}

function readArgument(declaration: CatalogFunction, name: string, given: unknown): unknown {
  const argument = declaration.arguments[name];
  const value = given ?? null;
  if (isBlank(value) && !argument.isOptional) {
    const state = given === undefined ? "missing" : "blank";
    const reason = `${name} is ${state}. Fill it in: ${signature(declaration)}.`;
    throw new InputError(reason, { argument: name });
  }
  if (argument.form === "cells" && Array.isArray(value)) requireFewCells(value, name);
  const issue = value === null ? undefined : argument.schema.safeParse(value).error?.issues[0];
  if (issue) {
    throw new InputError(`${name} must be ${issue.message}; got ${show(value)}.`, {
      argument: name,
    });
  }
  return argument.read(value, name);
}

/** A sheet's whole column may hold few enough values, which only reading it can tell. */
function requireFewCells(rows: readonly unknown[], name: string): void {
  const cells = rows.length * (Array.isArray(rows[0]) ? rows[0].length : 1);
  if (cells > SHEET_ROWS) requireWithinLimit(cells, LIMITS.tableRows, "values in a list", name);
}

function unknownArgument(declaration: CatalogFunction, name: string): InputError {
  const isOption = Object.hasOwn(declaration.arguments.options?.options ?? {}, name);
  const hint = isOption
    ? ` It is an option: put it inside "options".`
    : didYouMean(name, Object.keys(declaration.arguments)) ||
      ` It takes ${signature(declaration)}.`;
  return new InputError(`${declaration.name} has no argument ${show(name)}.${hint}`, {
    argument: name,
  });
}
