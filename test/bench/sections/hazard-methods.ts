import { stringify } from "csv-stringify/sync";
import { readFileSync } from "node:fs";
import { range } from "../../../shared/base/collections";
import truth from "../../reference/simulated-truth.json";
import { hasRealData, recordsOf } from "../../support/real-data";
import { issuerMarket, paperMarket } from "../../support/simulated-markets";
import { coldCommand, medianSeconds } from "../measure";
import { run } from "../product";
import { brief, figure, target } from "../report";
import { quantLibSeconds } from "./bond-curves";

const MARKETS = 200;
const COVERAGE = { atLeast: 85, atMost: 99 };

export function paperMethod() {
  const bonds = recordsOf(readFileSync("test/reference/simulated-noisy.csv", "utf8"));
  const options = { ratios: ["cashFlowRatio", "equityRatio"] };
  const ours = medianSeconds(() =>
    run("HAZARD_FIT", { bonds, options, defaultRates: truth.cases }),
  );
  figure(`paper fit of ${bonds.length} simulated bonds`, `${brief(ours)} s`);
  const peer = hasRealData ? quantLibSeconds() : undefined;
  if (peer) target("its share of QuantLib's time on the US file", ours / peer, { atMost: 0.1 });

  const [small, large] = [380, 3800].map((bondsEach) => {
    const market = paperMarket(1, { bondsEach });
    const given = { bonds: market.bonds, defaultRates: market.defaultRates };
    const seconds = medianSeconds(
      () => run("HAZARD_FIT", { ...given, options: "ratios=leverage" }),
      3,
    );
    const csv = stringify(market.bonds, { header: true });
    const constraints = JSON.stringify(market.defaultRates);
    const words = ["--ratios", "leverage", "--default-rates", constraints];
    const { megabytes } = coldCommand("hazard-fit", csv, ...words);
    figure(
      `paper fit of ${market.bonds.length} bonds`,
      `${brief(seconds)} s, ${brief(megabytes)} MB`,
    );
    return { seconds, megabytes };
  });
  target("ten times the bonds, in time", large.seconds / small.seconds, { atMost: 12 }, "×");
  target("and in peak memory", large.megabytes / small.megabytes, { atMost: 12 }, "×");
}

/** How often the 95% bands hold the true five-year default probability, over every rating. */
export function bandCoverage() {
  const fits = {
    market: (seed) => {
      const market = issuerMarket(seed);
      return { market, model: run("HAZARD_FIT", { bonds: market.bonds }) };
    },
    "market, recovery implied": (seed) => {
      const market = issuerMarket(seed, { recovery: 0.3, noise: 3e-4 });
      const model = run("HAZARD_FIT", { bonds: market.bonds, options: "recovery=implied" });
      return { market, model, recovery: 0.3 };
    },
    paper: (seed) => {
      const market = paperMarket(seed);
      const { bonds, defaultRates } = market;
      const model = run("HAZARD_FIT", { bonds, defaultRates, options: "ratios=leverage" });
      return { market, model };
    },
  };
  for (const [method, fit] of Object.entries(fits)) {
    const trials = range(MARKETS, 1).map(fit);
    const covered = trials.flatMap(({ market, model }) =>
      run("HAZARD_CURVE", { source: model, tenors: 5 }).map(({ low, high }, rank) =>
        isBetween(market.defaultProbabilities[rank], low, high),
      ),
    );
    target(`${method}: bands that cover, in ${MARKETS} markets`, percent(covered), COVERAGE, "%");
    if (trials[0].recovery === undefined) continue;
    const intervals = trials.map(({ model, recovery }) => {
      const valueOf = (wanted) => model.statistics.find(({ name }) => name === wanted).value;
      return isBetween(recovery, valueOf("recoveryLow"), valueOf("recoveryHigh"));
    });
    target("  its intervals that cover the recovery", percent(intervals), COVERAGE, "%");
  }
}

const isBetween = (value, low, high) => low <= value && value <= high;
const percent = (truths) => (100 * truths.filter(Boolean).length) / truths.length;
