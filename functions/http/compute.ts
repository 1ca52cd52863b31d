import type {
  HttpHandler,
  HttpRequest,
  HttpResponseInit,
  InvocationContext,
} from "@azure/functions";
import {
  type FaultListener,
  answerBatch,
  callFunction,
  problemOf,
} from "../../shared/catalog/call";
import type { CatalogFunction } from "../../shared/catalog/definition";
import { replyToCsv } from "../../shared/catalog/text-io";
import { prefersCsv, readArguments, readJson } from "./requests";
import { content, json, refusal } from "./responses";

export function functionHandler(declaration: CatalogFunction): HttpHandler {
  return refusing(async (request) => {
    const reply = callFunction(declaration, await readArguments(declaration, request));
    if (!prefersCsv(request)) return json(reply);
    // Bare values have no note column, so the counts tell a client when to ask for JSON instead.
    return content("text/csv; charset=utf-8", replyToCsv(declaration, reply), {
      "x-creditcells-errors": String(reply.errors.length),
      "x-creditcells-warnings": String(reply.warnings.length),
    });
  });
}

export const batchHandler: HttpHandler = refusing(async (request, onFault) =>
  json(answerBatch(await readJson(request), onFault)),
);

/** Turns whatever a handler throws into a problem. */
function refusing(
  handle: (request: HttpRequest, onFault: FaultListener) => Promise<HttpResponseInit>,
): HttpHandler {
  return async (request: HttpRequest, context: InvocationContext) => {
    const onFault: FaultListener = (fault) => context.error(fault);
    try {
      return await handle(request, onFault);
    } catch (error) {
      return refusal(problemOf(error, onFault));
    }
  };
}
