import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { Batcher } from "../../addin/client/batcher";
import { Calculator } from "../../addin/client/calculator";
import { answerCall } from "../../shared/catalog/catalog";
import { startStandInApi } from "../support/stand-in-api";

describe("the batcher", () => {
  const echo = async (calls) => calls.map((call) => ({ result: call }));
  const timing = { quiet: 40, longest: 1000 };

  beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "performance"] }));
  afterEach(() => vi.useRealTimers());

  test("sends one moment's calls together, equal ones once and cancelled ones never", async () => {
    const send = vi.fn(echo);
    const batcher = new Batcher(send, timing);
    const [a, b, alsoA, alsoB, c] = ["a", "b", "a", "b", "c"].map((call) => batcher.add(call));
    alsoB.cancel();
    alsoB.cancel();
    c.cancel();
    await vi.runAllTimersAsync();

    expect(send.mock.calls.map(([calls]) => calls)).toEqual([["a", "b"]]);
    const answers = await Promise.all([a, b, alsoA].map(({ answer }) => answer));
    expect(answers.map(({ result }) => result)).toEqual(["a", "b", "a"]);
    expect((await c.answer).error.detail).toContain("cancelled");
  });

  test("splits at the API's limit of calls", async () => {
    const send = vi.fn(echo);
    const batcher = new Batcher(send, timing);
    for (let i = 0; i < 25_000; i++) batcher.add(String(i));
    await vi.runAllTimersAsync();
    expect(send.mock.calls.map(([calls]) => calls.length)).toEqual([10_000, 10_000, 5000]);
  });

  test("a steady trickle of calls is gathered, but not for ever", async () => {
    const send = vi.fn(echo);
    const batcher = new Batcher(send, timing);
    for (let i = 0; i < 250; i++) {
      batcher.add(String(i));
      await vi.advanceTimersByTimeAsync(10);
    }
    expect(send.mock.calls.map(([calls]) => calls.length)).toEqual([100, 100]);
  });

  test("abandons a request once nobody wants any of it", async () => {
    const send = vi.fn(() => new Promise(() => undefined));
    const batcher = new Batcher(send, timing);
    const tickets = ["a", "b"].map((call) => batcher.add(call));
    await vi.runAllTimersAsync();
    const [, signal] = send.mock.calls[0];
    tickets[0].cancel();
    expect(signal.aborted).toBe(false);
    tickets[1].cancel();
    expect(signal.aborted).toBe(true);
  });

  test("a sender that fails still settles every call", async () => {
    const batcher = new Batcher(() => Promise.reject(new Error("No worker.")), timing);
    const { answer } = batcher.add("a");
    await vi.runAllTimersAsync();
    expect((await answer).error.detail).toBe("No worker.");
  });
});

describe("the calculator", () => {
  const HULL = { function: "EDP", arguments: { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 } };

  async function setUp(behave, timeout = 60_000) {
    const api = await startStandInApi(behave);
    onTestFinished(api.stop);
    const settings = { address: api.address, key: "made-up-key", isLocalOnly: false };
    const runLocally = vi.fn(async (calls) => calls.map((call) => answerCall(JSON.parse(call))));
    const calculator = new Calculator({
      settings: async () => settings,
      runLocally,
      onLocation: () => undefined,
      retryPolicy: { attempts: 3, firstDelay: 1, longestDelay: 5, timeout },
    });
    return {
      api,
      settings,
      calculator,
      runLocally,
      ask: () => calculator.calculate(HULL, { shape: {}, signal: new AbortController().signal }),
    };
  }

  test.each([429, 503])("tries again after %i, with the key in its header", async (status) => {
    const { api, runLocally, ask } = await setUp(
      (count, response) =>
        count < 3 && response.writeHead(status, { "retry-after": "3600" }).end("Busy"),
    );
    expect((await ask()).result).toBeWithin(1e-12, 0.12697124106279664);
    expect(api.requests.map(({ headers }) => headers["x-functions-key"])).toEqual(
      Array(3).fill("made-up-key"),
    );
    expect(runLocally).not.toHaveBeenCalled();
  });

  test("gives up after three tries, and then leaves the API alone for a while", async () => {
    const { api, runLocally, ask } = await setUp((_, response) => response.writeHead(502).end());
    expect((await ask()).result).toBeWithin(1e-12, 0.12697124106279664);
    await ask();
    expect(api.requests).toHaveLength(3);
    expect(runLocally).toHaveBeenCalledTimes(2);
  });

  test.each([
    ["never answers", () => true],
    ["is a login page", (_, response) => response.end("<html>Sign in</html>")],
    ["answers too few calls", (_, response) => response.end('{"results":[]}')],
  ])("falls back when the API %s", async (_, behave) => {
    const { runLocally, ask } = await setUp(behave, 300);
    expect((await ask()).result).toBeWithin(1e-12, 0.12697124106279664);
    expect(runLocally).toHaveBeenCalledOnce();
  });

  test.each([
    [401, "refused the key"],
    [404, "Check its address"],
  ])("shows Azure's own %i, which has no body", async (status, detail) => {
    const { api, runLocally, ask } = await setUp((_, response) => response.writeHead(status).end());
    expect((await ask()).error.detail).toContain(detail);
    expect(api.requests).toHaveLength(1);
    expect(runLocally).not.toHaveBeenCalled();
  });

  test('"this computer only" stops a request that is under way', async () => {
    const { api, settings, calculator, ask } = await setUp(() => {
      settings.isLocalOnly = true;
      calculator.settingsChanged();
      return true;
    });
    expect((await ask()).result).toBeWithin(1e-12, 0.12697124106279664);
    expect(api.requests).toHaveLength(1);
  });
});
