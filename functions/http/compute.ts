import { answerBatch } from "../../shared/catalog/catalog";
import { callFunction } from "../../shared/engine/call";
import type { CatalogFunction } from "../../shared/engine/definition";
import type { Responder } from "./handler";
import { contentInPieces } from "./long-responses";
import { csvPieces, jsonPieces } from "./pieces";
import { prefersCsv, readArguments, readBatch } from "./requests";

export function functionResponder(declaration: CatalogFunction): Responder {
  return async (request) => {
    const reply = callFunction(declaration, await readArguments(declaration, request));
    if (!prefersCsv(request)) {
      return contentInPieces(request, "application/json", jsonPieces(reply));
    }
    // Bare values have no note column, so the counts tell a client when to ask for JSON instead.
    return contentInPieces(request, "text/csv; charset=utf-8", csvPieces(declaration, reply), {
      "x-creditcells-errors": String(reply.errors.length),
      "x-creditcells-warnings": String(reply.warnings.length),
    });
  };
}

export const batchResponder: Responder = async (request, onFault) =>
  contentInPieces(
    request,
    "application/json",
    jsonPieces(answerBatch(await readBatch(request), onFault)),
  );
