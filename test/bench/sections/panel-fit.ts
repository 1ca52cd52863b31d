import { spawnSync } from "node:child_process";
import { estimate } from "../../../shared/models/hybrid/estimate";
import { neglog } from "../../../shared/models/hybrid/neglog";
import { US_OPTIONS, usPanel, wideUsPanel } from "../../support/us-panel";
import { coldCommand, medianRatio, medianSeconds, seconds } from "../measure";
import { missingPeer, pythonPeer, runPeer } from "../peers";
import { run } from "../product";
import { brief, figure, goal, target } from "../report";

const STATSMODELS = { module: "statsmodels", debianPackage: "python3-statsmodels" };
const RUNS = 15;

/** The US panel as the peers take it: numbers only, with the features already transformed. */
function panelArrays() {
  const rows = usPanel().slice(1);
  const transform = (value, j) => (j < US_OPTIONS.neglog.length ? neglog(value) : value);
  return {
    years: rows.map((row) => row[1]),
    outcomes: rows.map((row) => row[2]),
    features: rows.map((row) => row.slice(3).map(transform)),
  };
}

function largestGap(model, { coefficients }) {
  return Math.max(
    ...model.coefficients.map(({ estimate }, j) => Math.abs(estimate - coefficients[j])),
  );
}

export function pooledFit() {
  const { outcomes, features } = panelArrays();
  // As the API gets it from the add-in.
  const panel = JSON.parse(JSON.stringify(usPanel()));
  const given = { outcomes, features, cells: panel, ...US_OPTIONS, runs: RUNS };
  const peer = pythonPeer("statsmodels_fit.py", given, STATSMODELS);
  const arrays = {
    outcomes: Uint8Array.from(outcomes),
    features: features[0].map((_, j) => ({
      kind: "linear",
      name: `x${j}`,
      values: Float64Array.from(features, (row) => row[j]),
    })),
  };

  for (const link of ["logit", "probit"]) {
    const call = () => run("PD_FIT", { panel, options: { ...US_OPTIONS, link } });
    const whole = medianSeconds(call, RUNS);
    const settings = { link, effects: "none", penalty: "none" };
    const fit = medianSeconds(() => estimate(arrays, settings), RUNS);
    figure(
      `${link}: PD_FIT of ${outcomes.length} rows, from cells to a model with its AR`,
      `${brief(whole)} s`,
    );
    figure("  the fit alone, from arrays as the peer's is", `${brief(fit)} s`);
    if (!peer) continue;
    figure(`  statsmodels ${peer.version}`, `${brief(peer[link].seconds)} s`);
    figure("  largest gap in a coefficient", brief(largestGap(call(), peer[link])));
    goal(`  the whole ${link} call is faster by`, peer[link].seconds / whole, { atLeast: 1 }, "×");
    figure(
      "  and than pandas and statsmodels from the same cells, by",
      `${brief(peer[link].secondsFromCells / whole)}×`,
    );
    target(`  the ${link} fit is faster by`, peer[link].seconds / fit, { atLeast: 1 }, "×");
  }
}

export function randomEffect() {
  const options = { ...US_OPTIONS, effects: "random", group: "year" };
  const call = () => run("PD_FIT", { panel: usPanel(), options });
  const ours = medianSeconds(call, 5);
  figure("PD_FIT with a random effect by year, on 15 points", `${brief(ours)} s`);

  const hasPeer = spawnSync("Rscript", ["-e", "library(lme4); library(jsonlite)"]).status === 0;
  if (!hasPeer) return missingPeer("lme4", "r-cran-lme4 r-cran-jsonlite");
  const peer = runPeer("Rscript", "glmer_fit.R", panelArrays());
  figure(`lme4 ${peer.version} glmer, at its defaults`, `${brief(peer.seconds)} s`);
  figure("largest gap in a coefficient", brief(largestGap(call(), peer)));
  target("PD_FIT is faster by", peer.seconds / ours, { atLeast: 15 }, "×");
}

export function panelSize() {
  const [header, ...rows] = usPanel();
  // Both sizes are renamed copies, and both come through JSON, as they would to the API.
  const [single, tenfold] = [1, 10].map((length) => {
    const copies = Array.from({ length }, (_, copy) =>
      rows.map(([firm, ...rest]) => [`${firm}_${copy}`, ...rest]),
    );
    return JSON.parse(JSON.stringify(copies.flat()));
  });
  const [once, tenTimes] = [single, tenfold].map((body) => {
    const csv = [header, ...body].map((row) => row.join()).join("\n");
    const cold = coldCommand("pd-fit", csv, "--neglog", US_OPTIONS.neglog.join());
    figure(
      `pd-fit of ${body.length} rows of CSV, from a cold start`,
      `${brief(cold.seconds)} s, ${brief(cold.megabytes)} MB`,
    );
    return cold;
  });
  target("peak memory on the US panel", once.megabytes, { atMost: 400 }, " MB");
  target("ten times the rows take longer by", tenTimes.seconds / once.seconds, { atMost: 12 }, "×");
  target("and more memory by", tenTimes.megabytes / once.megabytes, { atMost: 12 }, "×");

  const warm = (body, runs) => {
    const panel = [header, ...body];
    return medianSeconds(() => run("PD_FIT", { panel, options: US_OPTIONS }), runs);
  };
  target(
    "warm, from cells, they take longer by",
    warm(tenfold, 5) / warm(single, RUNS),
    { atMost: 12 },
    "×",
  );
}

export function horizonsCost() {
  const fit = (horizons) => () =>
    run("PD_FIT", { panel: usPanel(), options: { ...US_OPTIONS, horizons } });
  figure("PD_FIT with five horizons", `${brief(medianSeconds(fit(5)))} s`);
  target("five horizons cost, in single fits", medianRatio(fit(5), fit(1)), { atMost: 5 });

  const given = { model: fit(5)(), firms: usPanel() };
  const curve = () => run("PD_CURVE", given);
  const predict = () => run("PD_PREDICT", given);
  figure("PD_CURVE of every row, over PD_PREDICT", `${brief(medianRatio(curve, predict, 3))}×`);
  const pds = predict().map(({ pd }) => pd);
  const { outcomes } = panelArrays();
  const calibration = () => run("PD_CALIBRATION", { pds, outcomes });
  const accuracy = () => run("ACCURACY_RATIO", { scores: pds, outcomes });
  figure(
    "PD_CALIBRATION of them, over ACCURACY_RATIO",
    `${brief(medianRatio(calibration, accuracy, 5))}×`,
  );
}

export function smoothCost() {
  const [six, all] = [usPanel(), wideUsPanel()].map(
    (panel) => () => run("PD_FIT", { panel, options: "smooth=all" }),
  );
  const ratio = medianRatio(all, six, 3);
  figure("PD_FIT with 6 smooth features", `${brief(seconds(six))} s`);
  figure("with 24", `${brief(seconds(all))} s`);
  target("24 cost more than 6 by", ratio, { atMost: 10 }, "×");
}
