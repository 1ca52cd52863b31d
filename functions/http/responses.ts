import type { HttpResponseInit } from "@azure/functions";
import type { Problem } from "../../shared/catalog/reply";

export const PROBLEM_TYPE = "application/problem+json";

export function content(
  type: string,
  body: HttpResponseInit["body"],
  headers: Record<string, string> = {},
): HttpResponseInit {
  return {
    body,
    headers: { "content-type": type, "x-content-type-options": "nosniff", ...headers },
  };
}

/** The pieces are all printed here, so a failure on the way gives a problem and no half of a body. */
export function contentInPieces(
  type: string,
  pieces: Iterable<string>,
  headers?: Record<string, string>,
): HttpResponseInit {
  const chunks = Array.from(pieces, (piece) => Buffer.from(piece));
  return content(type, chunks.length === 1 ? chunks[0] : streamOf(chunks), headers);
}

export function json(value: unknown): HttpResponseInit {
  return content("application/json", JSON.stringify(value));
}

export function refusal(problem: Problem, headers?: Record<string, string>): HttpResponseInit {
  return { ...content(PROBLEM_TYPE, JSON.stringify(problem), headers), status: problem.status };
}

/** The library would copy each chunk of any other kind of stream. */
function streamOf(chunks: readonly Uint8Array[]): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
}
