import { type Cell, plainText } from "./cells";

/** For each column of a table, the other names that it goes by, likeliest first. */
export type ColumnNames<Name extends string = string> = Record<Name, readonly string[]>;

export interface Header {
  /** As the user wrote it. */
  text: string;
  /** Lower case, with only letters and digits, and without a unit. */
  key: string;
  unit?: "percent" | "bp";
}

const PERCENT = /[ ([_]*(%|\b(in )?(percent|pct))[)\]]?$/;
const BASIS_POINTS = /[ ([_]+(in )?(bps?|basis points)[)\]]?$/;

/** Only these brackets are dropped: "Price (dirty)" must not pass for the clean price. */
const HARMLESS_BRACKETS =
  / ?[([](clean|per 100|years?|yrs|usd|eur|gbp|jpy|[$€£¥円年]|[ymd/.-]{8,10})[)\]]$/;

export function readHeader(cell: Cell): Header {
  const text = plainText(cell);
  const lower = text.toLowerCase();
  const unit = PERCENT.test(lower) ? "percent" : BASIS_POINTS.test(lower) ? "bp" : undefined;
  const name = lower.replace(PERCENT, "").replace(BASIS_POINTS, "").replace(HARMLESS_BRACKETS, "");
  return { text, key: name.replace(/[^\p{L}\p{N}]/gu, ""), unit };
}

/** Names that several tables share. */
export const ID_NAMES = ["isin", "cusip", "bond id", "security id", "identifier", "銘柄コード"];
export const ISSUER_NAMES = [
  "issuer name",
  "company",
  "firm",
  "obligor",
  "発行体",
  "発行体名",
  "発行者",
];
export const RATING_NAMES = [
  "credit rating",
  "rtg",
  "composite rating",
  "bb composite",
  "格付",
  "格付け",
];
export const QUOTE_DATE_NAMES = [
  "trade date",
  "price date",
  "as of",
  "as of date",
  "date",
  "基準日",
  "日付",
];
