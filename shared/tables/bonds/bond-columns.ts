import { ID_NAMES, ISSUER_NAMES, QUOTE_DATE_NAMES, RATING_NAMES } from "../headers";

/** One agency's ratings. Without a `rating` column, a bond has the lowest of those present. */
export const AGENCY_COLUMNS = {
  ratingSp: ["S&P", "S&P rating", "rtg sp"],
  ratingMoodys: ["Moody's", "Moody", "Moody's rating", "rtg moody"],
  ratingFitch: ["Fitch", "Fitch rating", "rtg fitch"],
  ratingRi: ["R&I", "R&I rating", "R&I格付"],
  ratingJcr: ["JCR", "JCR rating", "JCR格付"],
};

export const BOND_COLUMNS = {
  coupon: ["cpn", "coupon rate", "cpn rate", "利率", "表面利率", "クーポン"],
  maturity: ["mty", "maturity date", "mat date", "redemption date", "償還期日", "償還日", "満期日"],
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
  id: ID_NAMES,
  issuer: [...ISSUER_NAMES, "ticker"],
  rating: RATING_NAMES,
  industry: ["sector", "industry group", "industry sector", "業種"],
  frequency: [
    "freq",
    "cpn freq",
    "coupon frequency",
    "coupon freq",
    "coupons per year",
    "利払回数",
  ],
  dayCount: ["day count convention", "day count basis", "day cnt des", "dcc", "日数計算"],
  accrued: ["accrued interest", "int acc", "経過利子", "経過利息"],
  quoteDate: QUOTE_DATE_NAMES,
  type: ["bond type", "coupon type", "cpn typ", "maturity type", "mty typ", "種類"],
  currency: ["ccy", "crncy", "通貨"],
  ...AGENCY_COLUMNS,
};

export type BondColumn = keyof typeof BOND_COLUMNS;
