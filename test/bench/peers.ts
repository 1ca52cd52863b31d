import { spawnSync } from "node:child_process";
import { figure } from "./report";

/** Debian's packages install for Debian's own Python, which need not be first on the path. */
const PYTHONS = process.env.PYTHON ? [process.env.PYTHON] : ["/usr/bin/python3", "python3"];

/**
 * Runs a script of peers/ with JSON in and JSON out. A peer that is not installed is reported, and
 * gives undefined.
 */
export function pythonPeer(script, input, { module, debianPackage }) {
  const python = PYTHONS.find((name) => spawnSync(name, ["-c", `import ${module}`]).status === 0);
  return python ? runPeer(python, script, input) : missingPeer(module, debianPackage);
}

export function runPeer(interpreter, script, input) {
  const { status, stdout, stderr } = spawnSync(interpreter, [`test/bench/peers/${script}`], {
    input: JSON.stringify(input),
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(`${script} failed: ${stderr}`);
  return JSON.parse(stdout);
}

export function missingPeer(name, debianPackage) {
  figure(name, `not measured: it is missing (apt-get install ${debianPackage})`);
  return undefined;
}

export const SCIPY = { module: "scipy", debianPackage: "python3-scipy" };
export const QUANTLIB = { module: "QuantLib", debianPackage: "quantlib-python" };
