import { isBlank, isRecord, show } from "../tables/cells";
import { InputError, readAt } from "../tables/input-error";
import { UnreadList } from "../tables/outline/indexed-list";
import type { Part } from "../tables/report";
import { didYouMean } from "../tables/wording";
import { type CatalogFunction, signature } from "./definition";
import { screenSizes, screenTables } from "./screening";

/**
 * A call's arguments by name, as `run` takes them.
 *
 * @throws InputError if one is unknown, missing, of the wrong shape or too large.
 */
export function readArguments(
  declaration: CatalogFunction,
  given: unknown,
  part: Part | undefined,
): Record<string, unknown> {
  if (!isRecord(given)) {
    const reason = `The arguments must be an object of names and values; got ${show(given)}.`;
    throw new InputError(reason, {}, "unreadable");
  }
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(declaration.arguments, name)) throw unknownArgument(declaration, name);
  }

  const values: Record<string, unknown> = {};
  const read = (name: string): unknown => {
    if (!Object.hasOwn(values, name)) values[name] = readArgument(declaration, name, given[name]);
    return values[name];
  };
  screenSizes(declaration, given);
  screenTables(declaration, given, read, part);
  Object.keys(declaration.arguments).forEach(read);
  return values;
}

function readArgument(declaration: CatalogFunction, name: string, given: unknown): unknown {
  const argument = declaration.arguments[name];
  const isUnread = given instanceof UnreadList;
  const value = isUnread ? readAt({ argument: name }, () => given.parse()) : (given ?? null);
  if (isBlank(value) && !argument.isOptional) {
    const state = given === undefined ? "missing" : "blank";
    const reason = `${name} is ${state}. Fill it in: ${signature(declaration)}.`;
    throw new InputError(reason, { argument: name });
  }
  const issue = value === null ? undefined : argument.schema.safeParse(value).error?.issues[0];
  if (issue) {
    throw new InputError(`${name} must be ${issue.message}; got ${show(value)}.`, {
      argument: name,
    });
  }
  return argument.read(value, name);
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
