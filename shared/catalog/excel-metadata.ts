import { CATALOG, SECTIONS } from "./catalog";
import { shapeOf, signature } from "./definition";
import type { Divisible } from "./parts";

/** What the add-in's page knows of a function. The build embeds it, so the page needs no models. */
export interface Binding extends Divisible {
  name: string;
  section: string;
  signature: string;
  summary: string;
  example: string;
}

export function bindings(): Binding[] {
  return Object.entries(SECTIONS).flatMap(([section, declarations]) =>
    declarations.map((declaration) => ({
      name: declaration.name,
      section,
      signature: signature(declaration),
      summary: declaration.summary,
      example: declaration.example.formula,
      ...shapeOf(declaration),
    })),
  );
}

/**
 * Excel's functions.json. Every parameter is a matrix of `any`, so that blanks, text and error
 * cells reach our own readers and get a message that names them.
 */
export function excelMetadata(): object {
  return {
    allowErrorForDataTypeAny: true,
    functions: CATALOG.map((declaration) => ({
      id: declaration.name,
      name: declaration.name,
      description: declaration.summary,
      parameters: Object.entries(declaration.arguments).map(([name, { help, isOptional }]) => ({
        name,
        description: help,
        type: "any",
        dimensionality: "matrix",
        optional: isOptional,
      })),
      result: { type: "any", dimensionality: "matrix" },
      options: { cancelable: true, requiresAddress: true, requiresParameterAddresses: true },
    })),
  };
}
