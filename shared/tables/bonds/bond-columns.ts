import { ID_NAMES, ISSUER_NAMES, QUOTE_DATE_NAMES, RATING_NAMES } from "../headers";
import { SIDE_NAMES } from "../sides";

/** One agency's ratings. Without a `rating` column, a bond has the lowest of those present. */
export const AGENCY_COLUMNS = {
  ratingSp: ["S&P", "S&P rating", "rtg sp"],
  ratingMoodys: ["Moody's", "Moody", "Moody's rating", "rtg moody"],
  ratingFitch: ["Fitch", "Fitch rating", "rtg fitch"],
  ratingRi: ["R&I", "R&I rating", "R&I格付"],
  ratingJcr: ["JCR", "JCR rating", "JCR格付"],
};

export const CURRENCY_NAMES = ["ccy", "crncy", "währung", "devise", "moneda", "通貨"];
export const SENIORITY_NAMES = [
  "tier",
  "payment rank",
  "ranking",
  "rank",
  "debt seniority",
  "弁済順位",
];

/** What a price can be taken from, besides a holding's value. */
const PRICE_COLUMNS = {
  price: [
    "clean price",
    "px last",
    "px mid",
    "mid price",
    "last price",
    "px",
    "単価",
    "価格",
    "時価",
    "mid",
    "last",
    "close price",
    "closing price",
    "close",
    "market price",
    "end of day",
    "last sale price",
    "last trade price",
    "evaluated price",
    "kurs",
    "cours",
    "precio",
    "prezzo",
  ],
  bid: ["bid price", "px bid", "clean bid", "geld", "買気配"],
  ask: ["ask price", "px ask", "clean ask", "offer", "offer price", "asked", "brief", "売気配"],
  dirtyPrice: ["full price", "gross price", "invoice price", "px dirty mid"],
  yield: [
    "yield to maturity",
    "ytm",
    "mid yield",
    "yld ytm mid",
    "mid yield to maturity",
    "gross redemption yield",
    "redemption yield",
    "quoted yield",
    "last sale yield",
    "rendite",
    "複利利回り",
  ],
  bidYield: ["yld ytm bid", "bid yield to maturity", "bid ytm"],
  askYield: ["yld ytm ask", "ask yield to maturity", "ask ytm", "offer yield", "asked yield"],
  yieldToWorst: ["ytw", "worst yield"],
};

const HOLDING_COLUMNS = {
  marketValue: ["mkt value", "mkt val", "market val", "mv", "fair value", "時価評価額"],
  face: [
    "face value",
    "face amount",
    "par value",
    "par amount",
    "par",
    "nominal",
    "nominal value",
    "principal amount",
    "notional",
    "quantity",
    "額面",
  ],
};

/** What says that a bond is not a fixed-coupon bullet: in words, or by a yes or a date under its own header. */
export const KIND_COLUMNS = {
  type: ["bond type", "security type", "種類"],
  couponType: ["cpn typ", "interest type", "rate type"],
  maturityType: ["mty typ", "redemption type", "call type"],
  callable: ["is callable", "callable flag", "call flag"],
  putDate: ["next put date"],
  putable: ["puttable", "is putable"],
  convertible: ["is convertible"],
  sinkable: ["sinking fund", "is sinkable"],
  perpetual: ["is perpetual"],
  floater: ["floating", "is floater"],
  inflationLinked: ["index linked", "inflation linked indicator"],
};

/** Terms beyond those of a senior bullet with regular coupons. */
export const TERM_COLUMNS = {
  callDate: ["next call date", "nxt call dt", "first call date", "next call"],
  callPrice: ["next call price", "nxt call px"],
  issueDate: [
    "accrual start",
    "accrual start date",
    "accrual date",
    "dated date",
    "int acc dt",
    "issue dt",
    "発行日",
  ],
  marginBp: [
    "margin",
    "quoted margin",
    "flt spread",
    "floater spread",
    "reset spread",
    "float spread",
  ],
  resetDate: ["first reset date", "float start date"],
  firstCoupon: ["first coupon date", "first cpn dt"],
  lastCoupon: ["penultimate coupon date", "penultimate cpn dt"],
  seniority: SENIORITY_NAMES,
};

export const BOND_COLUMNS = {
  coupon: [
    "cpn",
    "coupon rate",
    "cpn rate",
    "利率",
    "表面利率",
    "クーポン",
    "current coupon",
    "interest rate",
    "kupon",
    "cupón",
    "cedola",
  ],
  maturity: [
    "mty",
    "maturity date",
    "mat date",
    "redemption date",
    "償還期日",
    "償還日",
    "満期日",
    "final maturity",
    "due date",
    "fälligkeit",
    "échéance",
    "vencimiento",
    "scadenza",
  ],
  settlement: [
    "settlement date",
    "settle",
    "settle date",
    "settle dt",
    "value date",
    "受渡日",
    "決済日",
  ],
  id: [...ID_NAMES, "isin code", "id isin", "id cusip", "sedol", "figi", "wkn", "epic"],
  issuer: [...ISSUER_NAMES, "emittent", "émetteur", "emisor"],
  ticker: ["issuer ticker"],
  name: [
    "long name",
    "security name",
    "bond name",
    "holding name",
    "holdings",
    "holding",
    "description",
    "security description",
    "security des",
    "short name",
    "security",
    "instrument name",
    "銘柄名",
  ],
  rating: RATING_NAMES,
  industry: ["sector", "industry group", "industry sector", "業種"],
  frequency: [
    "freq",
    "cpn freq",
    "coupon frequency",
    "coupon freq",
    "coupons per year",
    "利払回数",
    "payment frequency",
  ],
  couponPeriod: ["coupon period name", "coupon months"],
  dayCount: ["day count convention", "day count basis", "day cnt des", "dcc", "日数計算"],
  accrued: ["accrued interest", "int acc", "経過利子", "経過利息"],
  quoteDate: QUOTE_DATE_NAMES,
  currency: CURRENCY_NAMES,
  /** A fund's list has its own currency under "Currency", and each bond's under this. */
  marketCurrency: ["local currency", "issue currency"],
  assetClass: ["asset type", "asset category"],
  side: SIDE_NAMES,
  include: ["in fit", "use in fit"],
  ...PRICE_COLUMNS,
  ...HOLDING_COLUMNS,
  ...KIND_COLUMNS,
  ...TERM_COLUMNS,
  ...AGENCY_COLUMNS,
};

export type BondColumn = keyof typeof BOND_COLUMNS;

/** Whether a table has any column that gives a bond's price. */
export function hasPrices(table: { has(name: BondColumn): boolean }): boolean {
  const hasValues = table.has("marketValue") && table.has("face");
  return hasValues || Object.keys(PRICE_COLUMNS).some((name) => table.has(name as BondColumn));
}
