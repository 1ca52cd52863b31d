import { type Cell, plainText } from "../../base/cells";
import type { Grid } from "../grid";
import type { ColumnNames } from "../headers";
import { topRows } from "../table";

/** What the header of a column of quotes at one tenor says. */
export interface TenorHeader {
  years: number;
  /** What its words say that the quotes are. Undefined for a bare tenor such as 5Y. */
  kind?: "spread" | "parYield" | "zeroRate";
  /** Whether it is a publisher's code for a series in percent. */
  isPercent?: boolean;
}

/** The Federal Reserve's codes, in FRED, in H.15 and in its fitted curve, and the Treasury's. */
const SERIES_CODES: [RegExp, TenorHeader["kind"]][] = [
  [/^(?:D|W)?GS(?<count>\d+)(?<months>MO?)?$/i, "parYield"],
  [/^RIFLGFC(?:(?<months>M)|Y)(?<count>\d+)_N\.\w+$/i, "parYield"],
  [/^BC_(?<count>\d+(?:_\d)?)(?:(?<months>MONTH)|YEAR)$/i, "parYield"],
  [/^SVENY(?<count>\d+)$/i, "zeroRate"],
];

const TENOR =
  /(?<![\d.])(\d+(?:\.\d+)?)[ -]?(?:(y(?:rs?|ears?)?|年)|(m(?:os?|ths?|onths?)?|[ヶヵかカ]月)|w(?:ks?|eeks?)?)(?![a-z])/;

/** The words that may stand beside a tenor. Any other, as in Rating5y, makes it something else. */
const WORDS: [RegExp, TenorHeader["kind"]][] = [
  [/^$/, undefined],
  [/^(par|mid|conv|cds|px)*(spread|cds)(par|mid|spread)*$/, "spread"],
  [/^(zero|spot|coupon|sr|rate|yield)*(zero|spot|sr)(coupon|rate|yield)*$/, "zeroRate"],
  [/^(us|ust|usgg|jgb|treasury|govt?|cmt|par|yield|rate|bond|index)+$/, "parYield"],
];

const LONGEST_HEADER = 60;

export function readTenorHeader(cell: Cell): TenorHeader | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADER || !/\p{N}/u.test(cell)) {
    return undefined;
  }
  const text = plainText(cell).toLowerCase();
  for (const [pattern, kind] of SERIES_CODES) {
    const code = pattern.exec(text)?.groups;
    if (code) {
      return {
        years: Number(code.count.replace("_", ".")) / (code.months ? 12 : 1),
        kind,
        isPercent: true,
      };
    }
  }
  const match = TENOR.exec(text);
  if (!match) return undefined;
  const rest = text.replace(TENOR, "").replace(/%|bps?\b|[ _()[\].-]/g, "");
  const words = WORDS.find(([pattern]) => pattern.test(rest));
  const perYear = match[2] ? 1 : match[3] ? 12 : 365 / 7;
  return words && { years: Number(match[1]) / perYear, kind: words[1] };
}

/** Column names that make a table find its row of tenors as the header, below any title rows. */
export function tenorHeaderNames(grid: Grid): ColumnNames<"tenorHeader"> {
  const rows = grid.firstRow === 0 ? grid.rows.slice(0, 1) : topRows(grid).rows;
  const headers = rows.map((cells) => cells.filter(readTenorHeader));
  const widest = headers.reduce((best, own) => (own.length > best.length ? own : best), []);
  // One tenor in a row is as likely to be a value in a column of tenors.
  return { tenorHeader: widest.length > 1 ? widest.map(String) : [] };
}
