import { isRecord } from "../base/cells";
import { InputError } from "../base/input-error";

export interface Statistic {
  name: string;
  value: number | string;
}

/** Those that have a value, each with `suffix` after its name. */
export function statisticsOf(
  values: Record<string, number | string | undefined>,
  suffix = "",
): Statistic[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : { name: name + suffix, value },
  );
}

export interface Coefficient {
  term: string;
  estimate: number;
  stdError: number | null;
}

/** A fit's whole result, as JSON. Users keep these, so a released format must stay readable. */
export interface SavedModel<Parameters = unknown> {
  /** Which kind: "hazard", for one. */
  model: string;
  /** The version of that kind's `parameters`. */
  format: number;
  /** The likeliest to interest a person come first. */
  statistics: Statistic[];
  coefficients: Coefficient[];
  warnings: string[];
  parameters: Parameters;
  /** Of everything else. It guards against accidents, not against forgery. */
  checksum: string;
}

/** Excel, and some JSON libraries, keep no more. */
const DIGITS = 15;

/** Far deeper than any model, and far shallower than the stack. */
const DEEPEST = 20;

/** Rounds every number to 15 digits, so that the copy a user keeps is the model, and signs it. */
export function sealModel<Parameters>(
  content: Omit<SavedModel<Parameters>, "checksum">,
): SavedModel<Parameters> {
  const roundedContent = JSON.parse(JSON.stringify(content, roundNumber)) as typeof content;
  return { ...roundedContent, checksum: checksumOf(roundedContent) };
}

export function hasValidChecksum(value: unknown): value is SavedModel {
  if (!isRecord(value)) return false;
  const { checksum, ...content } = value;
  return checksum === checksumOf(content);
}

export function damagedModel(argument: string, sign: string): InputError {
  return new InputError(
    `${argument} is a damaged model: ${sign}. Use the whole of a fit's result, unchanged ` +
      "(in a sheet, such as H1#), or fit it again.",
    { argument },
  );
}

function roundNumber(key: string, value: unknown): unknown {
  if (typeof value !== "number") return value;
  if (!Number.isFinite(value)) throw new RangeError(`A model's ${key} is ${value}.`);
  return Number(value.toPrecision(DIGITS));
}

/** 32-bit FNV-1a of the JSON with its keys sorted, since tools reorder them. */
function checksumOf(content: unknown): string {
  const text = canonicalJson(content, DEEPEST);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `fnv-${(hash >>> 0).toString(16).padStart(8, "0")}`;
}

function canonicalJson(value: unknown, depthLeft: number): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (depthLeft === 0) return "";
  if (Array.isArray(value)) {
    return `[${value.map((item) => canonicalJson(item, depthLeft - 1)).join()}]`;
  }
  const members = Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, item]) => `${JSON.stringify(key)}:${canonicalJson(item, depthLeft - 1)}`);
  return `{${members.join()}}`;
}
