import { nameKey, plainText, show } from "../../base/cells";
import { distinct } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { didYouMean, someOf } from "../../base/wording";
import type { Column } from "../../tables/column";
import { readHeader } from "../../tables/headers";
import { columnsByType } from "../../tables/panels/features";
import { type PdFitOptions, PD_FIT_OPTIONS } from "./fit-options";
import type { Source } from "./saved-hybrid";
import type { Inputs } from "./sources";
import { weightColumn } from "./weights";

export interface NumericSpecification {
  /** As COEFFICIENTS gives it. */
  name: string;
  source: Source;
  /** `if-varied` leaves a feature with few values, such as a dummy, as it is. */
  smooth: "yes" | "if-varied" | "no";
}

/** What the options ask for, with every name found among the columns. */
export interface Specification {
  outcome: Column;
  weight: Column | undefined;
  numeric: NumericSpecification[];
  categories: Column[];
  group: Column | undefined;
  cluster: Column | undefined;
}

type Origin = Pick<Source, "table" | "column">;

export function optionError(reason: string): InputError {
  return new InputError(reason, { argument: "options" });
}

export function specify(inputs: Inputs, options: PdFitOptions, report: Report): Specification {
  requireConsistent(options);
  const { panel } = inputs;
  const outcome = panel.outcome(options.outcome);
  const group = options.effects === "none" ? undefined : panel.named(options.group);
  const cluster = options.cluster === undefined ? undefined : panel.named(options.cluster);
  const isColumn = ({ table, column }: Origin, { header }: Column): boolean =>
    table === "panel" && column === header.text;
  const excluded = (options.exclude ?? []).map((name) => locateExcluded(name, inputs));
  const categories = (options.categories ?? [])
    .map((name) => panel.named(name))
    .filter((column, i, all) => all.findIndex(({ index }) => index === column.index) === i)
    .filter((column) => !excluded.some((origin) => isColumn(origin, column)));

  const listed = (options.features ?? []).map((name) => locate(name, inputs));
  if (
    listed.some((origin) => isColumn(origin, outcome)) ||
    categories.some(({ index }) => index === outcome.index)
  ) {
    throw optionError(`${outcome.header.text} is the outcome, so it cannot be a feature too.`);
  }

  const named = [...listed, ...excluded].flatMap(({ table, column }) =>
    table === "panel" ? panel.table.named(column) : [],
  );
  const taken = [outcome, group, cluster, ...categories, ...named].flatMap(
    (column) => column?.index ?? [],
  );
  const { weight, isUsed } = weightColumn(panel, taken, options, report);
  if (weight) taken.push(weight.index);

  const origins = [
    ...(options.features ? listed : defaultFeatures(inputs, taken, report)),
    ...(listed.some(({ table }) => table === "macro") ? [] : defaultSeries(inputs, report)),
  ].filter((origin) => !categories.some((category) => isColumn(origin, category)));
  // An option such as neglog may still name a feature that is excluded.
  const numeric = transformed([...origins, ...excluded], inputs, options).filter(
    ({ source }) => !excluded.some(({ column }) => column === source.column),
  );
  return { outcome, weight: isUsed ? weight : undefined, numeric, categories, group, cluster };
}

/** An option that would be ignored is refused. */
function requireConsistent({ effects, group, quadrature, penalty }: PdFitOptions): void {
  if (effects === "none" && group !== PD_FIT_OPTIONS.group.fallback) {
    throw optionError(`group=${group} does nothing by itself. Set effects to fixed or random.`);
  }
  if (effects !== "random" && quadrature !== PD_FIT_OPTIONS.quadrature.fallback) {
    throw optionError("quadrature is for a random effect. Set effects=random, or remove it.");
  }
  if (effects === "random" && penalty === "firth") {
    throw optionError("penalty=firth is not defined with a random effect. Remove one of them.");
  }
}

function locate(name: string, { panel, macro }: Inputs): Origin {
  const [own, series] = [panel.table.find(name), macro?.table.find(name)];
  if (series && !own) return { table: "macro", column: series.header.text };
  if (series && own?.index !== panel.period?.index) throw inBothTables(name);
  const hint =
    macro &&
    didYouMean(
      name,
      macro.table.headers.map(({ text }) => text),
    );
  if (!own && hint) throw optionError(`There is no column or macro series ${show(name)}.${hint}`);
  return { table: "panel", column: (own ?? panel.table.lacks(name)).header.text };
}

