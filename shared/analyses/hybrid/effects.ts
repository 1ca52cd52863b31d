import { distinct } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { PanelEstimate } from "../../models/hybrid/estimate";
import { type Classes, type Panel, membersOf } from "../../models/hybrid/panel";
import type { PdFitOptions } from "./fit-options";
import { optionError } from "./specification";
import type { Training } from "./training-rows";

/** Below this, sandwich errors are known to be too small. */
const MIN_CLUSTERS = 20;

/** Refuses groups and clusters from which nothing can be estimated. */
export function checkClasses(
  { groups, clusters }: Panel,
  options: PdFitOptions,
  report: Report,
): void {
  if (groups && options.effects === "random") {
    const count = groups.labels.length;
    if (count < 2 || count === groups.codes.length) {
      const found = count < 2 ? "only one class" : "one row in each class";
      throw new InputError(
        `${groups.name} has ${found}, so a random effect cannot be told from the ` +
          `${count < 2 ? "intercept" : "rows' own chance"}. Set group to another column, or effects=none.`,
        { argument: "panel", column: groups.name },
      );
    }
    if (clusters && !isWithin(groups, clusters.codes)) {
      throw optionError(
        `The rows of one ${groups.name} share a random effect, so they must share a cluster, and ` +
          `${clusters.name} splits them. Cluster by ${groups.name}, or by something wider.`,
      );
    }
  }
  if (clusters === undefined) return;
  const count = clusters.labels.length;
  if (count < 2) {
    throw optionError(`cluster needs two classes or more, and ${clusters.name} has one.`);
  }
  if (count < MIN_CLUSTERS) {
    report.warn(`With only ${counted(count, "cluster")}, the standard errors may be too small.`);
  }
}

/** Whether the rows of each class all have one value. */
function isWithin(classes: Classes, values: ArrayLike<unknown>): boolean {
  return membersOf(classes).every((rows) => rows.every((row) => values[row] === values[rows[0]]));
}

/**
 * A random effect belongs to the period if a firm meets a new group in each: the groups are periods,
 * or parts of them such as industry-years. Any other stays with the firm.
 */
export function effectScope(
  groups: Classes,
  part: string,
  { observations }: Training,
): "firm" | "period" {
  if (part === "firm" || part === "period") return part;
  const periods = observations.map(({ period }) => period);
  return distinct(periods).length > 1 && isWithin(groups, periods) ? "period" : "firm";
}

export function warnOfEffects(
  { maximum }: PanelEstimate,
  groups: Classes,
  part: string,
  options: PdFitOptions,
  report: Report,
): void {
  if (maximum.deviation === 0) {
    const ordinary = part === "firm" ? " That is ordinary, since a firm defaults only once." : "";
    report.warn(
      `The deviation of the random effect by ${groups.name} is 0: the groups differ no more than ` +
        `chance allows, and the fit is the pooled one.${ordinary}`,
    );
  }
  if (maximum.needsMorePoints) {
    report.warn(
      `The estimates would move with more than ${counted(options.quadrature, "quadrature point")}. ` +
        "Raise quadrature until they settle.",
    );
  }
  if (options.effects === "fixed" && part === "firm") {
    report.warn(
      "Fixed effects by firm keep only the firms that default, each ending in its default, so the " +
        "coefficients are biased and no survivor can be predicted. effects=random keeps every firm.",
    );
  }
}
