import { InputError } from "../../base/input-error";
import { requireWithinLimit } from "../../base/limits";
import type { Report } from "../../base/report";
import { sizeOf, widthOf } from "../../models/hybrid/design";
import type { Panel } from "../../models/hybrid/panel";
import { sum } from "../../numerics/statistics";
import type { Specification } from "./specification";

const MAX_COEFFICIENTS = 500;

/** Rows times features, each smooth one counting four: about 20 bytes of memory each. */
const MAX_VALUES = 20_000_000;

const SECONDS_PER_VALUE = 3e-7;
const ADVICE = "Use fewer rows or features, or do without select, smooth or a random effect.";

export function meterOf(report: Report): (seconds: number) => void {
  return (seconds) => report.budget.spend(seconds, ADVICE);
}

export function chargeForReading(
  rows: number,
  { numeric, categories }: Specification,
  report: Report,
): void {
  const values = rows * (numeric.length + categories.length);
  requireFewValues(values);
  meterOf(report)((values + 4 * rows) * SECONDS_PER_VALUE);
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
