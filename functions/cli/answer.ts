import { ADDRESS_RULE, readAddress } from "../../client/address";
import { UnreachableError } from "../../client/api";
import { type CallSender, USUAL_PARALLEL, answerInParts } from "../../client/division";
import { remoteSender } from "../../client/remote";
import { answerCall } from "../../shared/catalog/catalog";
import { type CatalogFunction, shapeOf } from "../../shared/engine/definition";
import type { Reply } from "../../shared/engine/reply";
import { InputError } from "../../shared/engine/text-io";
import { clearBar, showProgress } from "./progress";

/** The flags that say where a function runs, as written. */
export interface CalculationLocation {
  api?: string;
  parallel?: string;
}

export interface Calculator {
  send: CallSender;
  parallel: number;
}

const MAX_PARALLEL = 64;

const here: CallSender = (call) => Promise.resolve(answerCall(call, { onFault: console.error }));

/** This process, or the API that --api names. */
export function calculatorAt({
  api,
  parallel = String(USUAL_PARALLEL),
}: CalculationLocation): Calculator {
  const atOnce = Number(parallel);
  if (!(Number.isInteger(atOnce) && atOnce >= 1 && atOnce <= MAX_PARALLEL)) {
    throw new InputError(`--parallel must be from 1 to ${MAX_PARALLEL}; got "${parallel}".`);
  }
  return api === undefined
    ? { send: here, parallel: 1 }
    : { send: senderTo(api), parallel: atOnce };
}

/** A large call goes in parts, wherever it runs. */
export async function replyTo(
  declaration: CatalogFunction,
  given: Record<string, unknown>,
  { send, parallel }: Calculator,
): Promise<Reply> {
  const call = { function: declaration.name, arguments: given };
  const settings = { parallel, onProgress: showProgress };
  const answer = await answerInParts(call, shapeOf(declaration), send, settings).finally(clearBar);
  if ("error" in answer) throw new InputError(answer.error.detail);
  return answer;
}

function senderTo(api: string): CallSender {
  const address = readAddress(api);
  if (address === undefined) throw new InputError(`--api is not usable. ${ADDRESS_RULE}`);
  const key = process.env.CREDITCELLS_KEY ?? "";
  const send = remoteSender({ address, key, setIn: "with --api and CREDITCELLS_KEY" });
  return (call, signal) =>
    send(call, signal).catch((error: unknown) => {
      if (!(error instanceof UnreachableError)) throw error;
      throw new InputError(`${error.message} Check --api, or remove it.`);
    });
}
