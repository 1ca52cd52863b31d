import { nameKey, show } from "../base/cells";
import type { Column, Row } from "./column";

export const SIDE_NAMES = ["long/short", "buy/sell", "direction", "b/s", "l/s", "売買"];

const BUYS = /^(b|buy|buyer|bought|買い?)$/;
const SELLS = /^(s|sell|seller|sold|売り?)$/;
const BUYS_PROTECTION = /^(pay|payer)$|^(buy|bought|long) prot|^protection buy/;
const SELLS_PROTECTION = /^(receive|receiver)$|^(sell|sold|short) prot|^protection sell/;
const LONG = /^(l|long|ロング)$/;
const SHORT = /^(short|ショート)$/;
const LONG_RISK = /^long (risk|credit)$/;
const SHORT_RISK = /^short (risk|credit)$/;

/** Whether a type column's text means a credit default swap. */
export function isCdsType(text: string): boolean {
  return /\b(cds|cdx|itraxx)\b|default swap/i.test(text);
}

/**
 * 1 if a row is long the credit, as a bond bought or protection sold is, and −1 if it is short.
 * Undefined if the row does not say. Desks disagree on what a "long" CDS is, so that is refused.
 */
export function creditSide(
  column: Column | undefined,
  row: Row,
  isCds: boolean,
): 1 | -1 | undefined {
  const text = column?.text(row);
  if (column === undefined || text === undefined) return undefined;
  const word = nameKey(text);
  if (SELLS_PROTECTION.test(word) || LONG_RISK.test(word)) return 1;
  if (BUYS_PROTECTION.test(word) || SHORT_RISK.test(word)) return -1;
  if (BUYS.test(word)) return isCds ? -1 : 1;
  if (SELLS.test(word)) return isCds ? 1 : -1;
  if (isCds) {
    return column.refuse(`side must be buy or sell, meaning protection; got ${show(text)}.`);
  }
  if (LONG.test(word)) return 1;
  if (SHORT.test(word)) return -1;
  return column.refuse(`side must be long, short, buy or sell; got ${show(text)}.`);
}

/** An amount that is positive if long the credit: by its side, or else by its own sign. */
export function signedAmount(amount: number, side: 1 | -1 | undefined, column: Column): number {
  if (side === undefined) return amount;
  if (amount >= 0) return side * amount;
  return column.refuse(
    `${column.name} is ${amount}, and the row has a side too. Make it positive, or clear the side.`,
  );
}
