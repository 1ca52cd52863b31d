import { ADDRESS_RULE, readAddress } from "./address";
import type { Exactly, ReplyTo } from "./call-types";
import { type Calls, SHAPES } from "./calls.generated";
import { type DivisionSettings, USUAL_PARALLEL, answerInParts } from "./division";
import { remoteSender } from "./remote";
import { CreditCellsError, type TypedReply } from "./values";

// creditcells/client: the typed client of the API. It holds none of the mathematics.

export { UnreachableError } from "./api";
export type { Calls } from "./calls.generated";
export type { Progress } from "./division";
export * from "./values";

export interface Client {
  /**
   * A large call goes as parallel requests. Lost connections, 429 and 5xx are tried again.
   *
   * @throws CreditCellsError if the API refuses the call, or UnreachableError if it gives no answer.
   */
  call<Name extends keyof Calls, Given extends Calls[Name]["arguments"] = Calls[Name]["arguments"]>(
    name: Name,
    given: Exactly<Name, Given>,
    settings?: Partial<DivisionSettings>,
  ): Promise<ReplyTo<Name, Given>>;
}

/** @param endpoint The app's address, such as https://example.azurewebsites.net, and its key. */
export function createClient(endpoint: { address: string; key?: string }): Client {
  const address = readAddress(endpoint.address);
  if (address === undefined) throw new RangeError(ADDRESS_RULE);
  const send = remoteSender({ address, key: endpoint.key ?? "", setIn: "in createClient" });
  return {
    async call(name, given, settings = {}) {
      const { parallel = USUAL_PARALLEL } = settings;
      if (!(parallel >= 1)) throw new RangeError(`parallel must be at least 1; got ${parallel}.`);
      // A name that this version does not know is the API's to refuse, or to answer.
      const shape = SHAPES[name] ?? { parameters: [], result: "values" };
      const call = { function: name, arguments: given };
      const answer = await answerInParts(call, shape, send, { ...settings, parallel });
      if ("error" in answer) throw new CreditCellsError(answer.error);
      return answer as TypedReply<never>;
    },
  };
}
