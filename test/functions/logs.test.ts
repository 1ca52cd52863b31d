import { expect, onTestFinished, test, vi } from "vitest";
import { handlerOf } from "../../functions/http/handler";
import { startServer } from "../support/local-host";

test("each request is one line, with nothing that the caller wrote", async () => {
  const lines = [];
  const server = await startServer({ CREDITCELLS_KEY: "secret-key" }, (line) => lines.push(line));
  onTestFinished(server.stop);

  await server.post("neglog?code=secret-key&x=77", "");
  await server.post("neglog", { x: "secret" }, { "x-functions-key": "secret-key" });
  await server.post("neglog?code=secret-guess", {});
  await fetch(`${server.origin}/secret.html?secret`);
  await fetch(`${server.origin}/api/v1/health`);

  await vi.waitUntil(() => lines.length >= 5, 20_000);
  expect(lines.map((line) => line.replace(/^[\d-]+T[\d:.]+Z (.*) \d+ms$/, "$1"))).toEqual([
    "POST neglog 200",
    "POST neglog 422",
    "POST neglog 401",
    "GET zz-files 404",
    "GET health 200",
  ]);
});

function edited(error) {
  expect(error.stack).toContain("secret");
  return Object.assign(error, { message: "other" });
}

test.each([
  [new TypeError("bad cell secret\n    at secret.js:1:1"), /TypeError at logs\.test\.ts:\d+:\d+/],
  [edited(new RangeError("bad cell\n    at secret.js:1:1")), /RangeError$/],
  ["secret", /string$/],
])("a fault is logged by its kind and place, and not its message: %#", async (fault, logged) => {
  const context = { functionName: "edp", log: vi.fn(), error: vi.fn() };
  const response = await handlerOf(() => Promise.reject(fault))({ method: "POST" }, context);
  expect(response.status).toBe(500);
  expect(context.log).not.toHaveBeenCalled();
  expect(context.error.mock.calls).toEqual([[expect.stringMatching(/^POST edp 500 .*$/)]]);
  const [[line]] = context.error.mock.calls;
  expect(line).toMatch(logged);
  expect(line + response.body).not.toContain("secret");
});
