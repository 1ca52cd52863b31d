import { type Cell, plainText } from "../../base/cells";
import { remembered } from "../../base/remembered";
import { oneOf } from "../../base/wording";
import type { Row } from "../column";
import type { Table } from "../table";
import { type BondColumn, TERM_COLUMNS } from "./bond-columns";

/** How vendors mark each kind of bond that is not a fixed-coupon bullet. */
const KIND_WORDS = {
  callable: /call|コール|期限前/i,
  floating: /float|frn|flt|変動/i,
  variable: /variab|\bvar\b|fi?xe?d?[- ]*(to)?[- ]*(frn|fl)/i,
  perpetual: /perp|永久/i,
  convertible: /conv(ert|\b)|exchangeable|転換/i,
  putable: /\bput/i,
  sinking: /sink|amorti|定時償還/i,
  "inflation-linked": /inflation|index[- ]?linked|linker|物価連動/i,
  "pay-in-kind": /\bpik\b|in[- ]kind/i,
  "step-up": /step/i,
};

export type BondKind = keyof typeof KIND_WORDS;

const DENIED = /\b(non|not|no)[- ]?\w+/gi;
const TYPE_COLUMNS = ["type", "couponType", "maturityType"] as const;
const FLAG_COLUMNS: [BondColumn, BondKind][] = [
  ["callable", "callable"],
  ["putable", "putable"],
  ["convertible", "convertible"],
  ["sinkable", "sinking"],
  ["perpetual", "perpetual"],
  ["floater", "floating"],
  ["inflationLinked", "inflation-linked"],
];

const NO_KINDS: readonly BondKind[] = [];

/** Reads what a row's type columns and yes-or-no columns say that its bond is. */
export function kindReader(table: Table<BondColumn>): (row: Row) => readonly BondKind[] {
  const types = TYPE_COLUMNS.flatMap((name) => table.column(name) ?? []);
  const flags = FLAG_COLUMNS.filter(([name]) => table.has(name)).map(([name, kind]) => ({
    column: table.required(name),
    kind,
  }));
  if (types.length + flags.length === 0) return () => NO_KINDS;
  const kindsIn = remembered((text: string) =>
    (Object.keys(KIND_WORDS) as BondKind[]).filter((kind) =>
      KIND_WORDS[kind].test(text.replace(DENIED, "")),
    ),
  );
  return (row) => [
    ...kindsIn(types.map((column) => plainText(column.cell(row))).join("; ")),
    ...flags.flatMap(({ column, kind }) => (isYes(column.cell(row)) ? kind : [])),
  ];
}

export function isYes(cell: Cell): boolean {
  return /^(y|yes|true|1|x|ja|有|あり)$/i.test(plainText(cell));
}

export function isNo(cell: Cell): boolean {
  return /^(n|no|false|0|nein|無|なし)$/i.test(plainText(cell));
}

/** Names the columns that change what a row means, but that no model reads. */
export function warnOfUnreadTerms(table: Table<BondColumn>): void {
  const unread = (Object.keys(TERM_COLUMNS) as BondColumn[]).flatMap((name) => {
    const column = table.column(name);
    return column && table.rows.some((row) => column.isFilled(row))
      ? `"${column.header.text}"`
      : [];
  });
  if (unread.length === 0) return;
  table.report.warn(
    `Nothing in ${oneOf(unread)} was used: every bond is taken as a long position in a senior ` +
      "bullet with regular fixed coupons.",
    "urgent",
  );
}
