import { expect, onTestFinished, test } from "vitest";
import { call } from "../support/calls";
import { sendInParts } from "../support/divided-job";
import { startServer } from "../support/local-host";
import { startProxy } from "../support/loopback-proxy";

test("a divided job has the result of one request, though one of two hosts stops midway", async () => {
  const hosts = await Promise.all([startServer(), startServer()]);
  let forwarded = 0;
  const proxy = await startProxy(hosts, (host) => ++forwarded === 3 && host.stop());
  onTestFinished(proxy.stop);
  for (const host of hosts) onTestFinished(host.stop);

  const equity = Array.from({ length: 200_000 }, (_, i) => (i % 40_000) / 100);
  const given = { equity, equityVol: 0.8, debt: 10, rate: 0.05 };
  const answer = await sendInParts(proxy, { function: "EDP", arguments: given });
  expect(proxy.counts.failed).toBeGreaterThan(0);
  expect(JSON.stringify(answer) === JSON.stringify(call("EDP", given))).toBe(true);
});
