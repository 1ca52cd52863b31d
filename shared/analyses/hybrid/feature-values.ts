import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted, rounded } from "../../base/wording";
import { neglog } from "../../models/hybrid/neglog";
import type { Column, Row } from "../../tables/column";
import { isPlainFeature } from "../../tables/panels/features";
import { suspectedCodes } from "../../tables/panels/missing-codes";
import { type Observation, noUsableRow } from "../../tables/panels/observations";
import type { PdFitOptions } from "./fit-options";
import { type Inputs, rawReader, sourceColumn } from "./sources";
import type { Specification } from "./specification";

/** A column of classes, with a label for each observation. */
export interface Labelled {
  column: Column;
  labels: string[];
}

/** The features of the rows that have them all. They are read once, for every horizon. */
export interface FeatureValues {
  observations: Observation[];
  /** For each numeric feature, its value in each observation, after any neglog. */
  numbers: Float64Array[];
  categories: Labelled[];
  periods: Labelled | undefined;
  groups: Labelled | undefined;
  clusters: Labelled | undefined;
}

/** A row that lacks a feature is left out, and listed. */
export function readFeatureValues(
  observations: readonly Observation[],
  specification: Specification,
  inputs: Inputs,
  options: PdFitOptions,
  report: Report,
): FeatureValues {
  const { panel } = inputs;
  const labelled = (column: Column): Labelled => ({ column, labels: [] });
  const categories = specification.categories.map(labelled);
  const periods = options.periodEffects ? labelled(panel.named("period")) : undefined;
  const groups = specification.group && labelled(specification.group);
  const clusters = specification.cluster && labelled(specification.cluster);
  const classes = [...categories, periods, groups, clusters].filter((each) => each !== undefined);
  const classReaders = classes.map(({ column }) => panel.classReader(column));

  const sources = specification.numeric.map(({ source }) => source);
  const readers = sources.map((source) => rawReader(source, inputs));
  // Where a feature is a plain number in the row itself, as nearly all are, it needs no reader.
  const places = sources.map((source) =>
    source.table === "panel" && panel.missing.isEmpty ? sourceColumn(source, inputs).index : -1,
  );
  const raw = readers.map(() => new Float64Array(observations.length));
  const usable: Observation[] = [];
  const readRow = (row: Row): void => {
    const { cells } = row;
    const at = usable.length;
    for (let j = 0; j < readers.length; j++) {
      const cell = places[j] < 0 ? null : cells[places[j]];
      raw[j][at] = isPlainFeature(cell) ? cell : readers[j](row);
    }
    for (let j = 0; j < classes.length; j++) classes[j].labels[at] = classReaders[j](row);
  };
  readEach(observations, readRow, usable, inputs, report);

  const numbers = sources.map((source, j) => {
    const values = raw[j].subarray(0, usable.length);
    warnOfCodes(source.column, values, options, report);
    if (source.neglog) for (let i = 0; i < values.length; i++) values[i] = neglog(values[i]);
    return values;
  });
  return { observations: usable, numbers, categories, periods, groups, clusters };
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

function warnOfCodes(
  column: string,
  values: Float64Array,
  { missing = [] }: PdFitOptions,
  report: Report,
): void {
  const suspects = suspectedCodes(values);
  const codes = [...missing, ...suspects.map(({ code }) => code)].join();
  for (const { code, count, low, high } of suspects) {
    report.warn(
      `${column} is ${code} in ${counted(count, "row")}, and otherwise from ${rounded(low)} to ` +
        `${rounded(high)}. If that is a code for a missing value, set "missing=${codes}".`,
      "urgent",
    );
  }
}
