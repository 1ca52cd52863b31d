import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { answerInParts } from "../../../client/division";
import { answerCall, findFunction } from "../../../shared/catalog/catalog";
import { shapeOf } from "../../../shared/engine/definition";
import { mean } from "../../../shared/numerics/statistics";
import { longHistory, longHistoryPieces } from "../../support/long-history";
import { startProxy } from "../../support/loopback-proxy";
import { exchange, median, withHost } from "../hosts";
import { writeMemoryProbe } from "../measure";
import { brief, figure, target } from "../report";

const ONE_WORKER = { CREDITCELLS_WORKERS: "1" };
const DAYS = 1250;

/** The command line on one million and five million rows in order of date, the worst order to cut. */
export async function longJob() {
  const folder = mkdtempSync(path.join(os.tmpdir(), "creditcells-bench-"));
  try {
    const probe = writeMemoryProbe(folder);
    const [short, long] = [800, 4000].map((firms) => {
      const file = path.join(folder, `${firms}.csv`);
      for (const piece of longHistoryPieces(firms, DAYS)) appendFileSync(file, piece);
      return file;
    });
    const small = await runCommand("1,000,000 rows, here", probe, short);
    const large = await runCommand("5,000,000 rows, here", probe, long);
    target("rows of results", large.rows, { atLeast: 4e6, atMost: 4e6 });
    target(
      "five times the rows take more memory by",
      large.megabytes / small.megabytes,
      { atMost: 1.5 },
      "×",
    );

    await withHost(ONE_WORKER, (first) =>
      withHost(ONE_WORKER, async (second) => {
        let requests = 0;
        const proxy = await startProxy([first, second], () => ++requests === 50 && second.stop());
        const label = "the same on two hosts, one stopped midway";
        const remote = await runCommand(label, probe, long, "--api", proxy.origin).finally(
          proxy.stop,
        );
        target("requests lost with the stopped host", proxy.counts.failed, { atLeast: 1 });
        target("outputs that differ", Number(remote.hash !== large.hash), { atMost: 0 });
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function runCommand(label, probe, ...words) {
  const start = performance.now();
  const child = spawn(process.execPath, [
    "--require",
    probe,
    "dist/creditcells.cjs",
    "edp-series",
    ...words,
  ]);
  const hash = createHash("sha256");
  let rows = -1;
  child.stdout.on("data", (chunk) => {
    hash.update(chunk);
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) rows++;
  });
  const [remarks, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  if (status !== 0) throw new Error(`edp-series failed: ${remarks}`);
  const megabytes = Number(remarks.trim().split("\n").at(-1)) / 1024;
  figure(label, `${brief((performance.now() - start) / 1000)} s, ${brief(megabytes)} MB`);
  return { rows, megabytes, hash: hash.digest("hex") };
}

const FIRMS = 90_000;
const SAMPLE_FIRMS = 300;
const TWO_YEARS = 500;

/** Flex Consumption on demand: see docs/benchmarks.md for the source. */
const INSTANCE_GB = 2;
const DOLLARS_PER_GB_SECOND = 0.000026;
const MIN_BILLED_SECONDS = 1;

/** What one part costs a warm host, and from that an estimate for 90,000 firms. */
export function partCost() {
  return withHost(ONE_WORKER, async (host) => {
    for (const options of ["method=two-equation", "method=mle"]) {
      const bodies = await fullParts({ history: longHistory(SAMPLE_FIRMS, TWO_YEARS), options });
      const firmsInPart = mean(bodies.map(({ part }) => part.rowNumbers.length)) / TWO_YEARS;
      const times = [];
      for (let request = 0; request < 9; request++) {
        const body = JSON.stringify({ calls: [bodies[request % bodies.length]] });
        const answer = await exchange(host, "batch", body, { "accept-encoding": "gzip" });
        if (answer.status !== 200) throw new Error(`A part was answered ${answer.status}.`);
        times.push(answer.seconds);
      }
      const [seconds, parts] = [median(times), Math.ceil(FIRMS / firmsInPart)];
      const billed = Math.max(MIN_BILLED_SECONDS, Math.ceil(10 * seconds) / 10);
      const dollars = parts * billed * INSTANCE_GB * DOLLARS_PER_GB_SECOND;
      figure(
        `${options}: a part of ${brief(firmsInPart)} firms of ${TWO_YEARS} days`,
        `${brief(seconds)} s`,
      );
      figure(
        `  estimate for ${FIRMS} firms`,
        `${parts} parts, ${brief(parts * seconds)} s of one instance, $${brief(dollars)}`,
      );
    }
  });
}

/** The parts that a client would send, without the last, which is short. */
async function fullParts(given) {
  const calls = [];
  const send = async (call) => {
    if (typeof call.part !== "object") return answerCall(call);
    calls.push(call);
    return { result: [], errors: [], warnings: [], remarks: [] };
  };
  const shape = shapeOf(findFunction("EDP_SERIES"));
  await answerInParts({ function: "EDP_SERIES", arguments: given }, shape, send, { parallel: 1 });
  return calls.slice(0, -1);
}
