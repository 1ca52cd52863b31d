import { type Problem, LIMITS, problem } from "../../shared/engine/reply";
import { PROBLEM_TYPE } from "../http/responses";
import type { Outcome } from "./function-app";

// What the local host answers by itself. In Azure these belong to the platform.

export const NOTHING_HERE = problem("not-found", "There is nothing here.");

export const NO_KEY = problem(
  "no-key",
  "The API key is missing or wrong. Send it in x-functions-key.",
);

export const BODY_TOO_LARGE = problem(
  "too-large",
  `The limit is ${LIMITS.requestBytes / 2 ** 20} MB a request. Split the work into parts.`,
);

export const OUT_OF_MEMORY = problem(
  "too-large",
  "The work needs more memory than one request may have. Split it into parts.",
);

export const PAST_DEADLINE = problem(
  "too-large",
  `The calculation ran past its time limit of ${LIMITS.deadlineSeconds} seconds. Split it into parts.`,
);

export const WORKER_LOST = problem(
  "internal",
  "The worker ended before it answered. Send the request again.",
);

export const HOST_FAILED = problem("internal", "The local host failed. See its log.");

export const BUSY = problem(
  "busy",
  "Too many requests are waiting for a worker. Send this one again in a moment.",
);

export const WRONG_HOST = problem(
  "wrong-host",
  "This server answers only to the names localhost, 127.0.0.1 and [::1].",
);

export function refused(found: Problem): Outcome {
  const response = {
    statusCode: String(found.status),
    headers: { "content-type": PROBLEM_TYPE, ...(found === BUSY && { "retry-after": "1" }) },
    body: { bytes: Buffer.from(JSON.stringify(found)) },
  };
  return { response, logged: [] };
}
