import { distinct } from "../../base/collections";
import { someOf } from "../../base/wording";
import type { Diagnosis } from "../../models/hybrid/fit-failure";
import type { Panel } from "../../models/hybrid/panel";
import type { PdFitOptions } from "./fit-options";

const MAX_NAMES = 12;

/** "a, b and c". */
export function allOf(names: readonly string[]): string {
  if (names.length < 2 || names.length > MAX_NAMES) return someOf(names, MAX_NAMES);
  return `${names.slice(0, -1).join(", ")} and ${names[names.length - 1]}`;
}

/** Why a fit has no result, and what to do, in sentences. */
export function explain(diagnosis: Diagnosis, panel: Panel, options: PdFitOptions): string {
  const { constant = [], collinear = [], separating = [], unsettled, hasEndlessEffect } = diagnosis;
  const within = options.effects === "fixed" ? ` within each ${panel.groups?.name}` : "";
  const fixes = options.effects === "random" ? "" : ", or set penalty=firth";
  const sentences: string[] = [];

  if (constant.length > 0) {
    const verb = constant.length > 1 ? "are" : "is";
    sentences.push(
      `${allOf(constant)} ${verb} constant${within}, or nearly so, and so collinear with the ` +
        `${within ? "fixed effects" : "intercept"}.`,
    );
  }
  for (const names of collinear.slice(0, 3)) {
    sentences.push(`${allOf(names)} are collinear${within}: one follows from the rest.`);
  }
  if (collinear.length > 3) sentences.push(`So are ${collinear.length - 3} more sets.`);
  const redundant = [...constant.map((name) => [name]), ...collinear];
  if (redundant.length > 0) sentences.push(removalAdvice(redundant, panel, options));
  if (separating.length > 0) {
    sentences.push(
      `There is separation${within} by ${allOf(separating)}: some or all outcomes are predicted ` +
        `perfectly, so a coefficient would be infinite.${alikeClasses(separating, panel)} ` +
        `Put a column in exclude, merge small categories${fixes}.`,
    );
  }
  if (diagnosis.nearlySeparating) {
    sentences.push(
      `There is all but separation${within} by ${allOf(diagnosis.nearlySeparating)}: almost any ` +
        `coefficient would fit as well. Put a column in exclude${fixes}.`,
    );
  }
  if (hasEndlessEffect) {
    sentences.push(
      `The random effect's deviation has no finite estimate: ${panel.groups?.name} all but ` +
        "separates defaults from survivors. Use wider groups, or effects=none.",
    );
  }
  if (unsettled) {
    const moving = unsettled.length > 0 ? `: ${allOf(unsettled)} would not settle` : "";
    const fix = options.effects === "random" ? "raise quadrature" : "set penalty=firth";
    sentences.push(
      `The fit did not converge${moving}. That points to separation, collinearity or wild ` +
        `outliers. Use fewer features, put ratios in neglog, or ${fix}.`,
    );
  }
  return sentences.join(" ");
}

/** The options that take one column out of each set: its last numeric one, if it has any. */
function removalAdvice(
  sets: readonly string[][],
  { features }: Panel,
  options: PdFitOptions,
): string {
  const categories = features.filter(({ kind }) => kind === "category").map(({ name }) => name);
  const categoryOf = (column: string): string | undefined =>
    categories.find((name) => column === name || column.startsWith(`${name}:`));
  const names = sets.map((columns) => {
    const numeric = columns.filter((column) => categoryOf(column) === undefined);
    return numeric.at(-1)?.replace(/:lag\d+$/, "") ?? categoryOf(columns[columns.length - 1]);
  });
  const isPeriods = (name?: string): boolean => options.periodEffects && name === "period";
  const excluded = distinct([
    ...(options.exclude ?? []),
    ...names.filter((name) => !isPeriods(name)),
  ]);
  const settings = [
    ...(names.every(isPeriods) ? [] : [`exclude=${excluded.join()}`]),
    ...(names.some(isPeriods) ? ["periodEffects=false"] : []),
  ];
  return `Set "${settings.join("; ")}".`;
}

/** A base class has no column of its own to blame, so the classes themselves are named. */
function alikeClasses(columns: readonly string[], { features, outcomes }: Panel): string {
  const found = features.flatMap((feature) => {
    if (feature.kind !== "category") return [];
    if (!columns.some((column) => column.startsWith(`${feature.name}:`))) return [];
    const seen = [new Set<number>(), new Set<number>()];
    feature.codes.forEach((code, row) => seen[outcomes[row]].add(code));
    return feature.labels.flatMap((label, code) =>
      seen.every((set) => set.has(code)) ? [] : `${feature.name} ${label}`,
    );
  });
  return found.length > 0 ? ` Outcomes are all alike in ${allOf(found)}.` : "";
}
