import { seededRandom } from "../../support/random";
import { medianSeconds, seconds } from "../measure";
import { SCIPY, pythonPeer } from "../peers";
import { run } from "../product";
import { brief, figure, goal, target } from "../report";

const FIRMS = 20_000;

/** Equity from 1% to ten times the debt, and volatility from 15% to 120%. */
export function madeUpFirms(count) {
  const { uniform } = seededRandom(1);
  const column = (draw) => Array.from({ length: count }, draw);
  return {
    equity: column(() => 10 ** uniform(0, 3)),
    equityVol: column(() => uniform(0.15, 1.2)),
    debt: column(() => 100),
    rate: column(() => uniform(0, 0.06)),
  };
}

export function equityDefault() {
  const firms = madeUpFirms(FIRMS);
  const ours = medianSeconds(() => run("EDP", firms), 61);
  globalThis.gc?.();
  const recompiling = seconds(() => run("EDP", firms));
  figure("EDP, a firm", `${brief((1e6 * ours) / FIRMS)} µs`);
  figure("the same, just after a forced collection", `${brief((1e6 * recompiling) / FIRMS)} µs`);

  const peer = pythonPeer("merton_fsolve.py", firms, SCIPY);
  if (!peer) return;
  const gaps = run("EDP", firms).map((edp, i) => Math.abs(edp - peer.edp[i]));
  figure(`scipy ${peer.version} fsolve, a firm`, `${brief((1e6 * peer.seconds) / FIRMS)} µs`);
  figure(
    "firms on which the two differ by over 1e-6",
    `${gaps.filter((gap) => !(gap <= 1e-6)).length} of ${FIRMS}`,
  );
  target("EDP is faster by", peer.seconds / ours, { atLeast: 50 }, "×");
  goal("EDP against its goal", peer.seconds / ours, { atLeast: 100 }, "×");
  const whatIf = medianSeconds(() => run("EDP_WHAT_IF", { ...firms, equityChange: -0.3 }), 21);
  figure(
    "EDP_WHAT_IF, which solves twice, is faster than one fsolve by",
    `${brief(peer.seconds / whatIf)}×`,
  );
}
