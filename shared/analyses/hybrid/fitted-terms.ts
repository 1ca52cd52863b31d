import { range } from "../../base/collections";
import { rounded } from "../../base/wording";
import type { Coefficient } from "../../engine/saved-model";
import type { Block } from "../../models/hybrid/design";
import type { PanelEstimate } from "../../models/hybrid/estimate";
import type { Feature } from "../../models/hybrid/panel";
import { SMOOTH_BASIS } from "../../models/hybrid/smooth";
import { type Rows, quadraticForm } from "../../numerics/matrices";
import { dot, maximum, minimum } from "../../numerics/statistics";
import type { ClassTerm, NumericTerm } from "./saved-hybrid";
import type { Origin } from "./training-rows";

// From the centred and scaled columns of a fit to the user's own units.

/** The intercept in the user's units is this combination of the fitted coefficients. */
function interceptWeights({ problem: { design } }: PanelEstimate): Float64Array {
  const weights = new Float64Array(design.size).fill(1, 0, 1);
  for (const block of design.blocks) {
    if (block.kind === "linear") weights[block.first] = -block.centre / block.scale;
  }
  return weights;
}

export function interceptOf(estimate: PanelEstimate): number {
  return dot(interceptWeights(estimate), estimate.maximum.parameters);
}

/** Fixed effects take the place of the intercept, and are not listed. */
export function coefficientsOf(estimate: PanelEstimate, covariance: Rows): Coefficient[] {
  const { design, fixedGroups } = estimate.problem;
  const { parameters } = estimate.maximum;
  const errorOf = (variance: number): number | null => (variance > 0 ? Math.sqrt(variance) : null);

  const slopes = design.blocks.flatMap((block) =>
    range(block.size, block.first).map((j) => {
      const scale = block.kind === "linear" ? block.scale : 1;
      return {
        term:
          block.kind === "smooth" ? `${block.name}:spline${j - block.first + 2}` : design.names[j],
        estimate: parameters[j] / scale,
        stdError: errorOf(covariance[j][j] / scale ** 2),
      };
    }),
  );
  if (fixedGroups.length > 0) return slopes;
  const stdError = errorOf(quadraticForm(covariance, interceptWeights(estimate)));
  return [{ term: "intercept", estimate: interceptOf(estimate), stdError }, ...slopes];
}

export function termOf(
  feature: Feature,
  origin: Origin,
  block: Block,
  parameters: Float64Array,
): NumericTerm | ClassTerm {
  const own = [...parameters.subarray(block.first, block.first + block.size)];
  if (feature.kind === "category" && "column" in origin) {
    return { ...origin, labels: feature.labels, effects: [0, ...own] };
  }
  if (feature.kind !== "category" && "source" in origin) {
    const common = { source: origin.source, range: roundRange(feature.values) };
    if (block.kind === "linear") return { kind: "linear", ...common, slope: own[0] / block.scale };
    if (block.kind === "smooth") {
      const curve = { ...block.map, knots: [...SMOOTH_BASIS.knots], weights: [0, ...own] };
      return { kind: "smooth", ...common, ...curve };
    }
  }
  throw new RangeError(`The feature ${feature.name} does not match its columns.`);
}

/** Widened to round figures, so that the model does not hold any one row's value. */
function roundRange(values: Float64Array): [number, number] {
  const [low, high] = [minimum(values), maximum(values)];
  const unit = 10 ** Math.floor(Math.log10(high - low) - 1);
  return [rounded(unit * Math.floor(low / unit), 15), rounded(unit * Math.ceil(high / unit), 15)];
}