function locateExcluded(name: string, inputs: Inputs): Origin {
  const tables = [inputs.panel.table, ...(inputs.macro ? [inputs.macro.table] : [])];
  if (tables.some((table) => table.find(name))) return locate(name, inputs);
  const headers = tables.flatMap((table) => table.headers.flatMap(({ text }) => text || []));
  const hint = didYouMean(name, headers) || ` The columns are: ${someOf(headers, 40)}.`;
  throw optionError(`exclude names ${show(name)}, which is not a column.${hint}`);
}

function inBothTables(name: string): InputError {
  const reason = `${name} is a column of both panel and macro. Rename or remove one.`;
  return new InputError(reason, { argument: "macro", column: name });
}

function defaultFeatures({ panel }: Inputs, taken: readonly number[], report: Report): Origin[] {
  const { numeric, other } = columnsByType(
    panel.table,
    new Set([...taken, ...panel.identifiers()]),
  );
  for (const { name } of other) {
    report.warnOf("column", "not numeric, and so not used unless named in categories", name);
  }
  return numeric.map(({ header }) => ({ table: "panel", column: header.text }));
}

function defaultSeries(inputs: Inputs, report: Report): Origin[] {
  if (inputs.macro === undefined) return [];
  const { numeric, other } = inputs.macro.columns();
  if (numeric.length === 0) {
    const reason =
      "macro has no column of numbers beside its periods. Add a series, or leave it out.";
    throw new InputError(reason, { argument: "macro" });
  }
  for (const { name } of other) report.warnOf("macro column", "not numeric, and so not used", name);
  return numeric.map(({ name }) => locate(name, inputs));
}

/** Each feature with its lags, growth, neglog and smoothing. */
function transformed(
  origins: readonly Origin[],
  { macro }: Inputs,
  options: PdFitOptions,
): NumericSpecification[] {
  const features = [...new Map(origins.map((origin) => [origin.column, origin])).values()];
  const names = features.map(({ column }) => column);
  const series = features.filter(({ table }) => table === "macro").map(({ column }) => column);
  if (macro === undefined && (options.lags ?? options.growth)) {
    throw optionError(
      `${options.lags ? "lags" : "growth"} is for macro series. Give a macro table.`,
    );
  }
  const lags = (options.lags ?? []).map((item) => readLag(item, series));
  const growth = chosen("growth", options.growth, series);
  const tamed = chosen("neglog", options.neglog, names);
  const smooth = chosen("smooth", options.smooth, names);

  return features.flatMap(({ table, column }) => {
    const own = distinct(lags.filter((lag) => lag.column === column).map(({ lag }) => lag));
    return (own.length > 0 ? own : [0]).map((lag) => ({
      name: own.length > 1 ? `${column}:lag${lag}` : column,
      source: { table, column, lag, growth: growth.has(column), neglog: tamed.has(column) },
      smooth: !smooth.has(column) ? "no" : smooth.isAll ? "if-varied" : "yes",
    }));
  });
}

/** The features that a list option names. A bare flag on the command line arrives as "true". */
function chosen(
  option: string,
  given: readonly string[] = [],
  names: readonly string[],
): { has: (name: string) => boolean; isAll: boolean } {
  const word = given.length === 1 && !among(given[0], names) ? nameKey(given[0]) : "";
  const isAll = word === "all" || word === "true";
  const listed = word === "none" || word === "false" ? [] : given;
  const found = isAll ? names : listed.map((name) => required(option, name, names));
  return { has: (name) => found.includes(name), isAll };
}

function readLag(item: string, series: readonly string[]): { column: string; lag: number } {
  const match = /^(.+?) ?: ?(\d{1,6})$/.exec(plainText(item));
  if (match) return { column: required("lags", match[1], series), lag: Number(match[2]) };
  throw optionError(
    `lags must be name:periods with a whole number from 0 up, such as spread:3; got ${show(item)}.`,
  );
}

function among(name: string, names: readonly string[]): string | undefined {
  return names.find((known) => readHeader(known).key === readHeader(name).key);
}

function required(option: string, name: string, names: readonly string[]): string {
  const found = among(name, names);
  if (found !== undefined) return found;
  const kind = option === "lags" || option === "growth" ? "macro series" : "numeric features";
  const hint = didYouMean(name, names) || ` They are: ${someOf(names, 12) || "none"}.`;
  throw optionError(
    `${option} names ${show(name)}, which is not among the model's ${kind}.${hint}`,
  );
}
