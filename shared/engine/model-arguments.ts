import * as z from "zod";
import { isRecord, unwrap } from "../base/cells";
import { InputError } from "../base/input-error";
import { type Report, briefly } from "../base/report";
import { counted } from "../base/wording";
import { type Grid, toGrid } from "../tables/grid";
import { MODEL_OR_TABLE_SCHEMA } from "./arguments";
import type { Argument } from "./definition";
import { isModelTable, modelFromRows, parseJson } from "./model-table";
import { type SavedModel, damagedModel, hasValidChecksum } from "./saved-model";
import type { TableKind } from "./table-kinds";

/** One kind of model, and how to read the parameters of each format that was ever released. */
export interface ModelKind<Parameters> {
  name: string;
  /** The function that makes it. */
  fittedBy: string;
  /** From format 1 up. Each gives today's parameters, so an old one carries its migration. */
  formats: z.ZodType<Parameters>[];
}

/** A model whose checksum holds, of any kind. */
export interface GivenModel extends SavedModel {
  argument: string;
}

const ENVELOPE = z.object({
  model: z.string(),
  format: z.int().min(1),
  statistics: z.array(z.object({ name: z.string(), value: z.union([z.number(), z.string()]) })),
  coefficients: z.array(
    z.object({ term: z.string(), estimate: z.number(), stdError: z.number().nullable() }),
  ),
  warnings: z.array(z.string()),
  parameters: z.unknown(),
  checksum: z.string(),
});

/** A model, as JSON or as the table that a sheet holds; or else any other table. */
export function modelOrTable(help: string, ...kinds: TableKind[][]): Argument<GivenModel | Grid> {
  return {
    help,
    form: "table",
    isOptional: false,
    schema: MODEL_OR_TABLE_SCHEMA,
    kinds,
    read: readSource,
  };
}

export function model(help: string): Argument<GivenModel> {
  return {
    ...modelOrTable(help, ["model"]),
    read(value, argument) {
      const source = readSource(value, argument);
      if (isModel(source)) return source;
      throw new InputError(
        `${argument} is not a model. Give the whole result of a fit, such as H1# where H1 holds ` +
          "=HAZARD_FIT(…), =DOWNGRADE_FIT(…) or =PD_FIT(…).",
        { argument },
      );
    },
  };
}

export function isModel(source: GivenModel | Grid): source is GivenModel {
  return "checksum" in source;
}

export function parametersOf<Parameters>(
  given: GivenModel,
  kind: ModelKind<Parameters>,
): Parameters {
  const { argument } = given;
  if (given.model !== kind.name) {
    const reason = `${argument} is a ${given.model} model. Give one from ${kind.fittedBy}.`;
    throw new InputError(reason, { argument });
  }
  if (given.format > kind.formats.length) {
    throw new InputError(
      `${argument} is in format ${given.format}, and this version reads up to ` +
        `${kind.formats.length}. Update CreditCells.`,
      { argument },
    );
  }
  const { data } = kind.formats[given.format - 1].safeParse(given.parameters);
  if (data === undefined) throw damagedModel(argument, "its parameters do not fit together");
  return data;
}

export function warnOfFitWarnings({ warnings }: GivenModel, report: Report): void {
  if (warnings.length === 0) return;
  report.warn(
    `The model's fit gave ${counted(warnings.length, "warning")}: see FIT_STATS. ` +
      `The first: ${briefly(warnings.slice(0, 1))}`,
  );
}

export function readSource(given: unknown, argument: string): GivenModel | Grid {
  const only = unwrap(given);
  const isJsonText = typeof only === "string" && /^\s*\{/.test(only);
  const value = isJsonText ? (parseJson(only) ?? {}) : given;
  // A whole reply may be passed back as it came.
  if (isRecord(value)) return checked(isRecord(value.result) ? value.result : value, argument);
  const grid = toGrid(value, argument);
  return isModelTable(grid.rows) ? checked(modelFromRows(grid.rows, argument), argument) : grid;
}

function checked(value: unknown, argument: string): GivenModel {
  const { data } = ENVELOPE.safeParse(value);
  if (data === undefined) throw damagedModel(argument, "parts of it are missing");
  if (!hasValidChecksum(value)) throw damagedModel(argument, "it has been changed or rounded");
  return { ...data, argument };
}
