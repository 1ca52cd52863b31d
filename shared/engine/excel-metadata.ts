import { type CatalogFunction, shapeOf } from "./definition";
import { type Translate, inEnglish } from "./help";
import type { Divisible } from "./parts";

/** What a formula must know of its function. The build embeds it, so the page needs no models. */
export interface Binding extends Divisible {
  name: string;
  /** The arguments that may not be left out. */
  required: string[];
  /** Whether it takes the option dateSystem. */
  readsDates: boolean;
}

export function bindings(catalog: readonly CatalogFunction[]): Binding[] {
  return catalog.map((declaration) => ({
    name: declaration.name,
    ...shapeOf(declaration),
    required: Object.entries(declaration.arguments).flatMap(([name, { isOptional }]) =>
      isOptional ? [] : name,
    ),
    readsDates: declaration.arguments.options?.options?.dateSystem !== undefined,
  }));
}

/** Stands for the app's own address, which the app fills in when it serves the file. */
export const HELP_ORIGIN = "https://creditcells.invalid";

/**
 * Excel's functions.json. Every parameter is a matrix of `any`, so that blanks, text and error
 * cells reach our own readers and get a message that names them.
 */
export function excelMetadata(
  catalog: readonly CatalogFunction[],
  translate: Translate = inEnglish,
): object {
  return {
    allowErrorForDataTypeAny: true,
    functions: catalog.map((declaration) => ({
      id: declaration.name,
      name: declaration.name,
      description: translate(declaration.summary),
      helpUrl: `${HELP_ORIGIN}/reference.html#${declaration.name.toLowerCase()}`,
      parameters: Object.entries(declaration.arguments).map(([name, { help, isOptional }]) => ({
        name,
        description: translate(help),
        type: "any",
        dimensionality: "matrix",
        optional: isOptional,
      })),
      result: { type: "any", dimensionality: "matrix" },
      options: { cancelable: true, requiresAddress: true, requiresParameterAddresses: true },
    })),
  };
}
