import type { HttpResponseInit } from "@azure/functions";
import { findFunction } from "../../shared/catalog/catalog";
import { routeName } from "../../shared/engine/definition";
import { problem } from "../../shared/engine/reply";
import type { Responder } from "./handler";
import { refusal } from "./responses";
import { API_PREFIX, methodsOf } from "./routes";
import type { StaticFiles } from "./static-files";

const NOTHING_HERE = `There is nothing here. The API is described at /${API_PREFIX}docs.`;

/** Serves the add-in's files, and gives what no other route takes a problem of our own form. */
export function fallbackResponder(files: StaticFiles): Responder {
  return (request) => {
    // Outside Excel, Office.js would do nothing but report to Microsoft, so "/" goes without it.
    const home = request.query.has("_host_Info") ? "index.html" : "browser.html";
    const name = request.params.path || home;
    if (name.startsWith(API_PREFIX)) return refuseApiCall(name.slice(API_PREFIX.length));
    if (!files.has(name)) return refusal(problem("not-found", NOTHING_HERE));
    if (!["GET", "HEAD"].includes(request.method)) return wrongMethod(["GET"]);
    return files.respond(name, request);
  };
}

function refuseApiCall(route: string): HttpResponseInit {
  const methods = methodsOf(route.toLowerCase());
  if (methods.length > 0) return wrongMethod(methods);
  const meant = routeName(findFunction(route));
  return refusal(problem("not-found", `There is no such route. Use /${API_PREFIX}${meant}.`));
}

function wrongMethod(methods: readonly string[]): HttpResponseInit {
  const detail = `This route takes ${methods.join(" or ")}.`;
  return refusal(problem("wrong-method", detail), { allow: methods.join(", ") });
}
