import { existsSync } from "node:fs";
import { LONG_TABLE_CHARACTERS } from "../../client/division";
import { type ArgumentForm, type CatalogFunction, signature } from "../../shared/engine/definition";
import { findName } from "../../shared/engine/options";
import { InputError, argumentsFromText, requireWithinLimit } from "../../shared/engine/text-io";
import { readFile } from "../../shared/files/read-file";
import { csvPieces, jsonPieces } from "../http/pieces";
import { calculatorAt, replyTo } from "./answer";
import type { CommandLine } from "./command-line";
import { type InputFile, STANDARD_INPUT, isUtf8Table, openInput } from "./input-file";
import { runLongJob } from "./long-job";
import { print, printRemarks } from "./output";

/** Just under the longest string that Node can hold. */
const MAX_WHOLE_BYTES = 500_000_000;

/** Runs a function: the result to standard output, the rest to standard error. */
export async function runFunction(declaration: CatalogFunction, line: CommandLine): Promise<void> {
  const isLocationFlag = ([name]: [string, string]): boolean => ["api", "parallel"].includes(name);
  const named = line.named.filter((pair) => !isLocationFlag(pair));
  const names = Object.keys(declaration.arguments);
  if (line.positionals.length > names.length) {
    throw new InputError(`There are too many arguments for ${signature(declaration)}.`);
  }
  const positional = line.positionals.map((value, i) => [names[i], value] as const);
  const twice = named.find(([written]) => findName(written, names.slice(0, positional.length)));
  if (twice) {
    throw new InputError(`${twice[0]} is given both by position and by name. Give it once.`);
  }

  const pairs: [string, unknown][] = [];
  let longTable: InputFile | undefined;
  for (const [written, value] of [...positional, ...named]) {
    const name = findName(written, names);
    if (name === undefined || !namesFile(declaration.arguments[name].form, value)) {
      pairs.push([written, value]);
      continue;
    }
    const mayBeLong = declaration.division === "firms" && name === names[0] && !longTable;
    const longFrom = mayBeLong ? LONG_TABLE_CHARACTERS : Infinity;
    const file = await openInput(value, name, longFrom);
    if (file.size >= longFrom && isUtf8Table(file)) longTable = file;
    else pairs.push([written, await readWhole(file, name)]);
  }

  const calculator = calculatorAt(Object.fromEntries(line.named.filter(isLocationFlag)));
  const given = argumentsFromText(declaration, pairs);
  const isJson = line.switches.has("json");
  if (longTable) {
    if (names[0] in given) throw new InputError(`${names[0]} is given twice. Give it once.`);
    if (await runLongJob({ declaration, given, file: longTable, isJson }, calculator)) return;
    given[names[0]] = await readWhole(longTable, names[0]);
  }

  const reply = await replyTo(declaration, given, calculator);
  await print(isJson ? jsonPieces(reply) : csvPieces(declaration, reply));
  if (isJson) await print(["\n"]);
  else printRemarks(reply);
}

function readWhole(file: InputFile, argument: string): Promise<unknown> {
  requireWithinLimit(file.size, MAX_WHOLE_BYTES, "bytes in a file that is read whole", argument);
  return readFile(file.read(0, file.size), argument);
}

/** `--rates 0.04` is a value, and `--rates curve.csv` a file. */
function namesFile(form: ArgumentForm, value: string): boolean {
  if (form === "options" || form === "cells" || value === "" || /^\s*[[{]/.test(value)) {
    return false;
  }
  if (form === "table" || value === STANDARD_INPUT) return true;
  return (
    /\.(csv|tsv|txt|json|xls[xmb]?|ods)$/i.test(value) || (/[/\\]/.test(value) && existsSync(value))
  );
}
