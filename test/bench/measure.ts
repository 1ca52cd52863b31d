import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";

/** The median time of `runs`, after one to warm up, as on a server that is already running. */
export function medianSeconds(work, runs = 7) {
  globalThis.gc?.();
  work();
  const times = Array.from({ length: runs }, () => seconds(work));
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
}

/** One piece of work over another. They take turns, so that a busy machine slows both alike. */
export function medianRatio(work, yardstick, runs = 9) {
  for (const warmUp of [work, yardstick, work, yardstick]) warmUp();
  const ratios = Array.from({ length: runs }, () => seconds(work) / seconds(yardstick));
  return ratios.sort((a, b) => a - b)[Math.floor(runs / 2)];
}

/** No collection is forced first: that throws away compiled code, which a running server keeps. */
export function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The built command line on one table, from a cold start: its time and its peak resident memory. */
export function coldCommand(command, csv, ...words) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "creditcells-bench-"));
  try {
    const file = path.join(folder, "table.csv");
    writeFileSync(file, csv);
    const probe = writeMemoryProbe(folder);
    const start = performance.now();
    const { status, stderr } = spawnSync(
      process.execPath,
      ["--require", probe, "dist/creditcells.cjs", command, file, ...words],
      { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8", maxBuffer: 1e9 },
    );
    if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
    const kilobytes = Number(stderr.trim().split("\n").at(-1));
    return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A script for `node --require`, which ends standard error with the peak resident kilobytes. */
export function writeMemoryProbe(folder) {
  const probe = path.join(folder, "probe.cjs");
  // On Linux, maxRSS would count the memory of the process that started this one.
  writeFileSync(
    probe,
    `process.on("exit", () => {
      const status = process.platform === "linux" && require("fs").readFileSync("/proc/self/status", "utf8");
      console.error(status ? /VmHWM:\\s*(\\d+)/.exec(status)[1] : process.resourceUsage().maxRSS);
    });`,
  );
  return probe;
}
