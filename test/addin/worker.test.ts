import { runInNewContext } from "node:vm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { CATALOG, answerCall } from "../../shared/catalog/catalog";
import { startServer } from "../support/local-host";

// The worker is built without help and samples, which must change none of its answers.

let server, answerInWorker;
beforeAll(async () => {
  server = await startServer();
  let reply;
  const self = { postMessage: (message) => (reply = message) };
  const script = await (await fetch(`${server.origin}/worker.js`)).text();
  runInNewContext(script, { self, console, performance, TextEncoder, TextDecoder });
  answerInWorker = (call) => {
    self.onmessage({ data: [JSON.stringify(call)] });
    return reply.answers[0];
  };
});
afterAll(() => server?.stop());

test.each(CATALOG)("$name answers its example and an empty call as the API does", (one) => {
  for (const given of [one.example.arguments(), {}]) {
    const call = { function: one.name, arguments: given };
    expect(JSON.stringify(answerInWorker(call))).toBe(JSON.stringify(answerCall(call)));
  }
});
