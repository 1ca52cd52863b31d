import { canSeeProcesses, memoryOf } from "../../support/process-tree";
import { exchange, withHost } from "../hosts";
import { PAST_LIMITS, UNDER_LIMITS, bytesOf } from "../limit-cases";
import { brief, figure, target } from "../report";

const ONE_WORKER = { CREDITCELLS_WORKERS: "1" };

/** Every case has a new host, so that none gains or loses by the one before. */
export async function limits() {
  for (const [label, route, makeBody, limit] of PAST_LIMITS) {
    const body = bytesOf(makeBody());
    const answer = await withHost(ONE_WORKER, (host) => exchange(host, route, body));
    if (!answer.text().includes(limit)) {
      throw new Error(`${label} did not name ${limit}: ${answer.text().slice(0, 300)}`);
    }
    target(`${label}: refused in`, answer.seconds, { atMost: 5 }, " s");
  }

  if (!canSeeProcesses) return figure("memory", "not measured: it needs Linux");
  for (const [label, route, makeBody, headers] of UNDER_LIMITS) {
    const body = bytesOf(makeBody());
    const { answer, peak } = await withHost(ONE_WORKER, (host) =>
      withPeakMemory(host, () =>
        exchange(host, route, body, { ...headers, "accept-encoding": "gzip" }),
      ),
    );
    if (answer.status !== 200) throw new Error(`${label} was refused: ${answer.text()}`);
    target(`${label}: done in ${brief(answer.seconds)} s, within`, peak, { atMost: 1500 }, " MB");
  }
}

/** The host's peak plus its worker's. It is read all along, since a large worker is then retired. */
async function withPeakMemory(host, work) {
  let peak = 0;
  const read = () => (peak = Math.max(peak, memoryOf(host, "VmHWM")));
  const timer = setInterval(read, 10);
  const answer = await work().finally(() => clearInterval(timer));
  return { answer, peak: read() };
}
