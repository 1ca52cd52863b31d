import { baselCorrelation } from "../../../shared/models/portfolio/portfolio";
import { madeUpPositions } from "../../support/made-up-positions";
import { medianSeconds } from "../measure";
import { SCIPY, pythonPeer } from "../peers";
import { run } from "../product";
import { brief, figure, target } from "../report";

const POSITIONS = 5000;
const SCENARIOS = 100_000;

export function portfolioLoss() {
  const positions = madeUpPositions(POSITIONS);
  const time = (name, runs) => medianSeconds(() => run(name, { positions }), runs);
  const ours = time("PORTFOLIO_LOSS", 9);
  figure(`PORTFOLIO_LOSS of ${POSITIONS} unlike positions, at three levels`, `${brief(ours)} s`);
  for (const name of ["LOSS_DISTRIBUTION", "RISK_CONTRIBUTIONS"]) {
    figure(name, `${brief(time(name, 3))} s`);
  }

  const rows = run("PORTFOLIO_LOSS", { positions });
  const input = {
    losses: positions.map(({ exposure, lgd }) => exposure * lgd),
    pds: positions.map(({ pd }) => pd),
    correlations: positions.map(({ pd }) => baselCorrelation(pd)),
    levels: rows.map(({ level }) => level),
    scenarios: SCENARIOS,
  };
  const peer = pythonPeer("numpy_portfolio.py", input, SCIPY);
  if (!peer) return;
  figure(`numpy ${peer.version}, ${SCENARIOS} scenarios`, `${brief(peer.seconds)} s`);
  for (const measure of ["valueAtRisk", "expectedShortfall"]) {
    const gaps = rows.map((row, i) => `${brief(100 * (peer[measure][i] / row[measure] - 1))}%`);
    figure(`its ${measure} differs, with its sampling error, by`, gaps.join(", "));
  }
  target("PORTFOLIO_LOSS is faster by", peer.seconds / ours, { atLeast: 10 }, "×");
}
