import type { FunctionApp, HttpFunction } from "./function-app";

export interface Match {
  target: HttpFunction;
  params: Record<string, string>;
}

export type Router = (method: string, pathname: string) => Match | undefined;

/**
 * Routes as Azure does: by method and path, in any letter case, trying functions in the order of
 * their names. A route is literal, or ends in a catch-all such as {*path}.
 */
export function createRouter({ functions, routePrefix }: FunctionApp): Router {
  const routes = functions
    .toSorted((a, b) => (a.metadata.name < b.metadata.name ? -1 : 1))
    .map((target) => {
      const { route = target.metadata.name, methods } = target.trigger;
      const template = [routePrefix, route].filter(Boolean).join("/");
      const [, literal, rest] = /^(.*?)(?:\{\*(\w+)\})?$/.exec(template) ?? [];
      return { target, methods, literal: literal.toLowerCase(), rest: rest };
    });

  return (method, pathname) => {
    const path = pathname.replace(/^\/|\/$/g, "");
    const lower = path.toLowerCase();
    const found = routes.find(
      ({ methods, literal, rest }) =>
        (methods?.includes(method) ?? true) &&
        (rest ? lower.startsWith(literal) : lower === literal),
    );
    if (!found) return undefined;
    const params = found.rest ? { [found.rest]: path.slice(found.literal.length) } : {};
    return { target: found.target, params };
  };
}
