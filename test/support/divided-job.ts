import { answerInParts } from "../../client/division";
import { remoteSender } from "../../client/remote";
import { findFunction } from "../../shared/catalog/catalog";
import { shapeOf } from "../../shared/engine/definition";

/** The answer to a call, sent in parts as `creditcells --api` sends it. */
export function sendInParts({ origin }, call, onProgress) {
  const send = remoteSender({ address: origin, key: "", setIn: "in the test" });
  const shape = shapeOf(findFunction(call.function));
  return answerInParts(call, shape, send, { parallel: 2, onProgress });
}
