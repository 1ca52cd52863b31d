import { type Cell, plainText } from "../base/cells";

/** For each column of a table, the other names that it goes by, likeliest first. */
export type ColumnNames<Name extends string = string> = Record<Name, readonly string[]>;

export interface Header {
  /** As the user wrote it. */
  text: string;
  /** Lower case, with only letters and digits, and without a unit. */
  key: string;
  /** Its words in full and in alphabetical order, so that PX_BID and "Bid Price" are alike. */
  words: string;
  unit?: "percent" | "bp";
}

const PERCENT = /[ ([_]*(%|\b(in )?(percent|pct))[)\]]?$/;
const BASIS_POINTS = /[ ([_]+(in )?(bps?|basis points)[)\]]?$/;

/** Only these brackets are dropped: "Price (dirty)" must not pass for the clean price. */
const HARMLESS_BRACKETS =
  / ?[([](clean|per 100|years?|yrs|usd|eur|gbp|jpy|[$€£¥円年]|[ymd/.-]{8,10})[)\]]$/;

/** What vendors shorten. An empty word adds nothing to a header's meaning. */
const FULL_WORDS = new Map(
  Object.entries({
    amt: "amount",
    ccy: "currency",
    cpn: "coupon",
    crncy: "currency",
    datetime: "date",
    dt: "date",
    freq: "frequency",
    mty: "maturity",
    nxt: "next",
    of: "",
    px: "price",
    rtg: "rating",
    the: "",
    typ: "type",
    yld: "yield",
  }),
);

export function readHeader(cell: Cell): Header {
  const text = plainText(cell);
  const lower = text.toLowerCase();
  const unit = PERCENT.test(lower) ? "percent" : BASIS_POINTS.test(lower) ? "bp" : undefined;
  const name = lower.replace(PERCENT, "").replace(BASIS_POINTS, "").replace(HARMLESS_BRACKETS, "");
  const key = name.replace(/[^\p{L}\p{N}]/gu, "");
  return { text, key, words: wordsOf(text.slice(0, name.length)), unit };
}

function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => FULL_WORDS.get(word) ?? word)
    .filter(Boolean)
    .sort()
    .join(" ");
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
  "bbg composite",
  "bloomberg composite",
  "bloomberg composite rating",
  "composite",
  "average rating",
  "index rating",
  "格付",
  "格付け",
];
export const QUOTE_DATE_NAMES = [
  "trade date",
  "price date",
  "as of",
  "as of date",
  "date",
  "pricing date",
  "valuation date",
  "基準日",
  "日付",
];
