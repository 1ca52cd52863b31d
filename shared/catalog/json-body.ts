import { LIMITS, requireWithinLimit } from "../tables/limits";
import { cutLongLists, parseBody } from "../tables/outline/json-list";
import { longListsAt } from "../tables/outline/json-text";

// A request's JSON, with each long argument left as a JsonList until it has passed the limits.
// Parsing 50 MB would take longer than a refusal may.

/** A smaller body is parsed whole in a small part of a second. */
const LONG_BODY_CHARACTERS = 8 * 2 ** 20;
const LONG_LIST_CHARACTERS = 2 ** 18;

/** How many objects and lists are around a member, and around an argument of a call in a batch. */
const MEMBER_DEPTH = 1;
const BATCH_ARGUMENT_DEPTH = 4;

export function parseArguments(json: string): unknown {
  if (json.length < LONG_BODY_CHARACTERS) return parseBody(json);
  return cutLongLists(json, MEMBER_DEPTH, LONG_LIST_CHARACTERS).parse();
}

export function parseBatch(json: string): unknown {
  if (json.length < LONG_BODY_CHARACTERS) return parseBody(json);
  const { rest, parse } = cutLongLists(json, BATCH_ARGUMENT_DEPTH, LONG_LIST_CHARACTERS);
  const [calls] = /^\s*\{\s*"calls"\s*:\s*\[/.test(rest)
    ? longListsAt(rest, MEMBER_DEPTH, LONG_BODY_CHARACTERS)
    : [];
  if (calls) requireWithinLimit(calls.length - 1, LIMITS.callsInBatch, "calls in a batch", "calls");
  return parse();
}
