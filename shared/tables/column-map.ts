import { show } from "../base/cells";
import { InputError } from "../base/input-error";
import { type Header, readHeader } from "./headers";

// The `map` option, which names columns outright: map=price:Ask Price,issuer:Name.

/** In place of a header, to say that the table has no such column, whatever its headers suggest. */
const NO_COLUMN = "none";

export interface MapEntry {
  /** As the user wrote it. */
  written: string;
  /** What the column is to be read as, without its letter case or punctuation. */
  key: string;
  header: Header;
}

export function readColumnMap(entries: readonly string[] = []): MapEntry[] {
  return entries.map((written) => {
    const [, name, header] = /^([^:：]+)[:：](.+)$/.exec(written) ?? [];
    if (header) return { written, key: readHeader(name).key, header: readHeader(header) };
    throw new InputError(
      'map must pair each name with a header, such as "map=price:Ask Price,issuer:Name"; got ' +
        `${show(written)}. Leave out any comma that a header has.`,
      { argument: "options" },
    );
  });
}

/** The column that an entry names: its place, or none. Undefined if the table lacks its header. */
export function mappedColumns(
  { header }: MapEntry,
  headers: readonly Header[],
): number[] | undefined {
  const index = indexOfHeader(header, headers);
  return index >= 0 ? [index] : header.key === NO_COLUMN ? [] : undefined;
}

/** By its exact text if possible, or −1. */
export function indexOfHeader({ text, key }: Header, headers: readonly Header[]): number {
  const exact = headers.findIndex((header) => header.text === text);
  return exact >= 0 ? exact : headers.findIndex((header) => header.key === key);
}

/** One map serves all the tables of a call, so only at its end can an entry be known to be wrong. */
export function requireMapUsed(entries: readonly string[] = [], used: ReadonlySet<string>): void {
  const unused = entries.find((entry) => !used.has(entry));
  if (unused === undefined) return;
  throw new InputError(
    `map has ${show(unused)}, which fits no table. Before the colon, write a column that this ` +
      "function reads, such as price. After it, write a header of your table.",
    { argument: "options" },
  );
}
