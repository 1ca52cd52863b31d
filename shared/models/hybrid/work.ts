import { sizeOf, widthOf } from "./design";
import type { FitSettings, Panel } from "./panel";

const NANOSECOND = 1e-9;

/** Typical counts of passes over the rows. */
const NEWTON_ROUNDS = 12;
const SMOOTHING_ROUNDS = 35;
const FIRTH_FACTOR = 4;
const FIXED_FIRTH_FACTOR = 25;
const MARGINAL_ROUNDS = 10;

/** About how long `estimate` takes, in seconds, from the size of its input alone. */
export function estimateSeconds(panel: Panel, settings: FitSettings, isTrial = false): number {
  const { features, outcomes, groups, clusters } = panel;
  const { effects, quadrature, penalty, link } = settings;
  const rows = outcomes.length;
  const width = features.reduce((total, feature) => total + widthOf(feature), 1);
  const size = features.reduce((total, feature) => total + sizeOf(feature), 1);
  const groupSquares = (groups?.labels.length ?? 0) * size ** 2;
  const term = (link === "probit" ? 70 : 40) + 3 * width;

  const fixed = effects === "fixed" ? 5 * rows * term + groupSquares : 0;
  const pass = rows * (term + width ** 2) + fixed + size ** 3;
  const isSmoothed = !isTrial && features.some(({ kind }) => kind === "smooth");
  const rounds = NEWTON_ROUNDS + (isSmoothed ? SMOOTHING_ROUNDS : 0);
  const firthFactor = effects === "fixed" ? FIXED_FIRTH_FACTOR : FIRTH_FACTOR;
  let work = pass * rounds * (penalty === "firth" ? firthFactor : 1) + size ** 4 / 20;

  if (effects === "random") {
    const marginalPass = pass + (quadrature + 4) * (rows * term + groupSquares);
    work += marginalPass * MARGINAL_ROUNDS * (quadrature < 7 ? size + 2 : 1);
  }
  if (clusters && !isTrial) work += 4 * rows * size + 4 * clusters.labels.length * size ** 2;
  return work * NANOSECOND;
}
