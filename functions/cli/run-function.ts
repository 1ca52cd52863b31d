import { existsSync, readFileSync } from "node:fs";
import { type ArgumentForm, type CatalogFunction, signature } from "../../shared/engine/definition";
import { findName } from "../../shared/engine/options";
import { InputError, argumentsFromText } from "../../shared/engine/text-io";
import { readFile } from "../../shared/files/read-file";
import { csvPieces, jsonPieces } from "../http/pieces";
import { replyTo } from "./answer";
import type { CommandLine } from "./command-line";

const STANDARD_INPUT = "-";
const MAX_ERRORS_SHOWN = 20;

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
  for (const [written, value] of [...positional, ...named]) {
    const name = findName(written, names);
    const isFile = name !== undefined && namesFile(declaration.arguments[name].form, value);
    pairs.push([written, isFile ? await readFile(readBytes(value, name), name) : value]);
  }
  const calculationLocation = Object.fromEntries(line.named.filter(isLocationFlag));
  const reply = await replyTo(
    declaration,
    argumentsFromText(declaration, pairs),
    calculationLocation,
  );

  if (line.switches.has("json")) {
    await print(jsonPieces(reply));
    await print(["\n"]);
    return;
  }
  await print(csvPieces(declaration, reply));
  for (const warning of reply.warnings) printMessage(`warning: ${warning}`);
  for (const { row, detail } of reply.errors.slice(0, MAX_ERRORS_SHOWN)) {
    const isPlaced = row === undefined || detail.includes(`row ${row}:`);
    printMessage(`error: ${isPlaced ? "" : `row ${row}: `}${detail}`);
  }
  const unshown = reply.errors.length - MAX_ERRORS_SHOWN;
  if (unshown > 0) printMessage(`error: and ${unshown} more; --json lists them all.`);
}

/** Each piece waits for the last, so a slow reader does not leave them all in memory. */
async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) await new Promise((resolve) => process.stdout.write(piece, resolve));
}

/** Messages quote the user's files, whose control characters must not drive the terminal. */
export function printMessage(message: string): void {
  console.error(message.replace(/\p{Cc}/gu, " "));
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

function readBytes(file: string, argument: string): Uint8Array {
  try {
    return readFileSync(file === STANDARD_INPUT ? 0 : file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "there is no such file" : `it cannot be read (${code})`;
    throw new InputError(`${argument} must be a file; got "${file}", and ${cause}.`, { argument });
  }
}
