import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted, someOf } from "../../base/wording";
import type { Classes, Feature, Panel } from "../../models/hybrid/panel";
import type { Column, Row } from "../../tables/column";
import { compareLabels } from "../../tables/labels";
import { type Observation, noUsableRow } from "../../tables/panels/histories";
import type { PdFitOptions } from "./fit-options";
import type { Source } from "./saved-hybrid";
import { type Inputs, sourceReader } from "./sources";
import type { NumericSpecification, Specification } from "./specification";

/** Where a feature came from, in the words of the saved model. */
export type Origin = { source: Source } | { kind: "category" | "period"; column: string };

export interface Training {
  panel: Panel;
  origins: Map<Feature, Origin>;
  /** Those that the panel's rows stand for. */
  observations: Observation[];
}

/** A column of classes, with a label for each observation. */
interface Labelled {
  column: Column;
  labels: string[];
}

/** `smooth=all` passes over a feature with fewer distinct values. */
const MIN_SMOOTH_VALUES = 10;

/** Reads the features of the rows to fit. A row that lacks one is left out, and listed. */
export function readTraining(
  observations: readonly Observation[],
  specification: Specification,
  inputs: Inputs,
  options: PdFitOptions,
  report: Report,
): Training {
  const { panel } = inputs;
  const labelled = (column: Column): Labelled => ({ column, labels: [] });
  const categories = specification.categories.map(labelled);
  const periods = options.periodEffects ? labelled(panel.named("period")) : undefined;
  const groups = specification.group && labelled(specification.group);
  const clusters = specification.cluster && labelled(specification.cluster);
  const classes = [...categories, periods, groups, clusters].filter((each) => each !== undefined);

  const classReaders = classes.map(({ column }) => panel.classReader(column));
  const readers = specification.numeric.map(({ source }) => sourceReader(source, inputs));
  const numbers = readers.map(() => new Float64Array(observations.length));
  const usable: Observation[] = [];
  const readRow = (row: Row): void => {
    for (let j = 0; j < readers.length; j++) numbers[j][usable.length] = readers[j](row);
    for (let j = 0; j < classes.length; j++) {
      classes[j].labels[usable.length] = classReaders[j](row);
    }
  };
  readEach(observations, readRow, usable, inputs, report);
  requireBothOutcomes(usable, specification.outcome);

  const fixed = [periods, options.effects === "fixed" ? groups : undefined];
  const mixed = withoutAlikeClasses(
    usable,
    fixed.filter((each) => each !== undefined),
    report,
  );

  // A group's rows are visited together, many times, so they should lie together in memory.
  const kept = groups
    ? [...groupBy(mixed, (index) => groups.labels[index]).values()].flat()
    : mixed;

  const origins = new Map<Feature, Origin>();
  const spare = new Float64Array(kept.length);
  specification.numeric.forEach((feature, j) => {
    const values = picked(numbers[j], kept, spare);
    origins.set(
      { kind: kindOf(feature, values), name: feature.name, values },
      { source: feature.source },
    );
  });
  for (const category of categories) {
    const origin = { kind: "category", column: panel.partOf(category.column) } as const;
    origins.set({ kind: "category", ...classesOf(category, kept) }, origin);
  }
  const fittedPeriods = periods && { ...classesOf(periods, kept), name: "period" };
  if (fittedPeriods) {
    origins.set({ kind: "category", ...fittedPeriods }, { kind: "period", column: "period" });
  }

  const fitted = kept.map((index) => usable[index]);
  const outcomes = new Uint8Array(fitted.length);
  fitted.forEach(({ outcome }, row) => (outcomes[row] = outcome));
  return {
    panel: {
      outcomes,
      features: [...origins.keys()],
      groups: groups && classesOf(groups, kept),
      clusters: clusters && classesOf(clusters, kept),
    },
    origins,
    observations: fitted,
  };
}

function readEach(
  observations: readonly Observation[],
  readRow: (row: Row) => void,
  usable: Observation[],
  { panel }: Inputs,
  report: Report,
): void {
  let firstError: InputError | undefined;
  let lostDefaults = 0;
  for (const observation of observations) {
    const error = panel.table.tryRow(observation.row, readRow);
    if (error instanceof InputError) {
      report.leaveOut("row", `row ${observation.row.number}`, error);
      firstError ??= error;
      lostDefaults += observation.outcome;
    } else usable.push(observation);
  }
  if (firstError && usable.length === 0) throw noUsableRow(firstError);
  if (lostDefaults > 0) {
    report.warn(
      `The rows left out for a missing value hold ${counted(lostDefaults, "default")}. If failing ` +
        "firms lack values more often than others, every pd is too low.",
    );
  }
}

function requireBothOutcomes(observations: readonly Observation[], { header }: Column): void {
  const { outcome } = observations[0];
  if (observations.some((observation) => observation.outcome !== outcome)) return;
  throw new InputError(
    `panel has no ${outcome === 0 ? "events" : "survivors"} to learn from: ${header.text} is ${outcome} in ` +
      `all ${counted(observations.length, "row")} that can be fitted. A fit needs rows with 1 and rows with 0.`,
    { argument: "panel", column: header.text },
  );
}

/**
 * The indices of the rows to keep. A class whose outcomes are all alike has no finite fixed effect,
 * and dropping one group may leave a period all alike, so this goes on until nothing changes.
 */
function withoutAlikeClasses(
  observations: readonly Observation[],
  fixed: readonly Labelled[],
  report: Report,
): number[] {
  let kept = observations.map((_, index) => index);
  const dropped = fixed.map(() => ({ rows: 0, labels: [] as string[] }));
  for (let before = Infinity; kept.length < before;) {
    before = kept.length;
    fixed.forEach(({ labels }, j) => {
      const seen = [new Set<string>(), new Set<string>()];
      for (const index of kept) seen[observations[index].outcome].add(labels[index]);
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

/** In place: V8 collects the whole heap for each 64 MB of new typed arrays. */
function picked(values: Float64Array, kept: readonly number[], spare: Float64Array): Float64Array {
  for (let i = 0; i < kept.length; i++) spare[i] = values[kept[i]];
  values.set(spare);
  return values.subarray(0, kept.length);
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
