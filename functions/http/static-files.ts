import type { HttpResponseInit } from "@azure/functions";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { content } from "./responses";

const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
};

/** The add-in's files. Only names listed in the one folder are served, so no path can leave it. */
export class StaticFiles {
  private names: Set<string> | undefined;
  private readonly bodies = new Map<string, Uint8Array>();

  constructor(private readonly folder: string) {}

  has(name: string): boolean {
    this.names ??= new Set(readdirSync(this.folder));
    return this.names.has(name) && path.extname(name) in TYPES;
  }

  respond(name: string, acceptsGzip = false): HttpResponseInit {
    const key = `${acceptsGzip} ${name}`;
    let body = this.bodies.get(key);
    if (body === undefined) {
      const plain = readFileSync(path.join(this.folder, name));
      this.bodies.set(key, (body = acceptsGzip ? gzipSync(plain) : plain));
    }
    return content(TYPES[path.extname(name)], body, {
      // The page, its worker and the API must be of one version.
      "cache-control": "no-cache",
      vary: "accept-encoding",
      ...(acceptsGzip && { "content-encoding": "gzip" }),
      // Excel on the web fetches this from Microsoft's origin.
      ...(name.startsWith("functions.") && { "access-control-allow-origin": "*" }),
    });
  }
}
