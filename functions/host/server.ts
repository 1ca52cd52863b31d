import { once } from "node:events";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { LIMITS } from "../../shared/engine/reply";
import { logLine } from "../http/log-line";
import { corsHeaders, hasKey, isForLoopback } from "./access";
import { Admission } from "./admission";
import type { HostRequest } from "./core-api";
import { type Outcome, FunctionApp } from "./function-app";
import {
  BODY_TOO_LARGE,
  BUSY,
  HOST_FAILED,
  NOTHING_HERE,
  NO_KEY,
  WRONG_HOST,
  refused,
} from "./refusals";
import { readBody } from "./request-body";
import { type Match, createRouter } from "./router";
import { type PoolSettings, WorkerPool } from "./worker-pool";

export interface HostSettings extends PoolSettings {
  /** 0 for any free one. */
  port: number;
  /** If set, every route that needs a key in Azure needs this one. */
  key?: string;
  allowedOrigins?: readonly string[];
  /** As Azure does, to try a client against it. */
  dropsChunkedBodies?: boolean;
  /** A certificate and its key, for HTTPS. */
  tls?: https.ServerOptions;
}

interface Destination extends Match {
  url: URL;
}

const LOOPBACK = "127.0.0.1";

/** At Node's five seconds, a client that is busy with a large reply finds its connection closed. */
const IDLE_CONNECTION_MILLISECONDS = 120_000;

/** The status that logs customarily give a request whose client has gone. */
const CLIENT_GONE = 499;

/**
 * Serves the app on loopback, doing what Azure's host would: routes, keys, CORS and size. Whatever
 * computes runs in a worker, so that health and the add-in's files never wait for a fit.
 */
export async function startHost(
  settings: HostSettings,
): Promise<{ origin: string; server: http.Server }> {
  const app = await FunctionApp.load(settings.folder);
  const route = createRouter(app);
  const pool = new WorkerPool(settings);
  const admission = new Admission(settings.workers);
  let origin = "";

  async function answer(
    incoming: IncomingMessage,
    found: Destination | undefined,
    abandoned: AbortSignal,
  ): Promise<Outcome> {
    const { method = "GET" } = incoming;
    if (!isForLoopback(incoming)) return refused(WRONG_HOST);
    if (method === "OPTIONS") return { response: { statusCode: "204" }, logged: [] };
    if (!found) return refused(NOTHING_HERE);

    const { target, params, url } = found;
    const functionName = target.metadata.name;
    const request: HostRequest = {
      method,
      url: url.href,
      headers: headersOf(incoming),
      params,
      nullableQuery: joinedQuery(url),
    };
    if (target.trigger.authLevel === "anonymous") return app.invoke(functionName, request);
    if (settings.key && !hasKey(incoming, url, settings.key)) return refused(NO_KEY);

    const declaredBytes = Number(incoming.headers["content-length"] ?? 0);
    if (declaredBytes > LIMITS.requestBytes) return refused(BODY_TOO_LARGE);
    const outcome = await admission.within(declaredBytes, async () => {
      const body = await readBody(incoming);
      if (body === undefined) return refused(BODY_TOO_LARGE);
      const isDropped = method === "GET" || (settings.dropsChunkedBodies && declaredBytes === 0);
      return pool.run({ functionName, request, body: isDropped ? [] : body }, abandoned);
    });
    return outcome ?? refused(BUSY);
  }

  function find({ method = "GET", url: path = "/" }: IncomingMessage): Destination | undefined {
    if (!path.startsWith("/")) return undefined;
    const url = new URL(origin + path);
    const match = route(method, url.pathname);
    return match && { ...match, url };
  }

  async function serve(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const startedAt = performance.now();
    const client = new AbortController();
    outgoing.on("close", () => outgoing.writableEnded || client.abort());

    const found = find(incoming);
    const faults: unknown[] = [];
    const { response, logged } = await answer(incoming, found, client.signal).catch((fault) => {
      if (!incoming.readableAborted) faults.push(fault);
      return refused(HOST_FAILED);
    });
    const status = incoming.socket.destroyed ? CLIENT_GONE : Number(response.statusCode);
    const bytes = response.body?.bytes;
    outgoing.writeHead(status, {
      ...corsHeaders(incoming, settings.allowedOrigins ?? []),
      ...response.headers,
      ...(bytes && { "content-length": bytes.length }),
    });
    outgoing.end(bytes);

    // The app writes the line of each request that it answers, as it does in Azure.
    const { method = "GET" } = incoming;
    const name = found?.target.metadata.name ?? "-";
    const line = logged.join(" ") || logLine({ method, name, status, startedAt, faults });
    process.stdout.write(`${new Date().toISOString()} ${line}\n`);
  }

  const listener: http.RequestListener = (incoming, outgoing) => void serve(incoming, outgoing);
  const server = settings.tls
    ? https.createServer(settings.tls, listener)
    : http.createServer(listener);
  server.keepAliveTimeout = IDLE_CONNECTION_MILLISECONDS;
  await once(server.listen(settings.port, LOOPBACK), "listening");
  stopWithProcess(pool);
  const { port } = server.address() as AddressInfo;
  // The development certificate is for the name localhost.
  origin = settings.tls ? `https://localhost:${port}` : `http://${LOOPBACK}:${port}`;
  return { origin, server };
}

function headersOf({ headers }: IncomingMessage): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, String(value)]));
}

/** The query as Azure's host passes it on. */
function joinedQuery({ searchParams }: URL): HostRequest["nullableQuery"] {
  const names = [...new Set(searchParams.keys())];
  return Object.fromEntries(
    names.map((name) => [name, { value: searchParams.getAll(name).join() }]),
  );
}

/** An idle worker ends when its input closes, but a busy one would finish its job first. */
function stopWithProcess(pool: WorkerPool): void {
  process.once("exit", () => pool.stop());
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => {
      pool.stop();
      process.kill(process.pid, signal);
    });
  }
}
