import { defaultProbability } from "../../../shared/models/merton/measures";
import { riskNeutralDistance } from "../../../shared/models/merton/solve";
import { HULL, exchange, median, withHost } from "../hosts";
import { medianSeconds } from "../measure";
import { SCIPY, pythonPeer } from "../peers";
import { brief, figure, goal, target } from "../report";
import { madeUpFirms } from "./equity-default";

const FIRMS = 100_000;
const SMALL_REQUESTS = 10_000;

export function httpCost() {
  return withHost({ CREDITCELLS_WORKERS: "1" }, async (host) => {
    await oneFirm(host);
    await manyFirms(host);
  });
}

async function oneFirm(host) {
  const body = JSON.stringify(HULL);
  const [health, edp] = [[], []];
  // In turns, so that both meet the same noise. The first half warms up.
  for (let request = 0; request < SMALL_REQUESTS; request++) {
    health.push((await succeed(host, "health")).seconds);
    edp.push((await succeed(host, "edp", body)).seconds);
  }
  const [healthTime, edpTime] = [health, edp].map((times) => median(times.slice(times.length / 2)));
  figure("the health route", `${brief(1e6 * healthTime)} µs`);
  figure("a warm EDP request", `${brief(1e6 * edpTime)} µs`);
  target("EDP over health", edpTime / healthTime, { atMost: 2 }, "×");
}

async function manyFirms(host) {
  const firms = madeUpFirms(FIRMS);
  const text = JSON.stringify(firms);
  const body = Buffer.from(text);
  const result = solveAll(firms);
  const solving = medianSeconds(() => solveAll(firms), 15);
  const parsing = medianSeconds(() => JSON.parse(text), 15);
  const printing = medianSeconds(() => JSON.stringify({ result }), 15);

  const answers = [];
  for (let request = 0; request < 15; request++) answers.push(await succeed(host, "edp", body));
  const whole = median(answers.map(({ seconds }) => seconds));
  const served = JSON.parse(answers[0].text()).result;
  const times = [solving, parsing, printing].map((time) => brief(1000 * time));
  figure("100,000 firms: solving, parsing, printing", `${times.join(" + ")} ms`);
  figure("the same in one request", `${brief(1000 * whole)} ms`);
  target("answers that differ", result.filter((edp, i) => edp !== served[i]).length, { atMost: 0 });
  target("the request over their sum", whole / (solving + parsing + printing), { atMost: 3 }, "×");

  const peer = pythonPeer("merton_fsolve.py", { ...firms, runs: 2 }, SCIPY);
  if (peer) goal("the request is faster than scipy by", peer.seconds / whole, { atLeast: 50 }, "×");
}

/** The model alone, with nothing read or checked. */
function solveAll({ equity, equityVol, debt, rate }) {
  return equity.map((_, i) => {
    const firm = {
      equity: equity[i],
      equityVol: equityVol[i],
      debt: debt[i],
      rate: rate[i],
      horizon: 1,
    };
    return defaultProbability(riskNeutralDistance(firm));
  });
}

async function succeed(host, route, body) {
  const answer = await exchange(host, route, body);
  if (answer.status !== 200) throw new Error(`${route} answered ${answer.text()}`);
  return answer;
}
