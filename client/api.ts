import type { Layout, Plan } from "../shared/engine/parts";
import {
  type Answer,
  type Problem,
  type Reply,
  LIMITS,
  parseJson,
  problem,
} from "../shared/engine/reply";

/** A plan comes only to a call that offered to be divided. */
export type BatchAnswer = Answer | Plan;

export interface Endpoint {
  /** Where the app is, with no slash at the end. */
  address: string;
  key: string;
  /** Where the user sets these, to end a message: "in the CreditCells task pane". */
  setIn: string;
}

/** All in milliseconds. */
export interface RetryPolicy {
  attempts: number;
  /** Before the second attempt. It doubles each time, and is jittered. */
  firstDelay: number;
  longestDelay: number;
  /** For a small request. A larger one means more work, and gets longer. */
  timeout: number;
}

export const RETRY_POLICY: RetryPolicy = {
  attempts: 3,
  firstDelay: 250,
  longestDelay: 5000,
  timeout: 15_000,
};

const BYTES_PER_MILLISECOND = 20;

/** Azure ends any request at 230 seconds. */
export const LONGEST_TIMEOUT = 235_000;

/** The API gave no answer, as opposed to a refusal. */
export class UnreachableError extends Error {
  override readonly name = "UnreachableError";

  /** @param reason Such as "it answered 503". */
  constructor(
    readonly reason: string,
    readonly isWorthRetrying: boolean,
    readonly retryAfter = 0,
    { address, cause }: { address?: string; cause?: unknown } = {},
  ) {
    super(`The API${address ? ` at ${address}` : ""} cannot be reached: ${reason}.`, { cause });
  }
}

/**
 * Sends one batch. Lost connections, 429 and 5xx are tried again a bounded number of times. A
 * refusal, such as a bad key, becomes the answer to every call. Calls for which the request's budget
 * of work had run out are sent again in another.
 *
 * @throws UnreachableError
 */
export async function postBatch(
  calls: readonly string[],
  endpoint: Endpoint,
  signal: AbortSignal,
  retryPolicy: RetryPolicy = RETRY_POLICY,
): Promise<BatchAnswer[]> {
  const answers = await postWithRetries(calls, endpoint, signal, retryPolicy);
  const waiting = answers.flatMap((answer, index) =>
    "error" in answer && answer.error.code === "batch-full" ? index : [],
  );
  if (waiting.length === 0 || waiting.length === calls.length) return answers;
  const rest = waiting.map((index) => calls[index]);
  const later = await postBatch(rest, endpoint, signal, retryPolicy);
  waiting.forEach((index, position) => (answers[index] = later[position]));
  return answers;
}

async function postWithRetries(
  calls: readonly string[],
  endpoint: Endpoint,
  signal: AbortSignal,
  retryPolicy: RetryPolicy,
): Promise<BatchAnswer[]> {
  const body = new Blob([`{"calls":[${calls.join()}]}`]);
  if (body.size > LIMITS.requestBytes) {
    const detail = `The limit is ${LIMITS.requestBytes / 2 ** 20} MB a request. Use a smaller range.`;
    return calls.map(() => ({ error: problem("too-large", detail) }));
  }
  const timeout = Math.min(
    retryPolicy.timeout + body.size / BYTES_PER_MILLISECOND,
    LONGEST_TIMEOUT,
  );

  for (let attempt = 1; ; attempt++) {
    try {
      const { response, json } = await post(body, endpoint, signal, timeout);
      if (!isRefusal(response)) return answersOf(response, json, calls.length, endpoint);
      const refusal = refusalOf(response.status, json, endpoint.setIn);
      return calls.map(() => ({ error: refusal }));
    } catch (error) {
      const mayRetry = error instanceof UnreachableError && error.isWorthRetrying;
      if (!mayRetry || attempt >= retryPolicy.attempts || signal.aborted) throw error;
      const backoff = retryPolicy.firstDelay * 2 ** (attempt - 1) * (0.5 + Math.random());
      const delay = Math.min(Math.max(backoff, error.retryAfter), retryPolicy.longestDelay);
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
}

async function post(
  body: Blob,
  { address, key }: Endpoint,
  signal: AbortSignal,
  timeout: number,
): Promise<{ response: Response; json: unknown }> {
  signal.throwIfAborted();
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, timeout);
  signal.addEventListener("abort", abort);
  try {
    const response = await fetch(`${address}/api/v1/batch`, {
      method: "POST",
      headers: { "content-type": "application/json", ...(key && { "x-functions-key": key }) },
      body,
      // The key and the workbook's data go to the address in the settings, and nowhere else.
      redirect: "error",
      signal: request.signal,
    });
    const text = await response.text();
    return { response, json: parseJson(text) };
  } catch (cause) {
    signal.throwIfAborted();
    // Asking again after a timeout would only keep the cells busy for longer.
    if (request.signal.aborted) {
      throw new UnreachableError("it did not answer in time", false, 0, { address, cause });
    }
    throw new UnreachableError(`there is no connection${detailOf(cause)}`, true, 0, {
      address,
      cause,
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", abort);
  }
}

/** Node's fetch keeps the system's reason, such as ECONNREFUSED, in `cause`. A browser hides it. */
function detailOf(failure: unknown): string {
  const { cause } = failure as { cause?: { message?: string; code?: string } };
  const detail = cause?.message || cause?.code;
  return detail ? ` (${detail.trim()})` : "";
}

function isRefusal({ ok, status }: Response): boolean {
  return !ok && status !== 408 && status !== 429 && status < 500;
}

function answersOf(
  { status, ok, headers }: Response,
  json: unknown,
  count: number,
  { address }: Endpoint,
): BatchAnswer[] {
  if (!ok) {
    const retryAfter = 1000 * Number(headers.get("retry-after")) || 0;
    throw new UnreachableError(`it answered ${status}`, true, retryAfter, { address });
  }
  const results = (json as { results?: unknown } | null | undefined)?.results;
  if (Array.isArray(results) && results.length === count && results.every(isAnswer)) return results;
  throw new UnreachableError("something else answered in its place", false, 0, { address });
}

function isAnswer(value: unknown): value is BatchAnswer {
  const { error, errors, warnings } = (value ?? {}) as Partial<Reply & { error: Partial<Problem> }>;
  const { parts, layout } = (value ?? {}) as { parts?: number; layout?: Partial<Layout> | null };
  if (layout !== undefined) return Number.isInteger(layout?.headerRow);
  if (parts !== undefined) {
    return Number.isInteger(parts) && parts > 1 && parts <= LIMITS.partsOfCall;
  }
  if (error !== undefined) return typeof error?.detail === "string";
  return Array.isArray(errors) && Array.isArray(warnings);
}

/** Azure refuses a bad key or route before our code runs, and not in our form. */
function refusalOf(status: number, json: unknown, setIn: string): Problem {
  if (status === 401 || status === 403) {
    return problem("no-key", `The API refused the key. Set it ${setIn}.`);
  }
  const detail = (json as Partial<Problem> | null | undefined)?.detail;
  if (typeof detail === "string" && status !== 404) return json as Problem;
  return problem("not-found", `The API answered ${status}. Check its address ${setIn}.`);
}
