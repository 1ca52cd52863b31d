import { findFunction } from "../../shared/catalog/catalog";
import { callFunction } from "../../shared/engine/call";

/** A whole call, as the API makes it: reading and checking the arguments included. */
export function run(name, args) {
  return callFunction(findFunction(name), args).result;
}
