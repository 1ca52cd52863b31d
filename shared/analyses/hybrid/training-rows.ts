import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted, someOf } from "../../base/wording";
import type { Classes, Feature, Panel } from "../../models/hybrid/panel";
import { mean } from "../../numerics/statistics";
import type { Column } from "../../tables/column";
import { compareLabels } from "../../tables/labels";
import type { Observation } from "../../tables/panels/observations";
import type { PanelTable } from "../../tables/panels/panel-table";
import type { FeatureValues, Labelled } from "./feature-values";
import type { PdFitOptions } from "./fit-options";
import type { Source } from "./saved-hybrid";
import type { NumericSpecification, Specification } from "./specification";

/** Where a feature came from, in the words of the saved model. */
export type Origin = { source: Source } | { kind: "category" | "period"; column: string };

export interface Training {
  panel: Panel;
  origins: Map<Feature, Origin>;
  /** The rows whose features the panel holds. */
  observations: readonly Observation[];
}

/** For each row of features, the row whose outcome it is to predict, if there is one. */
export type Targets = readonly (Observation | undefined)[];

/** `smooth=all` passes over a feature with fewer distinct values. */
const MIN_SMOOTH_VALUES = 10;

/** The rows of one horizon's fit: each row's own features, with its target's outcome and weight. */
export function trainingOf(
  values: FeatureValues,
  targets: Targets,
  {
    specification,
    table,
    options,
  }: { specification: Specification; table: PanelTable; options: PdFitOptions },
  report: Report,
): Training {
  const { categories, periods, groups, clusters } = values;
  const paired: number[] = [];
  const outcomeAt = new Uint8Array(targets.length);
  for (let index = 0; index < targets.length; index++) {
    const target = targets[index];
    if (target === undefined) continue;
    paired.push(index);
    outcomeAt[index] = target.outcome;
  }
  requireBothOutcomes(paired, outcomeAt, specification.outcome);

  const fixed = [periods, options.effects === "fixed" ? groups : undefined].filter(
    (each) => each !== undefined,
  );
  const mixed = fixed.length > 0 ? withoutAlikeClasses(paired, outcomeAt, fixed, report) : paired;
  // A group's rows are visited together, many times, so they should lie together in memory.
  const kept = groups
    ? [...groupBy(mixed, (index) => groups.labels[index]).values()].flat()
    : mixed;
  const isEveryRow = !groups && kept.length === targets.length;

  const origins = new Map<Feature, Origin>();
  specification.numeric.forEach((feature, j) => {
    const own = isEveryRow ? values.numbers[j] : picked(values.numbers[j], kept);
    origins.set(
      { kind: kindOf(feature, own), name: feature.name, values: own },
      { source: feature.source },
    );
  });
  for (const category of categories) {
    const origin = { kind: "category", column: table.partOf(category.column) } as const;
    origins.set({ kind: "category", ...classesOf(category, kept) }, origin);
  }
  const fittedPeriods = periods && { ...classesOf(periods, kept), name: "period" };
  if (fittedPeriods) {
    origins.set({ kind: "category", ...fittedPeriods }, { kind: "period", column: "period" });
  }

  return {
    panel: {
      outcomes: isEveryRow ? outcomeAt : new Uint8Array(kept.map((index) => outcomeAt[index])),
      weights: specification.weight && weightsOf(targets, kept),
      features: [...origins.keys()],
      groups: groups && classesOf(groups, kept),
      clusters: clusters && classesOf(clusters, kept),
    },
    origins,
    observations: isEveryRow
      ? values.observations
      : kept.map((index) => values.observations[index]),
  };
}

/** Scaled to a mean of 1, so that BIC and the penalties count the rows that were really seen. */
function weightsOf(targets: Targets, kept: readonly number[]): Float64Array {
  const weights = Float64Array.from(kept, (index) => targets[index]?.weight ?? 0);
  const scale = mean(weights);
  return weights.map((weight) => weight / scale);
}

function requireBothOutcomes(
  rows: readonly number[],
  outcomeAt: Uint8Array,
  { header }: Column,
): void {
  if (rows.length === 0) {
    throw new InputError("No firm has two rows so far apart in the periods being fitted.", {
      argument: "panel",
    });
  }
  const outcome = outcomeAt[rows[0]];
  if (rows.some((row) => outcomeAt[row] !== outcome)) return;
  throw new InputError(
    `panel has no ${outcome === 0 ? "events" : "survivors"} to learn from: ${header.text} is ${outcome} in ` +
      `all ${counted(rows.length, "row")} that can be fitted. A fit needs rows with 1 and rows with 0. ` +
      'If the outcome is in another column, set "outcome=HEADER".',
    { argument: "panel", column: header.text },
  );
}

/**
 * The indices of the rows to keep. A class whose outcomes are all alike has no finite fixed effect,
 * and dropping one group may leave a period all alike, so this goes on until nothing changes.
 */
function withoutAlikeClasses(
  rows: number[],
  outcomeAt: Uint8Array,
  fixed: readonly Labelled[],
  report: Report,
): number[] {
  let kept = rows;
  const dropped = fixed.map(() => ({ rows: 0, labels: [] as string[] }));
  for (let before = Infinity; kept.length < before;) {
    before = kept.length;
    fixed.forEach(({ labels }, j) => {
      const seen = [new Set<string>(), new Set<string>()];
      for (const index of kept) seen[outcomeAt[index]].add(labels[index]);
      const isMixed = (index: number): boolean => seen.every((set) => set.has(labels[index]));
      const alike = kept.filter((index) => !isMixed(index));
      dropped[j].rows += alike.length;
      dropped[j].labels = dropped[j].labels.concat(distinct(alike.map((index) => labels[index])));
      kept = kept.filter(isMixed);
    });
  }

  const names = fixed.map(({ column }) => column.header.text);
  if (kept.length === 0) {
    throw new InputError(
      `No ${names.join(" or ")} has both a default and a survivor, so none has a finite fixed effect. ` +
        "Use wider classes, or leave the effects out.",
      { argument: "panel" },
    );
  }
  dropped.forEach(({ rows, labels }, j) => {
    if (rows === 0) return;
    report.warn(
      `${counted(rows, "row")} dropped, in ${counted(labels.length, "group")} by ${names[j]} whose ` +
        `outcomes are all alike, so that no fixed effect is finite: ${someOf(labels, 5)}.`,
    );
  });
  return kept;
}

function picked(values: Float64Array, kept: readonly number[]): Float64Array {
  const own = new Float64Array(kept.length);
  for (let i = 0; i < kept.length; i++) own[i] = values[kept[i]];
  return own;
}

function classesOf({ column, labels }: Labelled, kept: readonly number[]): Classes {
  const own = kept.map((index) => labels[index]);
  const sorted = distinct(own).sort(compareLabels);
  const codeOf = new Map(sorted.map((label, code) => [label, code]));
  const codes = new Int32Array(own.map((label) => codeOf.get(label) ?? 0));
  return { name: column.header.text, labels: sorted, codes };
}

function kindOf({ smooth }: NumericSpecification, values: Float64Array): "linear" | "smooth" {
  if (smooth !== "if-varied") return smooth === "yes" ? "smooth" : "linear";
  const seen = new Set<number>();
  return values.some((value) => seen.add(value).size >= MIN_SMOOTH_VALUES) ? "smooth" : "linear";
}
