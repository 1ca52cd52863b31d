import { once } from "node:events";
import http from "node:http";
import { PassThrough } from "node:stream";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { Admission, MAX_WAITING } from "../../functions/host/admission";
import { hostSettings } from "../../functions/host/environment";
import { frameReader, writeFrame } from "../../functions/host/frames";
import { WorkerPool } from "../../functions/host/worker-pool";
import { LIMITS } from "../../shared/engine/reply";
import { command, startServer } from "../support/local-host";
import { longHistory } from "../support/long-history";
import { canSeeProcesses, statusOf, workersOf } from "../support/process-tree";

const ONE_WORKER = { CREDITCELLS_WORKERS: "1" };
const RETRY_POLICY = 60_000;

/** Tens of seconds of work. No test waits for it to end. */
const LONG_FIT = { history: longHistory(6, 4000), options: "method=mle; window=2000" };

/** Starts the long fit on a host that has no worker yet, and waits until one has it. */
async function startLongFit(server) {
  const client = new AbortController();
  const response = server.post("edp-series", LONG_FIT, {}, client.signal).catch((error) => error);
  const worker = await vi.waitUntil(() => workersOf(server)[0], RETRY_POLICY);
  return { response, worker, abandon: () => client.abort() };
}

const hasEnded = (worker) => !/State:\s+[RSD]/.test(statusOf(worker));

describe.skipIf(!canSeeProcesses)("a host of one worker", () => {
  async function newHost() {
    const server = await startServer(ONE_WORKER);
    onTestFinished(server.stop);
    return server;
  }

  test("during a long fit, serves health and files, and queues up to a bound", async () => {
    const server = await newHost();
    expect(workersOf(server)).toEqual([]);
    const fit = await startLongFit(server);
    for (const address of ["/api/v1/health", "/functions.json"]) {
      expect((await fetch(server.origin + address)).status).toBe(200);
    }

    const inputs = Array.from({ length: MAX_WAITING + 1 }, (_, x) => x);
    const queued = inputs.map((x) => server.post("neglog", { x }));
    const turnedAway = await Promise.race(queued);
    expect([turnedAway.status, turnedAway.headers.get("retry-after")]).toEqual([429, "1"]);
    expect(workersOf(server)).toEqual([fit.worker]);

    // The fit's client leaves, so its worker is ended, and a new one answers those that waited.
    fit.abandon();
    const answers = await Promise.all(queued.map(async (response) => (await response).json()));
    expect(hasEnded(fit.worker)).toBe(true);
    expect(answers.filter(({ code }) => code === "busy")).toHaveLength(1);
    answers.forEach(({ code, result }, x) => {
      if (code !== "busy") expect(result).toBeWithin(1e-15, Math.log1p(x));
    });
  });

  test("answers with a problem when its worker dies, and starts another", async () => {
    const server = await newHost();
    const fit = await startLongFit(server);
    process.kill(fit.worker, "SIGKILL");
    expect(await (await fit.response).json()).toMatchObject({ status: 500, code: "internal" });
    expect((await server.post("neglog", { x: 1 })).status).toBe(200);
  });

  test("takes a busy worker with it when it is stopped", async () => {
    const server = await newHost();
    const { worker } = await startLongFit(server);
    await server.stop();
    await expect.poll(() => hasEnded(worker), { timeout: 10_000 }).toBe(true);
  });
});

describe("a pool of one small worker", () => {
  let pool;

  beforeAll(() => {
    pool = new WorkerPool({ ...hostSettings(command(), { workers: "1" }), heapMegabytes: 48 });
  });
  afterAll(() => pool.stop());

  async function run(functionName, text, abandoned = new AbortController().signal) {
    const url = `http://127.0.0.1/api/v1/${functionName}`;
    const request = { method: "POST", url, headers: {}, params: {} };
    const { response } = await pool.run(
      { functionName, request, body: [Buffer.from(text)] },
      abandoned,
    );
    return JSON.parse(response.body.bytes);
  }

  test("refuses work that runs out of memory, and goes on to the next", async () => {
    const greedy = run("neglog", `{"x":[${"[1],".repeat(2_000_000)}[1]]}`);
    const next = run("neglog", '{"x":0}');
    expect(await greedy).toMatchObject({ status: 413, detail: expect.stringContaining("memory") });
    expect((await next).result).toBe(0);
  });

  test("drops a waiting job whose client has left, and ends one that passes its deadline", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    const fit = run("edp-series", JSON.stringify(LONG_FIT));
    const client = new AbortController();
    const waiting = run("neglog", '{"x":0}', client.signal);
    client.abort();
    expect(await waiting).not.toHaveProperty("result");

    vi.advanceTimersByTime(230_000);
    expect(await fit).toMatchObject({ status: 413, detail: expect.stringContaining("time limit") });
  });
});

test("the bodies in hand are bounded in bytes, and their room is given back", async () => {
  const admission = new Admission(1);
  const enter = () => admission.within(LIMITS.requestBytes, async () => "done");
  const outcomes = await Promise.all(Array.from({ length: 6 }, enter));
  expect(outcomes).toEqual([...Array(5).fill("done"), undefined]);
  expect(await enter()).toBe("done");
});

test.each([1, 5, 1000])("frames arrive whole when cut every %i bytes", (size) => {
  const written = new PassThrough();
  writeFrame(written, { name: "格付" }, [Buffer.from("bo"), Buffer.from("dy")]);
  writeFrame(written, {});
  const bytes = written.read();
  const frames = [];
  const read = frameReader((head, body) => frames.push([head, String(body)]));
  for (let from = 0; from < bytes.length; from += size) {
    read(bytes.subarray(from, from + size));
  }
  expect(frames).toEqual([
    [{ name: "格付" }, "body"],
    [{}, ""],
  ]);
});

test("only loopback's own names are answered", async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  const statusFor = async (host) => {
    const [response] = await once(http.get(server.origin, { headers: { host } }), "response");
    return response.resume().statusCode;
  };
  const hosts = ["LOCALHOST:7071", "[::1]", "rebound.example", "127.0.0.1.rebound.example:7071"];
  expect(await Promise.all(hosts.map(statusFor))).toEqual([200, 200, 421, 421]);
});
