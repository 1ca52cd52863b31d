import { type Cell, plainText } from "../../base/cells";
import { remembered } from "../../base/remembered";
import type { Row } from "../column";
import type { Table } from "../table";
import type { BondColumn } from "./bond-columns";

/** How vendors mark each kind of bond. */
const KIND_WORDS = {
  fixed: /fix|固定/i,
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
  defaulted: /default|\bflat\b/i,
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
  const [maturities, putDates] = [table.required("maturity"), table.column("putDate")];
  const hasNoMaturity = (row: Row): boolean => {
    const cell = maturities.cell(row);
    return typeof cell === "string" && KIND_WORDS.perpetual.test(cell);
  };
  if (types.length + flags.length === 0 && putDates === undefined) {
    return (row) => (hasNoMaturity(row) ? ["perpetual"] : NO_KINDS);
  }
  const kindsIn = remembered((text: string) =>
    (Object.keys(KIND_WORDS) as BondKind[]).filter((kind) =>
      KIND_WORDS[kind].test(text.replace(DENIED, "")),
    ),
  );
  return (row) => [
    ...kindsIn(types.map((column) => plainText(column.cell(row))).join("; ")),
    ...flags.flatMap(({ column, kind }) => (isYes(column.cell(row)) ? kind : [])),
    ...(hasNoMaturity(row) ? (["perpetual"] as const) : []),
    ...(putDates?.isFilled(row) ? (["putable"] as const) : []),
  ];
}

export function isYes(cell: Cell): boolean {
  return /^(y|yes|true|1([.,]0+)?|x|ja|有|あり)$/i.test(plainText(cell));
}

export function isNo(cell: Cell): boolean {
  return /^(n|no|false|0([.,]0+)?|nein|無|なし)$/i.test(plainText(cell));
}
