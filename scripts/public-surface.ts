import { readFileSync } from "node:fs";
import path from "node:path";
import * as client from "../client";
import { generalHelp } from "../functions/cli/help";
import { API_PREFIX, methodsOf } from "../functions/http/routes";
import * as library from "../library";
import { SECTIONS } from "../shared/catalog/catalog";
import { routeName } from "../shared/engine/definition";
import { type FunctionHelp, functionHelp, inEnglish } from "../shared/engine/help";
import { PROBLEM_CODES } from "../shared/engine/reply";
import { ROOT } from "./bundles";
import { ADD_IN_ID } from "./manifest";

export const SURFACE_RECORD = "test/compatibility/surface.txt";

/** All that a formula or a program may rely on, one fact a line. */
export function publicSurface(): string[] {
  const functions = functionHelp(SECTIONS, inEnglish);
  const routes = [...functions.map(routeName), "batch", "health", "openapi.json", "docs"];
  const usage = generalHelp().replace(/^ {2}creditcells [a-z-]+ [^-].*$/gm, "");
  const commandLineWords = usage.match(/--[a-z]+|CREDITCELLS_\w+|creditcells serve/g) ?? [];
  return [
    ...functions.flatMap(surfaceOf),
    ...routes.flatMap((route) =>
      methodsOf(route).map((verb) => `route ${verb} /${API_PREFIX}${route}`),
    ),
    ...PROBLEM_CODES.map((code) => `problem code ${code}`),
    ...new Set(commandLineWords.map((word) => `command line ${word}`)),
    ...Object.keys(library).map((name) => `export ${name} of creditcells`),
    ...Object.keys(client).map((name) => `export ${name} of creditcells/client`),
    `add-in id ${ADD_IN_ID}`,
  ];
}

function surfaceOf({ name, result, parameters, columns, options }: FunctionHelp): string[] {
  const required = parameters.filter(({ isOptional }) => !isOptional);
  const facts = [
    `gives ${result}`,
    `requires only ${required.map((parameter) => parameter.name).join(", ")}`,
    ...parameters.map((parameter, i) => `argument ${i + 1} is ${parameter.name}`),
    ...columns.map((column, i) => `column ${i + 1} is ${column.name}`),
    ...options.flatMap((option) => [
      `option ${option.name}${option.fallback && ` defaults to ${option.fallback}`}`,
      // The options that every table has are one declaration, so their words are listed once.
      ...(option.isGeneral && name !== "HAZARD_CURVE" ? [] : (option.choices ?? option.words)).map(
        (word) => `option ${option.name} takes ${word}`,
      ),
    ]),
  ];
  return facts.map((fact) => `${name} ${fact}`);
}

export function recordedSurface(): string[] {
  return readFileSync(path.join(ROOT, SURFACE_RECORD), "utf8").split("\n").filter(Boolean);
}

/** The record with whatever is new added. Nothing is ever taken out of it. */
export function extendedRecord(): string {
  return `${[...new Set([...recordedSurface(), ...publicSurface()])].sort().join("\n")}\n`;
}
