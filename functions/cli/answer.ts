import { ADDRESS_RULE, readAddress } from "../../client/address";
import { UnreachableError } from "../../client/api";
import {
  type CallSender,
  type Progress,
  USUAL_PARALLEL,
  answerInParts,
} from "../../client/division";
import { remoteSender } from "../../client/remote";
import { answerCall } from "../../shared/catalog/catalog";
import { type CatalogFunction, shapeOf } from "../../shared/engine/definition";
import type { Reply } from "../../shared/engine/reply";
import { InputError } from "../../shared/engine/text-io";

/** The flags that say where a function runs, as written. */
export interface CalculationLocation {
  api?: string;
  parallel?: string;
}

const MAX_PARALLEL = 64;

const here: CallSender = (call) => Promise.resolve(answerCall(call, { onFault: console.error }));

/** Runs a call here, or on the API that --api names. A large one goes in parts either way. */
export async function replyTo(
  declaration: CatalogFunction,
  given: Record<string, unknown>,
  { api, parallel = String(USUAL_PARALLEL) }: CalculationLocation,
): Promise<Reply> {
  const atOnce = Number(parallel);
  if (!(Number.isInteger(atOnce) && atOnce >= 1 && atOnce <= MAX_PARALLEL)) {
    throw new InputError(`--parallel must be from 1 to ${MAX_PARALLEL}; got "${parallel}".`);
  }
  const call = { function: declaration.name, arguments: given };
  const settings = { parallel: api === undefined ? 1 : atOnce, onProgress: showProgress };
  const send = api === undefined ? here : senderTo(api);
  const answer = await answerInParts(call, shapeOf(declaration), send, settings).catch((error) => {
    if (!(error instanceof UnreachableError)) throw error;
    throw new InputError(`${error.message} Check --api, or remove it.`);
  });
  if ("error" in answer) throw new InputError(answer.error.detail);
  return answer;
}

function senderTo(api: string): CallSender {
  const address = readAddress(api);
  if (address === undefined) throw new InputError(`--api is not usable. ${ADDRESS_RULE}`);
  const key = process.env.CREDITCELLS_KEY ?? "";
  return remoteSender({ address, key, setIn: "with --api and CREDITCELLS_KEY" });
}

function showProgress({ done, parts }: Progress): void {
  if (!process.stderr.isTTY) return;
  const CLEAR_LINE = "\r\x1b[K";
  process.stderr.write(CLEAR_LINE + (done < parts ? `${done} of ${parts} parts done` : ""));
}
