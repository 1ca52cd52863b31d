import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

// Keys and CORS, which in Azure belong to the platform and not to the app.

const LOOPBACK_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

/**
 * A site can point its own name at 127.0.0.1 and so pass for this server's origin (DNS rebinding).
 * Its requests still carry that name.
 */
export function isForLoopback({ headers }: IncomingMessage): boolean {
  return LOOPBACK_ORIGIN.test(`http://${headers.host?.toLowerCase()}`);
}

export function hasKey(request: IncomingMessage, url: URL, key: string): boolean {
  const given = request.headers["x-functions-key"] ?? url.searchParams.get("code") ?? "";
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(String(given)), digest(key));
}

/** Pages on this computer may call the API, and so may the origins listed. */
export function corsHeaders(
  { headers, method }: IncomingMessage,
  allowedOrigins: readonly string[],
): Record<string, string> {
  const { origin } = headers;
  if (!origin || !(LOOPBACK_ORIGIN.test(origin) || allowedOrigins.includes(origin))) return {};
  const allowed = { "access-control-allow-origin": origin, vary: "origin" };
  if (method !== "OPTIONS") return allowed;
  return {
    ...allowed,
    "access-control-allow-methods": "GET, POST",
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
    "access-control-max-age": "600",
  };
}
