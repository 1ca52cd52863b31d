import { setTimeout } from "node:timers/promises";
import { CATALOG, answerBatch, answerCall } from "../../../shared/catalog/catalog";
import { routeName } from "../../../shared/engine/definition";
import { canSeeProcesses, memoryOf } from "../../support/process-tree";
import { seededRandom } from "../../support/random";
import { HULL, exchange, median, withHost } from "../hosts";
import { brief, figure, target } from "../report";

const CLIENTS = 32;
const SECONDS = 60;
const KEY = "made-up-key";

/** A call with the answer that it gets in this process, with no server and no other client. */
function expecting(declaration, given) {
  const body = JSON.stringify(given);
  const answer = answerCall({ function: declaration.name, arguments: JSON.parse(body) });
  const text = JSON.stringify(answer.error ?? answer);
  return { route: routeName(declaration), body, status: answer.error?.status ?? 200, text };
}

function mixedRequests() {
  const edp = CATALOG.find(({ name }) => name === "EDP");
  const calls = [HULL, {}].map((given) => ({ function: "EDP", arguments: given }));
  const examples = CATALOG.flatMap((declaration) => {
    const given = declaration.example.arguments();
    const spoilt = { ...given, [Object.keys(given)[0]]: "#N/A" };
    return [expecting(declaration, given), expecting(declaration, spoilt)];
  });
  // Each has its own answer, so one that went to the wrong client would be seen.
  const firms = Array.from({ length: 100 }, (_, i) => expecting(edp, { ...HULL, equity: [i, 3] }));
  return [
    ...examples,
    ...firms,
    {
      route: "batch",
      body: JSON.stringify({ calls }),
      status: 200,
      text: JSON.stringify(answerBatch({ calls })),
    },
    { route: "health", status: 200 },
    { route: "edp", body: '{"equity":', status: 400 },
    { route: "hazard-fit", body: Buffer.from([0, 0, 255, 0]), status: 400 },
    { route: "edp", body: JSON.stringify(HULL), key: "wrong", status: 401 },
    { route: "nothing", body: "{}", status: 404 },
    { route: "hazard-fit", status: 405 },
    { route: "batch", body: JSON.stringify({ calls: Array(10_001).fill(0) }), status: 413 },
  ];
}

export function load() {
  const requests = mixedRequests();
  return withHost({ CREDITCELLS_KEY: KEY }, async (host) => {
    const endsAt = performance.now() + 1000 * SECONDS;
    const tally = { times: [], refused: 0, failed: 0, wrong: 0 };

    async function client(seed) {
      const { integer } = seededRandom(seed);
      while (performance.now() < endsAt) {
        const { route, body, key = KEY, status, text } = requests[integer(0, requests.length - 1)];
        const answer = await exchange(host, route, body, { "x-functions-key": key });
        tally.times.push(answer.seconds);
        if (answer.status >= 500) tally.failed++;
        else if (answer.status !== status || (text && answer.text() !== text)) tally.wrong++;
        else if (status >= 400) tally.refused++;
      }
    }

    const clients = Array.from({ length: CLIENTS }, (_, seed) => client(seed));
    const [memory] = await Promise.all([memoryUntil(endsAt, host), ...clients]);
    figure(
      `${CLIENTS} clients for ${SECONDS} s`,
      `${tally.times.length} requests, ${tally.refused} of them rightly refused, ` +
        `median ${brief(1000 * median(tally.times))} ms`,
    );
    target("answers of 5xx", tally.failed, { atMost: 0 });
    target("wrong answers", tally.wrong, { atMost: 0 });
    reportMemory(memory);
  });
}

async function memoryUntil(endsAt, host) {
  const samples = [];
  while (canSeeProcesses && performance.now() < endsAt) {
    samples.push(memoryOf(host, "VmRSS"));
    await setTimeout(250);
  }
  return samples;
}

/** Collection makes a saw-tooth of it, so quarters of the run are compared by their medians. */
function reportMemory(samples) {
  if (samples.length === 0) return figure("memory", "not measured: it needs Linux");
  const edge = (quarter) => Math.floor((quarter * samples.length) / 4);
  const quarters = [0, 1, 2, 3].map((i) => median(samples.slice(edge(i), edge(i + 1))));
  figure("memory of the host and its workers, by quarter", `${quarters.map(brief).join(", ")} MB`);
  target("the last quarter over the third", quarters[3] / quarters[2], { atMost: 1.1 }, "×");
}
