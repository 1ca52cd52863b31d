import type { HttpResponseInit } from "@azure/functions";
import type { Problem } from "../../shared/engine/reply";

export const PROBLEM_TYPE = "application/problem+json";

export function content(
  type: string,
  body: string | Uint8Array,
  headers: Record<string, string> = {},
): HttpResponseInit {
  return {
    body,
    headers: { "content-type": type, "x-content-type-options": "nosniff", ...headers },
  };
}

export function json(value: unknown): HttpResponseInit {
  return content("application/json", JSON.stringify(value));
}

export function refusal(problem: Problem, headers?: Record<string, string>): HttpResponseInit {
  return { ...content(PROBLEM_TYPE, JSON.stringify(problem), headers), status: problem.status };
}
