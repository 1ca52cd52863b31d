import type { HttpHandler, HttpRequest, HttpResponse, HttpResponseInit } from "@azure/functions";
import { type FaultListener, problemOf } from "../../shared/engine/call";
import { logLine } from "./log-line";
import { refusal } from "./responses";

type AnyResponse = HttpResponseInit | HttpResponse;

export type Responder = (
  request: HttpRequest,
  onFault: FaultListener,
) => AnyResponse | Promise<AnyResponse>;

/** Turns whatever the responder throws into a problem, and logs the request in one line. */
export function handlerOf(respond: Responder): HttpHandler {
  return async (request, context) => {
    const startedAt = performance.now();
    const faults: unknown[] = [];
    const onFault: FaultListener = (fault) => faults.push(fault);
    let response: AnyResponse;
    try {
      response = await respond(request, onFault);
    } catch (error) {
      response = refusal(problemOf(error, onFault));
    }

    const { status = 200 } = response;
    const name = context.functionName;
    const line = logLine({ method: request.method, name, status, startedAt, faults });
    if (faults.length > 0) context.error(line);
    else context.log(line);
    return response;
  };
}
