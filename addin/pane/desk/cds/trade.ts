import type { Cell } from "../../../../shared/engine/reply";
import { scaled, typedNumber } from "../fields";

/** The browser's own date. It only fills in the field: no formula ever reads a clock. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

export const TRADE_DEFAULTS = {
  /** Which of the two was typed last. The other is calculated. */
  typed: "spread",
  /** In basis points. */
  spread: "150",
  /** In percent, as the rate and the recovery are. */
  upfront: "",
  coupon: "100",
  maturity: "5Y",
  notional: "10,000,000",
  side: "buy",
  recovery: "40",
  tradeDate: today(),
  rate: "4",
};

export type TradeFields = typeof TRADE_DEFAULTS;

/** The table of one trade that CDS_PRICE takes. Undefined while a field cannot be read. */
export function tradeRows(fields: TradeFields): Cell[][] | undefined {
  const { tradeDate, side } = fields;
  const isSpread = fields.typed === "spread";
  const texts = [isSpread ? fields.spread : fields.upfront, fields.notional, fields.recovery];
  const [quote, notional, recovery] = texts.map(typedNumber);
  const maturity = fields.maturity.trim();
  if (quote === undefined || notional === undefined || recovery === undefined) return undefined;
  if (!maturity || !tradeDate) return undefined;
  const trade = {
    tradeDate,
    maturity,
    couponBp: Number(fields.coupon),
    ...(isSpread ? { spreadBp: quote } : { upfront: scaled(quote, 100) }),
    notional,
    side,
    recovery: scaled(recovery, 100),
  };
  return [Object.keys(trade), Object.values(trade)];
}
