import { seededRandom } from "../../support/random";
import { medianSeconds } from "../measure";
import { run } from "../product";
import { brief, figure, target } from "../report";

function madeUpScores(count) {
  const { uniform } = seededRandom(2);
  const scores = Array.from({ length: count }, () => uniform() ** 4);
  return { scores, outcomes: scores.map((score) => (uniform() < score ? 1 : 0)) };
}

/** At ten times the rows, n·log n is twelve times the work, and n² a hundred. */
export function scoreAccuracy() {
  const samples = [100_000, 1_000_000].map(madeUpScores);
  for (const name of ["ACCURACY_RATIO", "CAP_CURVE", "THRESHOLD_TABLE"]) {
    const [small, large] = samples.map((sample) => medianSeconds(() => run(name, sample), 3));
    figure(`${name} of a million scores`, `${brief(large)} s`);
    target(`${name} takes longer than on a tenth of them by`, large / small, { atMost: 25 }, "×");
  }
}
