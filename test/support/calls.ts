import { answerCall } from "../../shared/catalog/catalog";

/** The answer as a client gets it, after JSON. A fault of ours fails the test with its stack. */
export function answer(name, args) {
  const rethrow = (fault) => {
    throw fault;
  };
  return JSON.parse(
    JSON.stringify(answerCall({ function: name, arguments: args }, { onFault: rethrow })),
  );
}

/** The reply to a call that must not fail as a whole. */
export function call(name, args) {
  const reply = answer(name, args);
  if (reply.error) throw new Error(`${name} was refused: ${reply.error.detail}`);
  return reply;
}

/** The result of a call that must have no bad rows. */
export function result(name, args) {
  const reply = call(name, args);
  if (reply.errors.length > 0) throw new Error(`${name} had errors: ${reply.errors[0].detail}`);
  return reply.result;
}

/** The problem of a call that must fail as a whole. */
export function refusal(name, args) {
  const reply = answer(name, args);
  if (!reply.error) {
    throw new Error(`${name} was not refused: ${JSON.stringify(reply).slice(0, 400)}`);
  }
  return reply.error;
}

/** FIT_STATS as an object. */
export function statisticsOf(model) {
  return Object.fromEntries(result("FIT_STATS", { model }).map(({ name, value }) => [name, value]));
}

/** For a test that asserts inside a loop, which an empty list would pass. */
export function nonEmpty(rows) {
  if (!(rows.length > 0)) throw new Error("There are no rows to check.");
  return rows;
}
