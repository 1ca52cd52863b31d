import type { HttpRequest, HttpResponseInit } from "@azure/functions";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { HELP_ORIGIN } from "../../shared/engine/excel-metadata";
import { acceptsGzip } from "./compression";
import { content } from "./responses";

const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
};

/** The build puts a hash of its content in the name of each of the pane's scripts. */
const HASHED_NAME = /-[A-Z0-9]{8}\.js$/;

interface Body {
  bytes: Uint8Array;
  tag: string;
}

/** The add-in's files. Only names listed in the one folder are served, so no path can leave it. */
export class StaticFiles {
  private names: Set<string> | undefined;
  private readonly bodies = new Map<string, Body>();

  constructor(private readonly folder: string) {}

  has(name: string): boolean {
    this.names ??= new Set(readdirSync(this.folder));
    return this.names.has(name) && path.extname(name) in TYPES;
  }

  respond(name: string, request: HttpRequest): HttpResponseInit {
    const isMetadata = name.startsWith("functions.");
    const isCompressed = acceptsGzip(request) && !name.endsWith(".png");
    const { bytes, tag } = isMetadata
      ? bodyOf(withHelpAddresses(this.read(name), request), isCompressed)
      : this.remembered(name, isCompressed);
    const headers = {
      "cache-control": cachingOf(name),
      etag: tag,
      vary: "accept-encoding",
      // Excel on the web fetches this from Microsoft's origin.
      ...(isMetadata && { "access-control-allow-origin": "*" }),
    };
    if (request.headers.get("if-none-match")?.includes(tag)) return { status: 304, headers };
    const encoding = isCompressed && { "content-encoding": "gzip" };
    return content(TYPES[path.extname(name)], bytes, { ...headers, ...encoding });
  }

  private remembered(name: string, isCompressed: boolean): Body {
    const key = `${isCompressed} ${name}`;
    const body = this.bodies.get(key) ?? bodyOf(this.read(name), isCompressed);
    this.bodies.set(key, body);
    return body;
  }

  private read(name: string): Buffer {
    return readFileSync(path.join(this.folder, name));
  }
}

function bodyOf(plain: Buffer, isCompressed: boolean): Body {
  const bytes = isCompressed ? gzipSync(plain) : plain;
  return { bytes, tag: `"${createHash("sha256").update(bytes).digest("base64url")}"` };
}

function cachingOf(name: string): string {
  if (HASHED_NAME.test(name)) return "public, max-age=31536000, immutable";
  // Office refuses to show an icon that may not be cached.
  if (name.endsWith(".png")) return "public, max-age=86400";
  // The page, its worker and the API must be of one version, so these are checked each time.
  return "no-cache";
}

/** Excel needs whole addresses, and the app is built before anyone knows where it will run. */
function withHelpAddresses(metadata: Buffer, request: HttpRequest): Buffer {
  const { origin, hostname, host } = new URL(request.url);
  // Azure's front end may pass a request on as plain HTTP.
  const own = ["localhost", "127.0.0.1"].includes(hostname) ? origin : `https://${host}`;
  return Buffer.from(String(metadata).replaceAll(HELP_ORIGIN, () => own));
}
