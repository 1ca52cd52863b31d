import { type Calls, type TypedReply, CreditCellsError } from "../client";
import type { Exactly, ReplyTo } from "../client/call-types";
import { answerCall } from "../shared/catalog/catalog";
import type { Answer } from "../shared/engine/reply";

/**
 * Runs any function in this process, with the same checks, limits and reply as the API.
 *
 * @throws CreditCellsError if the call fails as a whole.
 */
export function calculate<
  Name extends keyof Calls,
  Given extends Calls[Name]["arguments"] = Calls[Name]["arguments"],
>(name: Name, given: Exactly<Name, Given>): ReplyTo<Name, Given> {
  const onFault = (fault: unknown): never => {
    throw fault;
  };
  const answer = answerCall({ function: name, arguments: given }, { onFault }) as Answer;
  if ("error" in answer) throw new CreditCellsError(answer.error);
  return answer as TypedReply<never>;
}
