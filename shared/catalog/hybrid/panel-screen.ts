import type { PanelShape } from "../../models/hybrid/panel";
import { selectionSeconds } from "../../models/hybrid/selection";
import { estimateSeconds } from "../../models/hybrid/work";
import { distinct } from "../../numerics/collections";
import { type Cell, isBlank } from "../../tables/cells";
import type { Column } from "../../tables/column";
import type { Grid } from "../../tables/grid";
import { type Body, type Outline, SAMPLE_MARGIN } from "../../tables/outline/outline";
import { countRowsIn, rowsIn } from "../../tables/outline/row-groups";
import { truthOf } from "../../tables/panels/features";
import { readHistories } from "../../tables/panels/histories";
import { MacroTable } from "../../tables/panels/macro";
import { PanelTable } from "../../tables/panels/panel-table";
import type { Report } from "../../tables/report";
import type { PdFitOptions } from "./fit-options";
import { MOST_COEFFICIENTS, chargeForReading, meterOf, requireModestSize } from "./fit-size";
import { splitByPeriod } from "./hold-out";
import type { Inputs } from "./sources";
import { type Specification, specify } from "./specification";
import { type Training, readTraining } from "./training-rows";

const SAMPLE_ROWS = 1000;

/** A smaller panel is read, and so refused, within a second. */
const LEAST_CELLS = 300_000;

/** Counts the rows and classes. A sample shows the features, and the share of rows to be fitted. */
export function screenPanel(
  outline: Outline,
  { options, macro }: { options: PdFitOptions; macro?: Grid },
  report: Report,
): void {
  const expected = [options.outcome, ...(options.features ?? [])];
  const tableOf = (grid: Grid): PanelTable => new PanelTable(grid, expected, options, report);
  const top = tableOf(outline.top);
  const body = outline.below(top.table);
  if (body.length * top.table.headers.length < LEAST_CELLS) return;

  const { known, events } = countOutcomes(body, top.named(options.outcome));
  const period = options.periodEffects ? [top.named("period")] : [];
  const fixedGroup = options.effects === "fixed" ? [top.named(options.group)] : [];
  const fixed = [...fixedGroup, ...period].map((column) => withEvents(body, column, events));
  const categories = [...(options.categories ?? []).map((name) => top.named(name)), ...period];

  const sample = body.sample(SAMPLE_ROWS);
  const rows = distinct([...sample, ...categories.flatMap((column) => rowOfEach(body, column))]);
  const inputs = {
    panel: tableOf(body.excerpt(rows)),
    macro: macro && new MacroTable(macro, options, report),
  };
  const specification = specify(inputs, options, report);
  chargeForReading(known, specification, report);

  const first = inputs.panel.table.firstNumber;
  const isKept = (number: number): boolean =>
    fixed.every(({ holds }) => holds(rows[number - first]));
  const { panel, observations } = readSample(inputs, specification, isKept, options, report);
  const fitted = observations.filter(({ row }) => row.number - first < sample.length);
  const share = fitted.length / sample.length;
  const groups = countGroups(body, top, options, fixed[0]?.classes);
  const shape: PanelShape = {
    features: panel.features,
    outcomes: { length: Math.min(known, Math.round(share * body.length)) },
    groups: groups === undefined ? undefined : { labels: { length: groups } },
  };
  requireModestSize(shape, "sample");
  const candidates = shape.features.slice(0, shape.features.length - period.length);
  const seconds =
    options.select === "bic"
      ? selectionSeconds(shape, candidates, options)
      : estimateSeconds(shape, options);
  meterOf(report)(SAMPLE_MARGIN * seconds);
}

function countOutcomes(body: Body, outcome: Column): { known: number; events: number[] } {
  const groups = body.groups(outcome.index);
  const isEvent = (cell: Cell): boolean => (truthOf(cell) ?? Number(cell)) === 1;
  return {
    known: countRowsIn(groups.filter(({ cell }) => !isBlank(cell))),
    events: rowsIn(groups.filter(({ cell }) => isEvent(cell))),
  };
}

/** A class with no default has no fixed effect, and its rows are dropped. */
function withEvents(
  body: Body,
  column: Column,
  events: readonly number[],
): { classes: number; holds: (row: number) => boolean } {
  const cellOf = body.cellReader(column.index);
  const cells = new Set(events.map(cellOf));
  return { classes: cells.size, holds: (row) => cells.has(cellOf(row)) };
}

/** A rare class takes a coefficient like any other, so the sample is given a row of each. */
function rowOfEach(body: Body, { index }: Column): number[] {
  return body.groups(index, 2 * MOST_COEFFICIENTS).map(({ first }) => first);
}

function countGroups(
  body: Body,
  top: PanelTable,
  { effects, group }: PdFitOptions,
  fixedClasses: number | undefined,
): number | undefined {
  if (effects === "none") return undefined;
  return effects === "fixed" ? fixedClasses : body.groups(top.named(group).index).length;
}

/** As the fit reads its rows, but for what a sample cannot show: it may not hold one default. */
function readSample(
  inputs: Inputs,
  specification: Specification,
  isKept: (rowNumber: number) => boolean,
  options: PdFitOptions,
  report: Report,
): Training {
  const { panel } = inputs;
  const { observations } = readHistories(panel, specification.outcome, report);
  const kept = observations.filter(({ row }) => isKept(row.number));
  const { training } = splitByPeriod(kept, panel, options, report);
  const mixed = training.map((each, index) => ({ ...each, outcome: (index % 2) as 0 | 1 }));
  const period = options.periodEffects ? [panel.named("period")] : [];
  const categories = [...specification.categories, ...period];
  const pooled = { ...options, effects: "none", periodEffects: false } as const;
  return readTraining(mixed, { ...specification, categories }, inputs, pooled, report);
}
