import { once } from "node:events";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { LIMITS, type Problem, problem } from "../../shared/catalog/reply";
import { PROBLEM_TYPE } from "../http/responses";
import { corsHeaders, hasKey } from "./access";
import type { HostResponse } from "./core-api";
import { FunctionApp } from "./function-app";
import { createRouter } from "./router";

export interface HostSettings {
  /** The deployable app. */
  folder: string;
  /** 0 for any free one. */
  port: number;
  /** If set, every route that needs a key in Azure needs this one. */
  key?: string;
  allowedOrigins?: readonly string[];
  /** A certificate and its key, for HTTPS. */
  tls?: https.ServerOptions;
}

const LOOPBACK = "127.0.0.1";

/** Serves the app on loopback, doing what Azure's host would: routes, keys, CORS and size. */
export async function startHost(
  settings: HostSettings,
): Promise<{ origin: string; server: http.Server }> {
  const app = await FunctionApp.load(settings.folder);
  const route = createRouter(app);
  let origin = "";

  async function answer(request: IncomingMessage): Promise<HostResponse> {
    const { method = "GET", url: path = "/" } = request;
    if (method === "OPTIONS") return { statusCode: "204" };
    const url = path.startsWith("/") ? new URL(origin + path) : undefined;
    const match = url && route(method, url.pathname);
    if (!url || !match) return refusal(problem("not-found", "There is nothing here."));

    const needsKey = match.target.trigger.authLevel !== "anonymous";
    if (settings.key && needsKey && !hasKey(request, url, settings.key)) {
      return refusal(
        problem("no-key", "The API key is missing or wrong. Send it in x-functions-key."),
      );
    }
    const bytes = await readBody(request);
    if (bytes === undefined) {
      const detail = `The limit is ${LIMITS.requestBytes / 2 ** 20} MB a request. Split the work into parts.`;
      return refusal(problem("too-large", detail));
    }
    const headers = Object.entries(request.headers).map(
      ([name, value]) => [name, String(value)] as const,
    );
    return app.invoke(match.target, {
      method,
      url: url.href,
      headers: Object.fromEntries(headers),
      params: match.params,
      body: bytes.length > 0 && !["GET", "HEAD"].includes(method) ? { bytes } : undefined,
    });
  }

  function listener(request: IncomingMessage, response: ServerResponse): void {
    void answer(request)
      .catch((fault: unknown) => {
        if (!request.readableAborted) console.error(fault);
        return refusal(problem("internal", "The local host failed. See its log."));
      })
      .then(({ statusCode, headers, body }) => {
        response.writeHead(Number(statusCode), {
          ...corsHeaders(request, settings.allowedOrigins ?? []),
          ...headers,
          ...(body?.bytes && { "content-length": body.bytes.length }),
        });
        response.end(body?.bytes);
      });
  }

  const server = settings.tls
    ? https.createServer(settings.tls, listener)
    : http.createServer(listener);
  await once(server.listen(settings.port, LOOPBACK), "listening");
  const { port } = server.address() as AddressInfo;
  // The development certificate is for the name localhost.
  origin = settings.tls ? `https://localhost:${port}` : `http://${LOOPBACK}:${port}`;
  return { origin, server };
}

/** The body, or undefined as soon as it is known to pass the limit. The rest is then discarded. */
function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers["content-length"]) > LIMITS.requestBytes) return resolve(undefined);
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LIMITS.requestBytes) chunks.push(chunk);
      else resolve(undefined);
    });
    request.on("end", () => resolve(Buffer.concat(chunks)));
    request.on("error", reject);
  });
}

function refusal(found: Problem): HostResponse {
  return {
    statusCode: String(found.status),
    headers: { "content-type": PROBLEM_TYPE },
    body: { bytes: Buffer.from(JSON.stringify(found)) },
  };
}
