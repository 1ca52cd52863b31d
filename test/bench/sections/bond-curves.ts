import { stringify } from "csv-stringify/sync";
import { once } from "../../../shared/base/once";
import {
  heldOutErrors,
  isCorporate,
  isGovernment,
  plainBullets,
  summarise,
} from "../../support/held-out";
import { startHostProcess } from "../../support/host-process";
import { EURO_BONDS, US_BONDS, sharedText } from "../../support/real-data";
import { exchange, median } from "../hosts";
import { coldCommand, medianRatio, medianSeconds } from "../measure";
import { QUANTLIB, SCIPY, pythonPeer } from "../peers";
import { run } from "../product";
import { brief, figure, goal, target } from "../report";

const [SERVERS, CALLS] = [3, 10];

/** QuantLib's seconds for its curves on the US file: the yardstick of every bond model. */
export const quantLibSeconds = once(() => {
  const peer = pythonPeer("quantlib_curves.py", { bonds: plainBullets(US_BONDS) }, QUANTLIB);
  if (peer) {
    figure(
      `QuantLib ${peer.version}, Nelson–Siegel curves on the US file`,
      `${brief(peer.seconds)} s`,
    );
  }
  return peer?.seconds;
});

export async function bondCurves() {
  const bonds = plainBullets(US_BONDS);
  const ours = medianSeconds(() => run("HAZARD_FIT", { bonds }), 11);
  figure(`HAZARD_FIT of ${bonds.length} US bonds`, `${brief(ours)} s`);

  const cold = coldCommand("hazard-fit", stringify(bonds, { header: true }));
  figure("the same on the command line, from a cold start", `${brief(cold.seconds)} s`);
  target("its peak memory", cold.megabytes, { atMost: 300 }, " MB");

  const file = { bonds: sharedText(US_BONDS) };
  const fund = {
    bonds: sharedText("data/desk-files/ishares-lqd.csv"),
    rates: 0.04,
    options: "settlement=2025-12-19",
  };
  const ratio = medianRatio(
    () => run("HAZARD_FIT", fund),
    () => run("HAZARD_FIT", file),
  );
  goal("a fund's 3,002 bonds by issuer, over the US file, both as text", ratio, { atMost: 2 }, "×");

  const { first, warm } = await overHttp(JSON.stringify({ bonds }));
  figure("the US bonds over HTTP, warm", `${brief(warm)} s`);
  figure("the same as a new server's first call", `${brief(first)} s`);
  const peer = quantLibSeconds();
  if (peer) {
    goal("a warm HTTP call is faster by", peer / warm, { atLeast: 100 }, "×");
    goal("a first call is faster by", peer / first, { atLeast: 40 }, "×");
    target("a call in process is faster by", peer / ours, { atLeast: 50 }, "×");
  }
  const bare = pythonPeer("scipy_nelson_siegel.py", { bonds }, SCIPY);
  if (!bare) return;
  figure(`scipy ${bare.version}, the same curves from ready arrays`, `${brief(bare.seconds)} s`);
  figure("a warm HTTP call is faster by", `${brief(bare.seconds / warm)}×`);
  target("a call in process is faster by", bare.seconds / ours, { atLeast: 1 }, "×");
}

/** Each server is new, and has answered nothing before. */
async function overHttp(body) {
  const [firsts, warms] = [[], []];
  for (let server = 0; server < SERVERS; server++) {
    const host = await startHostProcess("dist/creditcells.cjs", { CREDITCELLS_WORKERS: "1" });
    try {
      for (let call = 0; call < CALLS; call++) {
        const answer = await exchange(host, "hazard-fit", body);
        if (answer.status !== 200) throw new Error(`hazard-fit answered ${answer.text()}`);
        if (call === 0) firsts.push(answer.seconds);
        else if (call >= CALLS / 2) warms.push(answer.seconds);
      }
    } finally {
      await host.stop();
    }
  }
  return { first: median(firsts), warm: median(warms) };
}

export function heldOutPrices() {
  for (const file of [EURO_BONDS, US_BONDS]) {
    const bonds = plainBullets(file);
    const show = (label, errors) =>
      figure(`  ${label}`, `${errors.rootMeanSquare.toFixed(3)} / ${errors.median.toFixed(3)}`);
    figure(file, "root mean square / median, per 100");
    const peer = pythonPeer("quantlib_curves.py", { bonds, heldOut: true }, QUANTLIB);
    if (peer) show(`QuantLib ${peer.version}`, summarise(peer.errors));
    show(
      "market, without issuer effects",
      heldOutErrors(bonds, isCorporate, { issuerEffects: false }),
    );
    show("market", heldOutErrors(bonds, isCorporate));
    show("market, government bonds held out", heldOutErrors(bonds, isGovernment));
  }
}
