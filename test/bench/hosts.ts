import http from "node:http";
import { startHostProcess } from "../support/host-process";

export const HULL = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };

const agent = new http.Agent({ keepAlive: true });

/** Runs `work` on the built server, after a first request has started a worker. */
export async function withHost(environment, work) {
  const host = await startHostProcess("dist/creditcells.cjs", environment);
  try {
    await exchange(host, "edp", JSON.stringify(HULL));
    return await work(host);
  } finally {
    await host.stop();
  }
}

/**
 * One request, timed to the last byte of its answer. It does without fetch, whose own cost would
 * flatter any ratio.
 */
export function exchange({ origin }, route, body, headers) {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const options = { method: body === undefined ? "GET" : "POST", headers, agent };
    const request = http.request(`${origin}/api/v1/${route}`, options, (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk));
      response.on("error", reject);
      response.on("end", () =>
        resolve({
          status: response.statusCode,
          seconds: (performance.now() - start) / 1000,
          text: () => String(Buffer.concat(chunks)),
        }),
      );
    });
    request.on("error", reject).end(body);
  });
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
