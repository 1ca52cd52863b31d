import { sendInParts } from "../../support/divided-job";
import { longHistory } from "../../support/long-history";
import { startProxy } from "../../support/loopback-proxy";
import { withHost } from "../hosts";
import { brief, figure, target } from "../report";

const ONE_WORKER = { CREDITCELLS_WORKERS: "1" };

export function scaleOut() {
  return withHost(ONE_WORKER, (first) => withHost(ONE_WORKER, (second) => compare(first, second)));
}

async function compare(first, second) {
  const call = {
    function: "EDP_SERIES",
    arguments: { history: longHistory(48, 2000), options: "method=mle" },
  };
  const whole = await (await first.post("edp-series", call.arguments)).text();
  await (
    await second.post("edp-series", { ...call.arguments, history: longHistory(4, 500) })
  ).text();

  const one = await timeJob([first], call);
  const two = await timeJob([first, second], call);
  const stopped = await timeJob([first, second], call, ({ done, parts }) => {
    if (done === Math.floor(parts / 2)) second.stop();
  });

  figure(`EDP_SERIES by mle in ${one.parts} parts, on one host`, `${brief(one.seconds)} s`);
  figure("on two", `${brief(two.seconds)} s`);
  figure("with one of the two stopped midway", `${brief(stopped.seconds)} s`);
  target("two hosts are faster by", one.seconds / two.seconds, { atLeast: 1.5 }, "×");
  target("requests lost with the stopped host", stopped.lost, { atLeast: 1 });
  const differing = [one, two, stopped].filter(({ text }) => text !== whole);
  target("jobs whose result is not that of one request", differing.length, { atMost: 0 });
}

async function timeJob(hosts, call, onProgress) {
  const proxy = await startProxy(hosts);
  try {
    let parts = 1;
    const start = performance.now();
    const answer = await sendInParts(proxy, call, (progress) => {
      parts = progress.parts;
      onProgress?.(progress);
    });
    const seconds = (performance.now() - start) / 1000;
    return { seconds, parts, text: JSON.stringify(answer), lost: proxy.counts.failed };
  } finally {
    proxy.stop();
  }
}
