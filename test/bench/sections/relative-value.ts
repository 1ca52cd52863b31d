import { range } from "../../../shared/base/collections";
import { quantile, sorted, standardDeviation, sum } from "../../../shared/numerics/statistics";
import { leftOutGaps, plainBullets } from "../../support/held-out";
import { seededRandom } from "../../support/random";
import { EURO_BONDS, US_BONDS, sharedRecords } from "../../support/real-data";
import { accuracyRatioOf, rankedIssuers } from "../../support/real-downgrades";
import { medianSeconds } from "../measure";
import { run } from "../product";
import { brief, figure, target } from "../report";
import { quantLibSeconds } from "./bond-curves";

const SAMPLE = 40;
const RESAMPLES = 1000;

export function leftOut() {
  for (const file of [EURO_BONDS, US_BONDS, "data/us-2023-05/high-yield.csv"]) {
    const gaps = sorted(leftOutGaps(sharedRecords(file), SAMPLE));
    const [median, high, worst] = [0.5, 0.9, 1].map((level) => brief(quantile(gaps, level)));
    figure(`${file}, against ${SAMPLE} refits`, `median ${median}, 90% ${high}, worst ${worst} bp`);
  }
}

/** Each of these fits the US bonds, as QuantLib's curves do, and then reads more from the fit. */
export function relativeValue() {
  const bonds = plainBullets(US_BONDS);
  const twoDays = ["2023-09-22", "2023-09-25"].flatMap((quoteDate) =>
    bonds.map((bond) => ({ ...bond, quoteDate })),
  );
  const calls = [
    ["RICH_CHEAP", { bonds }, 1],
    ["DOWNGRADE_RANK", { bonds, options: "method=market" }, 1],
    ["HAZARD_HISTORY", { bonds: twoDays }, 2],
  ];
  const peer = quantLibSeconds();
  for (const [name, given, days] of calls) {
    const ours = medianSeconds(() => run(name, given), 5) / days;
    const ratio = peer ? `, ${brief(peer / ours)}× faster than QuantLib's curves` : "";
    figure(`${name} of the US bonds, a day`, `${brief(ours)} s${ratio}`);
  }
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
