import { CURRENCY_NAMES, SENIORITY_NAMES } from "../bonds/bond-columns";
import { ISSUER_NAMES, QUOTE_DATE_NAMES } from "../headers";
import { TENOR_COLUMNS } from "../rates/rates";
import { SIDE_NAMES } from "../sides";
import type { Table } from "../table";

/** What quotes and trades have in common. */
const CONTRACT_COLUMNS = {
  issuer: [
    ...ISSUER_NAMES,
    "ticker",
    "reference entity",
    "entity",
    "name",
    "short name",
    "参照組織",
  ],
  tenor: TENOR_COLUMNS.tenor.filter((name) => name !== "maturity"),
  /** It may hold dates or tenors. */
  maturity: ["maturity date", "end date", "scheduled termination date", "満期日", "満期"],
  spread: [
    "par spread",
    "cds spread",
    "cds",
    "mid spread",
    "quoted spread",
    "conventional spread",
    "スプレッド",
    "プレミアム",
    "spreadBp",
  ],
  upfront: [
    "points upfront",
    "upfront points",
    "pts upfront",
    "pts upf",
    "puf",
    "clean upfront",
    "mid upfront",
    "アップフロント",
  ],
  coupon: [
    "couponBp",
    "running coupon",
    "fixed coupon",
    "running",
    "running spread",
    "fixed rate",
    "deal spread",
    "cpn",
    "クーポン",
    "固定クーポン",
  ],
  recovery: ["assumed recovery", "cds assumed recovery", "recovery rate", "回収率"],
  tier: ["seniority", ...SENIORITY_NAMES],
  currency: CURRENCY_NAMES,
};

export const CDS_COLUMNS = {
  ...CONTRACT_COLUMNS,
  months: TENOR_COLUMNS.months,
  bidSpread: ["bid"],
  askSpread: ["ask", "offer", "offer spread"],
  quoteDate: QUOTE_DATE_NAMES,
  docClause: ["restructuring", "restructuring clause"],
};

export type CdsTable = Table<keyof typeof CDS_COLUMNS>;

export const CDS_TRADE_COLUMNS = {
  ...CONTRACT_COLUMNS,
  id: ["trade id", "deal id", "trade", "deal", "取引番号"],
  tradeDate: ["quote date", ...QUOTE_DATE_NAMES, "取引日"],
  notional: ["notional amount", "nominal", "size", "amount", "想定元本"],
  side: [...SIDE_NAMES, "protection"],
};
