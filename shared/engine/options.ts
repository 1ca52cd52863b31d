import * as z from "zod";
import { type Cell, isBlank, isCell, nameKey, show } from "../base/cells";
import { InputError, readAt } from "../base/input-error";
import { didYouMean, oneOf } from "../base/wording";
import { type Quantity, readQuantity } from "../tables/quantities";
import type { Argument, Option, OptionSet } from "./definition";
import { readOptionPairs, splitList } from "./option-pairs";

export type OptionValues<Declared extends OptionSet> = {
  [Name in keyof Declared]: Declared[Name]["fallback"];
};

/** The `options` argument. An unknown name is an error that suggests the nearest. */
export function options<Declared extends OptionSet>(
  declared: Declared,
  example: string,
): Argument<OptionValues<Declared>> {
  const names = Object.keys(declared);
  const schemas = new Map(names.map((name) => [name, declared[name].schema(name)]));
  return {
    help: `Text such as "${example}", or a two-column range of names and values.`,
    form: "options",
    isOptional: true,
    schema: z.unknown(),
    options: declared,
    read: (value, argument) =>
      readAt({ argument }, () => {
        const given = new Map<string, unknown>();
        for (const [written, raw] of readOptionPairs(value ?? null, argument)) {
          const name = findName(written, names) ?? refuseUnknown(written, names);
          if (isBlank(raw)) continue;
          if (given.has(name)) {
            throw new InputError(`The option ${name} is given twice. Remove one.`);
          }
          const parsed = schemas.get(name)?.safeParse(raw);
          if (!parsed?.success) {
            throw new InputError(`${name} must be ${declared[name].expects}; got ${show(raw)}.`);
          }
          given.set(name, parsed.data);
        }
        const values = names.map((name) => [name, given.get(name) ?? declared[name].fallback]);
        return Object.fromEntries(values) as OptionValues<Declared>;
      }),
  };
}

/** Which of the names was meant, whatever its case, hyphens or underscores. */
export function findName(written: string, names: readonly string[]): string | undefined {
  const key = nameKey(written).replace(/[-_ ]/g, "");
  return names.find((name) => name.toLowerCase().replace(/[-_ ]/g, "") === key);
}

/** The options of a set that differ from their defaults. */
export function changedOptions(declared: OptionSet, values: object): string[] {
  return Object.keys(declared).filter(
    (name) => Reflect.get(values, name) !== declared[name].fallback,
  );
}

function refuseUnknown(written: string, names: readonly string[]): never {
  const hint = didYouMean(written, names) || ` Choose from ${oneOf(names)}.`;
  throw new InputError(`There is no option ${show(written)}.${hint}`);
}

/** One of some words. The first is the default. */
export function choice<const Word extends string>(words: Word[], help: string): Option<Word> {
  const meant = (raw: unknown): unknown => (typeof raw === "string" ? findName(raw, words) : raw);
  return {
    help,
    expects: oneOf(words),
    schema: () => z.preprocess(meant, z.enum(words)),
    fallback: words[0],
  };
}

/** One of some values, each of which `recognise` knows in several spellings. */
export function spelledChoice<const Value extends string | number>(
  values: readonly Value[],
  recognise: (cell: Cell) => Value | undefined,
  help: string,
): Option<Value | undefined> {
  return {
    help,
    expects: oneOf(values.map(String)),
    schema: () => z.preprocess((raw) => (isCell(raw) ? recognise(raw) : raw), z.literal(values)),
    fallback: undefined,
  };
}

const TRUTHS = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

export function flag(fallback: boolean, help: string): Option<boolean> {
  const meant = (raw: unknown): unknown => (isCell(raw) ? TRUTHS.get(nameKey(String(raw))) : raw);
  return {
    help,
    expects: "true or false",
    schema: () => z.preprocess(meant, z.boolean()),
    fallback,
  };
}

/** A number within the quantity's bounds, or one of some words. */
export function numberOr<const Word extends string = never>(
  quantity: Quantity,
  words: Word[],
  help: string,
): Option<number | Word | undefined> {
  const meant = (raw: unknown, name: string): unknown => {
    if (!isCell(raw)) return raw;
    const isWord = typeof raw === "string" && /^\p{L}/u.test(raw);
    return isWord ? findName(raw, words) : readQuantity(raw, name, quantity);
  };
  const typed = words.length > 0 ? z.union([z.number(), z.enum(words)]) : z.number();
  return {
    help,
    expects: oneOf(["a number", ...words]),
    schema: (name) => z.preprocess((raw) => meant(raw, name), typed),
    fallback: undefined,
  };
}

export function numberOption(quantity: Quantity, help: string): Option<number | undefined> {
  return numberOr(quantity, [], help);
}

export function text(help: string): Option<string | undefined> {
  const meant = (raw: unknown): unknown => (isCell(raw) ? String(raw).trim() : raw);
  return {
    help,
    expects: "text",
    schema: () => z.preprocess(meant, z.string()),
    fallback: undefined,
  };
}

/** Names with commas between them in text, or an array in JSON. */
export function list(help: string): Option<string[] | undefined> {
  return {
    help,
    expects: "a list of names",
    schema: () => z.preprocess(splitList, z.array(z.string()).min(1)),
    fallback: undefined,
  };
}

/** Left as written, to be read with the table, whose other dates may settle day and month. */
export function date(help: string): Option<Cell | undefined> {
  return {
    help,
    expects: "a date",
    schema: () => z.union([z.string(), z.number()]),
    fallback: undefined,
  };
}

export function withDefault<Value>(
  option: Option<Value | undefined>,
  fallback: NoInfer<Value>,
): Option<Value> {
  return { ...option, fallback };
}

/** For an option whose default depends on others, so that leaving it out must be told apart. */
export function withoutDefault<Value>(option: Option<Value>): Option<Value | undefined> {
  return { ...option, fallback: undefined };
}

/** An option's help, with what it may be and its default. */
export function describeOption({ help, expects, fallback }: Option<unknown>): string {
  const standard = isCell(fallback) ? ` Default ${fallback}.` : "";
  return `${help} Takes ${expects}.${standard}`;
}
