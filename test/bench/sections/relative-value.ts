import { range } from "../../../shared/base/collections";
import { quantile, sorted, standardDeviation, sum } from "../../../shared/numerics/statistics";
import { leftOutGaps } from "../../support/held-out";
import { seededRandom } from "../../support/random";
import { EURO_BONDS, US_BONDS, sharedRecords } from "../../support/real-data";
import { accuracyRatioOf, rankedIssuers } from "../../support/real-downgrades";
import { medianRatio } from "../measure";
import { run } from "../product";
import { brief, figure, target } from "../report";

const SAMPLE = 40;
const RESAMPLES = 1000;

export function leftOut() {
  for (const file of [EURO_BONDS, US_BONDS, "data/us-2023-05/high-yield.csv"]) {
    const gaps = sorted(leftOutGaps(sharedRecords(file), SAMPLE));
    const [median, high, worst] = [0.5, 0.9, 1].map((level) => brief(quantile(gaps, level)));
    figure(`${file}, against ${SAMPLE} refits`, `median ${median}, 90% ${high}, worst ${worst} bp`);
  }
  const bonds = sharedRecords(US_BONDS);
  const [richCheap, fit] = ["RICH_CHEAP", "HAZARD_FIT"].map((name) => () => run(name, { bonds }));
  figure("RICH_CHEAP of the US bonds over HAZARD_FIT", `${brief(medianRatio(richCheap, fit, 5))}×`);
}

/** Standard errors come from drawing the issuers again, with replacement. */
export function realDowngrades() {
  const { integer } = seededRandom(17);
  for (const method of ["paper", "market"]) {
    const issuers = rankedIssuers(method);
    const samples = range(RESAMPLES).map(() =>
      issuers.map(() => issuers[integer(0, issuers.length - 1)]),
    );
    const withError = (measure) =>
      `${measure(issuers).toFixed(2)} ± ${standardDeviation(samples.map(measure)).toFixed(2)}`;
    const [score, spread] = ["score", "spread"].map(
      (name) => (sample) => accuracyRatioOf(sample, name),
    );
    const downgrades = sum(issuers.map(({ outcome }) => outcome));
    figure(
      `${method}: issuers ranked, and downgrades among them`,
      `${issuers.length}, ${downgrades}`,
    );
    figure("  its accuracy ratio", withError(score));
    figure("  that of spread alone, on the same issuers", withError(spread));
    figure(
      "  the difference",
      withError((sample) => score(sample) - spread(sample)),
    );
    if (method === "market") target("  its accuracy ratio", score(issuers), { atLeast: 0.66 });
  }
}
