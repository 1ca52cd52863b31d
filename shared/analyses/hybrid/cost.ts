import { InputError } from "../../base/input-error";
import { requireWithinLimit } from "../../base/limits";
import { WorkBudget } from "../../engine/work-budget";
import { sizeOf, widthOf } from "../../models/hybrid/design";
import type { Feature, FitSettings, Panel } from "../../models/hybrid/panel";
import { type RoundListener, withOnly } from "../../models/hybrid/selection";
import { isLargeDesign } from "../../models/hybrid/smoothing";
import { sum } from "../../numerics/statistics";
import type { Specification } from "./specification";

const MAX_COEFFICIENTS = 500;

/** Rows times features, each smooth one counting four: about 20 bytes of memory each. */
const MAX_VALUES = 20_000_000;

const SECONDS_PER_VALUE = 3e-7;
const SECONDS_PER_LINK = 4e-9;
const ADVICE =
  "Use fewer rows, features or horizons, or do without select, smooth or a random effect.";

const SECONDS_PER_TERM = 5e-7;
const SECONDS_PER_NODE = 1e-7;

/** Rounds of a stepwise search that are charged before it begins. Later ones are charged as they come. */
const LIKELY_ROUNDS = 6;

const NANOSECOND = 1e-9;

/** Typical counts of passes over the rows. */
const NEWTON_ROUNDS = 12;
const SMOOTHING_ROUNDS = 35;
const FIRTH_FACTOR = 4;
const FIXED_FIRTH_FACTOR = 25;
const MARGINAL_ROUNDS = 10;

export function chargeForReading(
  rows: number,
  { numeric, categories }: Specification,
  horizons: number,
  budget: WorkBudget,
): void {
  const values = rows * (numeric.length + categories.length);
  requireFewValues(values);
  // Finding a later row walks past those between.
  const pairing = rows * horizons ** 2 * SECONDS_PER_LINK;
  budget.spend((values + 4 * rows) * SECONDS_PER_VALUE + pairing, ADVICE);
}

export type Spender = Pick<WorkBudget, "spend">;

/** No later horizon has more rows than the first, so that is charged for all, and a refusal comes early. */
export function chargeForHorizons(horizons: number, budget: WorkBudget): Spender {
  return { spend: (seconds, advice) => budget.spend(horizons * seconds, advice) };
}

export function requireModestSize({ features, outcomes, groups, clusters }: Panel): void {
  const size = 1 + sum(features.map(sizeOf));
  if (size > MAX_COEFFICIENTS) {
    const widest = features.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
    const advice =
      widest.kind === "category"
        ? `${widest.name} has ${widest.labels.length} classes: merge some, or make it ` +
          "the group of effects=fixed."
        : "Use fewer features.";
    throw new InputError(
      `The limit is ${MAX_COEFFICIENTS} coefficients in a fit; got ${size}. ${advice}`,
      { argument: "panel" },
      "too-large",
    );
  }
  const classes = Math.max(groups?.labels.length ?? 0, clusters?.labels.length ?? 0);
  requireFewValues(Math.max(outcomes.length * sum(features.map(widthOf)), classes * size));
}

function requireFewValues(values: number): void {
  requireWithinLimit(values, MAX_VALUES, "feature values in a fit", "panel");
}

export function chargeForFit(panel: Panel, settings: FitSettings, budget: Spender): void {
  budget.spend(estimateSeconds(panel, settings), ADVICE);
}

/** Charges for a stepwise search's likely rounds, and gives the listener that charges for any more. */
export function chargeForSelection(
  panel: Panel,
  candidates: readonly Feature[],
  settings: FitSettings,
  budget: Spender,
): RoundListener {
  const roundSeconds = (chosen: readonly Feature[]): number =>
    sum(
      candidates.map((feature) =>
        estimateSeconds(withOnly([...chosen, feature], panel, candidates), settings, true),
      ),
    );
  const rounds = Math.min(LIKELY_ROUNDS, candidates.length);
  budget.spend(rounds * roundSeconds(candidates.slice(0, rounds / 2)), ADVICE);
  return (round, chosen) => {
    if (round > rounds) budget.spend(roundSeconds(chosen), ADVICE);
  };
}

/** The terms, and the nodes of the quadrature over a random effect, are those of all the horizons. */
export function chargeForPredictions(
  rows: number,
  { terms, nodes, horizons }: Record<"terms" | "nodes" | "horizons", number>,
  budget: WorkBudget,
): void {
  const perRow = (terms + 5 * horizons) * SECONDS_PER_TERM + nodes * SECONDS_PER_NODE;
  budget.spend(rows * perRow, "Send fewer rows at a time.");
}

/** About how long `estimate` takes, in seconds, from the size of its input alone. */
function estimateSeconds(panel: Panel, settings: FitSettings, isTrial = false): number {
  const { features, outcomes, groups, clusters, weights } = panel;
  const { effects, quadrature, penalty, link } = settings;
  const rows = outcomes.length;
  const width = features.reduce((total, feature) => total + widthOf(feature), 1);
  const size = features.reduce((total, feature) => total + sizeOf(feature), 1);
  const groupSquares = (groups?.labels.length ?? 0) * size ** 2;
  const term = (link === "probit" ? 70 : 40) + 3 * width;

  const fixed = effects === "fixed" ? 5 * rows * term + groupSquares : 0;
  const pass = rows * (term + width ** 2) + fixed + size ** 3;
  const isSmoothed = !isTrial && features.some(({ kind }) => kind === "smooth");
  const smoothingRounds = isSmoothed ? SMOOTHING_ROUNDS : 0;
  // In a large design, few rounds of smoothing go back to the rows.
  const isQuadratic = isLargeDesign({ rows, width }) && penalty === "none";
  const rounds = NEWTON_ROUNDS + (isQuadratic ? 0 : smoothingRounds);
  const firthFactor = effects === "fixed" ? FIXED_FIRTH_FACTOR : FIRTH_FACTOR;
  let work = pass * rounds * (penalty === "firth" ? firthFactor : 1) + size ** 4 / 20;
  if (isQuadratic) work += 2 * smoothingRounds * size ** 3;

  if (effects === "random") {
    const marginalPass = pass + (quadrature + 4) * (rows * term + groupSquares);
    work += marginalPass * MARGINAL_ROUNDS * (quadrature < 7 ? size + 2 : 1);
  }
  if (clusters && !isTrial) work += 4 * rows * size + 4 * clusters.labels.length * size ** 2;
  else if (weights && !isTrial) work += 2 * rows * size * (effects === "fixed" ? size : width);
  return work * NANOSECOND;
}
