import { type Calls, type TypedReply, CreditCellsError } from "../client";
import { answerCall } from "../shared/catalog/catalog";
import type { Answer } from "../shared/engine/reply";

/**
 * Runs any function in this process, with the same checks, limits and reply as the API.
 *
 * @throws CreditCellsError if the call fails as a whole.
 */
export function calculate<Name extends keyof Calls>(
  name: Name,
  given: Calls[Name]["arguments"],
): TypedReply<Calls[Name]["result"]> {
  const onFault = (fault: unknown): never => {
    throw fault;
  };
  const answer = answerCall({ function: name, arguments: given }, { onFault }) as Answer;
  if ("error" in answer) throw new CreditCellsError(answer.error);
  return answer as TypedReply<never>;
}
