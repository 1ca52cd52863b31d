import type { HttpMethod } from "@azure/functions";
import { CATALOG } from "../../shared/catalog/catalog";
import { routeName, takesQuery } from "../../shared/engine/definition";

export const API_PREFIX = "api/v1/";

const METHODS = new Map<string, HttpMethod[]>([
  ...CATALOG.map((declaration): [string, HttpMethod[]] => [
    routeName(declaration),
    takesQuery(declaration) ? ["GET", "POST"] : ["POST"],
  ]),
  ["batch", ["POST"]],
  ["health", ["GET"]],
  ["openapi.json", ["GET"]],
  ["docs", ["GET"]],
]);

/** The methods of a route below the prefix; none if there is no such route. */
export function methodsOf(route: string): HttpMethod[] {
  return METHODS.get(route) ?? [];
}
