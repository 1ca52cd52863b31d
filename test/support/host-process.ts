import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/**
 * Starts a built server on a free loopback port, as `npm start` does.
 *
 * @param onLog Gets each line after the first, which holds the address.
 */
export async function startHostProcess(command, environment = {}, onLog = () => {}) {
  const child = spawn(process.execPath, [command, "serve"], {
    env: { ...process.env, CREDITCELLS_KEY: "", PORT: "0", ...environment },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const lines = createInterface(child.stdout);
  const [line] = await Promise.race([once(lines, "line"), exited]);
  const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line))?.[0];
  if (!origin) throw new Error(`The server did not start: ${line}`);
  lines.on("line", onLog);

  return {
    origin,
    processId: child.pid,
    post: (route, body, headers = {}, signal = undefined) =>
      fetch(`${origin}/api/v1/${route}`, {
        method: "POST",
        headers,
        body: typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body),
        signal,
      }),
    async stop() {
      child.kill();
      await exited;
    },
  };
}
