import { spawnSync } from "node:child_process";
import path from "node:path";
import { inject } from "vitest";
import { startHostProcess } from "./host-process";

export const command = () => path.join(inject("buildFolder"), "creditcells.cjs");

/** Runs the built command line. */
export function creditcells(words, input) {
  return spawnSync(process.execPath, [command(), ...words], {
    input,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
}

/** Starts the built server on a free loopback port. */
export function startServer(environment, onLog) {
  return startHostProcess(command(), environment, onLog);
}
