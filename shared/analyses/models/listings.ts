import { InputError } from "../../base/input-error";
import { type GivenModel, model } from "../../engine/model-arguments";
import { options } from "../../engine/options";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import { OUTPUT_OPTIONS } from "../../engine/table-options";
import { normalCdf } from "../../numerics/normal";

export const LISTING_ARGUMENTS = {
  model: model("The whole result of a fit, such as H1#."),
  options: options(OUTPUT_OPTIONS, "header=false"),
};

export function listCoefficients({
  model: { coefficients, argument },
}: {
  model: GivenModel;
}): RowOf<TableRecord>[] {
  if (coefficients.length === 0) {
    const reason = `${argument} has no coefficients to list. FIT_STATS shows what it holds.`;
    throw new InputError(reason, { argument });
  }
  return coefficients.map(({ term, estimate, stdError }) => {
    if (!stdError) return { term, estimate, note: "It has no standard error." };
    const z = estimate / stdError;
    return { term, estimate, stdError, z, p: 2 * normalCdf(-Math.abs(z)) };
  });
}
