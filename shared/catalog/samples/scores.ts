import { range } from "../../base/collections";
import { rounded } from "../../base/wording";
import { logistic } from "../../numerics/logistic";
import { sampleDraws } from "./draws";

/** Made-up default probabilities of ten firms, three of which defaulted. */
export const SAMPLE_SCORES = {
  scores: [0.92, 0.35, 0.18, 0.12, 0.06, 0.04, 0.025, 0.01, 0.004, 0.001],
  outcomes: [1, 0, 1, 0, 0, 1, 0, 0, 0, 0],
};

/** Made-up default probabilities of 1,000 firms, with outcomes drawn from them. */
export function samplePredictions(): { pds: number[]; outcomes: number[] } {
  const { uniform, normal } = sampleDraws(20_080_915);
  const pds = range(1000).map(() => rounded(logistic(-3 + 1.2 * normal()), 3));
  return { pds, outcomes: pds.map((pd) => Number(uniform() < pd)) };
}
