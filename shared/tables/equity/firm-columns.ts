import { ISSUER_NAMES, QUOTE_DATE_NAMES } from "../headers";

/** What the tables of firms have in common. Equity is a market value, so no book value's name. */
const SHARED_COLUMNS = {
  firm: [
    "issuer",
    ...ISSUER_NAMES,
    "firm name",
    "company name",
    "ticker",
    "symbol",
    "permno",
    "firm id",
    "name",
    "code",
    "id",
    "企業",
    "企業名",
    "会社名",
    "銘柄",
    "銘柄名",
    "銘柄コード",
    "証券コード",
  ],
  equity: [
    "market cap",
    "market capitalization",
    "market capitalisation",
    "mkt cap",
    "cur mkt cap",
    "mcap",
    "market value",
    "market value of equity",
    "equity value",
    "時価総額",
    "株式時価総額",
  ],
  debt: [
    "default point",
    "total debt",
    "liabilities",
    "total liabilities",
    "負債",
    "負債合計",
    "負債総額",
    "有利子負債",
  ],
  rate: [
    "risk free rate",
    "risk free",
    "rf",
    "interest rate",
    "金利",
    "無リスク金利",
    "安全利子率",
    "リスクフリーレート",
  ],
};

export const HISTORY_COLUMNS = {
  ...SHARED_COLUMNS,
  forbearance: ["forbearance ratio", "forbearance factor", "フォーベアランス"],
  date: [...QUOTE_DATE_NAMES, "dates", "day", "年月日", "取引日"],
  price: [
    "adj close",
    "adjusted close",
    "adjusted price",
    "調整後終値",
    "share price",
    "stock price",
    "close",
    "closing price",
    "px last",
    "last price",
    "株価",
    "終値",
  ],
};

export const DEFAULT_RATE_NAMES = [
  "agency default rate",
  "pd",
  "デフォルト率",
  "累積デフォルト率",
  "倒産率",
];

export const FIRMS_COLUMNS = {
  ...SHARED_COLUMNS,
  equityVol: [
    "equity volatility",
    "volatility",
    "vol",
    "株価ボラティリティ",
    "株式ボラティリティ",
    "ボラティリティ",
  ],
  defaultRate: DEFAULT_RATE_NAMES,
  group: ["size group", "企業群", "グループ"],
};
