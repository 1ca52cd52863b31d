import os from "node:os";
import { hasRealData } from "../support/real-data";
import { figure, missedGoals, missedTargets } from "./report";
import { bondCurves, heldOutPrices } from "./sections/bond-curves";
import { bookWhatIf } from "./sections/book";
import { callableBonds } from "./sections/callables";
import { standardCds } from "./sections/cds";
import { cells } from "./sections/cells";
import { downgrade, downgradeSizes } from "./sections/downgrade";
import { EQUITY_BENCHMARKS } from "./sections/equity";
import { fuzz } from "./sections/fuzz";
import { bandCoverage, paperMethod } from "./sections/hazard-methods";
import { httpCost } from "./sections/http";
import { HYBRID_BENCHMARKS } from "./sections/hybrid";
import { instance } from "./sections/instance";
import { kernels } from "./sections/kernels";
import { limits } from "./sections/limits";
import { load } from "./sections/load";
import { leftOut, realDowngrades, relativeValue } from "./sections/relative-value";
import { longJob, partCost } from "./sections/long-job";
import { scaleOut } from "./sections/scale-out";

// npm run bench -- [quick | section ...]

const SECTIONS = {
  ...EQUITY_BENCHMARKS,
  ...HYBRID_BENCHMARKS,
  hazard: { run: bondCurves, needsRealData: true },
  "held-out": { run: heldOutPrices, needsRealData: true },
  paper: { run: paperMethod },
  bands: { run: bandCoverage },
  callables: { run: callableBonds },
  book: { run: bookWhatIf },
  "relative-value": { run: relativeValue, needsRealData: true },
  "rich-cheap": { run: leftOut, needsRealData: true },
  "real-downgrades": { run: realDowngrades, needsRealData: true },
  cds: { run: standardCds },
  downgrade: { run: downgrade, needsRealData: true },
  "downgrade-sizes": { run: downgradeSizes },
  fuzz: { run: fuzz },
  kernels: { run: kernels },
  http: { run: httpCost },
  cells: { run: cells },
  load: { run: load },
  "long-job": { run: longJob },
  "part-cost": { run: partCost },
  "scale-out": { run: scaleOut },
  limits: { run: limits },
  instance: { run: instance },
};

/** The commonest calls, each beside its peer. */
const QUICK = ["edp", "pd-fit", "hazard", "callables", "cds"];

async function main(asked) {
  const names = asked.flatMap((name) => (name === "quick" ? QUICK : name));
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) {
    throw new Error(
      `There is no section ${unknown}. Choose quick, or from: ${Object.keys(SECTIONS).join(", ")}.`,
    );
  }

  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
  for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
    console.log(`\n${name}`);
    const { run, needsRealData } = SECTIONS[name];
    if (needsRealData && !hasRealData) figure("not measured", "the real data is absent");
    else await run();
  }
  if (missedGoals.length > 0) console.log(`\nGoals not reached: ${missedGoals.join("; ")}.`);
  if (missedTargets.length > 0) throw new Error(`Missed: ${missedTargets.join("; ")}.`);
}

main(process.argv.slice(2)).catch((error) => {
  console.error(`\n${error.message}`);
  process.exitCode = 1;
});
