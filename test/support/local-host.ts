import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { inject } from "vitest";

const command = () => path.join(inject("buildFolder"), "creditcells.cjs");

/** Runs the built command line. */
export function creditcells(words, input) {
  return spawnSync(process.execPath, [command(), ...words], {
    input,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
}

/** Starts the built server on a free loopback port, as `npm start` does. */
export async function startServer(environment = {}) {
  const child = spawn(process.execPath, [command(), "serve"], {
    env: { ...process.env, CREDITCELLS_KEY: "", PORT: "0", ...environment },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [line] = await Promise.race([once(child.stdout, "data"), exited]);
  const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line))?.[0];
  if (!origin) throw new Error(`The server did not start: ${line}`);
  child.stdout.resume();

  return {
    origin,
    post: (route, body, headers = {}) =>
      fetch(`${origin}/api/v1/${route}`, {
        method: "POST",
        headers,
        body: typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body),
      }),
    async stop() {
      child.kill();
      await exited;
    },
  };
}
