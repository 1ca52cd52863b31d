import { type Cell, isBlankOrZero, isRecord, plainText } from "../base/cells";
import { InputError } from "../base/input-error";
import { briefly } from "../base/report";
import { rounded } from "../base/wording";
import { type SavedModel, damagedModel, hasValidChecksum } from "./saved-model";

/*
 * A model in a sheet: two columns. The first rows are for a person. The rest is the model's JSON as
 * ASCII text in brackets, because text, unlike numbers and names, comes through number formats,
 * decimal commas, code pages and Excel's guessing at dates without a change.
 */

export const MODEL_MARK = "CreditCells model";
export const NO_WARNINGS = "No warnings.";

const READABLE_STATISTICS = 12;
const READABLE_DIGITS = 6;
const PIECE_LENGTH = 2000;
const PIECE_LABEL = /^data (\d+) of (\d+)$/;

type Rows = readonly (readonly Cell[])[];

export function modelToRows(model: SavedModel): Cell[][] {
  const json = JSON.stringify(model).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const count = Math.ceil(json.length / PIECE_LENGTH);
  const pieces = Array.from({ length: count }, (_, i) => [
    `data ${i + 1} of ${count}`,
    `[${json.slice(i * PIECE_LENGTH, (i + 1) * PIECE_LENGTH)}]`,
  ]);
  const facts = [...readableFacts(model)].slice(0, 2 + READABLE_STATISTICS);
  return [...facts, ["note", briefly(model.warnings) || NO_WARNINGS], ...pieces];
}

/** Whether the rows are a model's, or a part of one. */
export function isModelTable(rows: Rows): boolean {
  const isFilled = (cells: readonly Cell[]): boolean => !cells.every(isBlankOrZero);
  const ends = [...(rows.find(isFilled) ?? []), ...(rows.findLast(isFilled) ?? [])];
  return ends.some((cell) => cell === MODEL_MARK || PIECE_LABEL.test(String(cell)));
}

export function modelFromRows(rows: Rows, argument: string): SavedModel {
  const entries = rows.flatMap((cells) => {
    const first = cells.findIndex((cell) => !isBlankOrZero(cell));
    return first < 0 ? [] : { label: plainText(cells[first]), value: cells[first + 1] ?? null };
  });

  if (entries.length === 1 && entries[0].label === MODEL_MARK) {
    throw new InputError(
      `${argument} is only the first cell of a model. Add # to refer to all of it: H1#, not H1. ` +
        "If the model was pasted as values, select both of its columns and all of its rows.",
      { argument },
    );
  }

  const pieces = entries.filter(({ label }) => PIECE_LABEL.test(label));
  const isWhole = pieces.every(({ label }, i) => label === `data ${i + 1} of ${pieces.length}`);
  if (pieces.length === 0 || !isWhole) {
    throw damagedModel(argument, "some of its data rows are missing or out of order");
  }
  const model = parseJson(pieces.map(({ value }) => String(value).trim().slice(1, -1)).join(""));
  if (!hasValidChecksum(model) || !isListOfRecords(model.statistics)) {
    throw damagedModel(argument, "its data rows have been changed");
  }

  // Someone who edits the recovery here expects new results, and must not get the old ones.
  const facts = readableFacts(model);
  const edited = entries.find(
    ({ label, value }) => facts.has(label) && !isSame(value, facts.get(label)),
  );
  if (edited) throw damagedModel(argument, `its row "${edited.label}" has been changed`);
  return model;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isListOfRecords(value: unknown): boolean {
  return Array.isArray(value) && value.every(isRecord);
}

function readableFacts(model: SavedModel): Map<string, Cell> {
  const facts = new Map<string, Cell>([
    [MODEL_MARK, model.model],
    ["format", model.format],
  ]);
  for (const { name, value } of model.statistics) {
    // Excel would turn a bare date into a serial number on opening a CSV file.
    if (typeof value === "string") facts.set(name, /^\d{4}-/.test(value) ? `on ${value}` : value);
    else facts.set(name, rounded(value, READABLE_DIGITS));
  }
  return facts;
}

function isSame(cell: Cell, fact: Cell | undefined): boolean {
  // Other characters than ASCII may not have survived a code page.
  if (typeof fact !== "number") return /[^ -~]/.test(String(fact)) || plainText(cell) === fact;
  const value = Number(plainText(cell).replace(",", "."));
  return Math.abs(value - fact) <= 1e-4 * Math.abs(fact);
}
