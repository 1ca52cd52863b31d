import { type Endpoint, type RetryPolicy, LONGEST_TIMEOUT, RETRY_POLICY, postBatch } from "./api";
import type { CallSender } from "./division";

/** A program has no worker to fall back on, so it waits as long as Azure does, and tries more often. */
const WITHOUT_FALLBACK: RetryPolicy = { ...RETRY_POLICY, attempts: 6, timeout: LONGEST_TIMEOUT };

/** Sends each call in a request of its own. */
export function remoteSender(endpoint: Endpoint): CallSender {
  return async (call, signal) => {
    const [answer] = await postBatch([JSON.stringify(call)], endpoint, signal, WITHOUT_FALLBACK);
    return answer;
  };
}
