import { isBlankOrZero, plainText } from "../../base/cells";
import type { Row } from "../column";
import type { Table } from "../table";
import { isLabelledAsTotal } from "../total-rows";
import type { BondColumn } from "./bond-columns";

const CASH_CLASS = /cash|money market|derivative|future|forward|swap|^fx$|currency|equity|^fund/i;
const CASH_NAME = /\b(cash|csh|currency|money market|liquidity)\b/i;

/** Reads why a line of a fund's list is no bond: it is cash, a total, or a footnote. */
export function otherLineReader(table: Table<BondColumn>): (row: Row) => string | undefined {
  const [assetClass, id] = [table.column("assetClass"), table.column("id")];
  const [coupon, maturity] = [table.required("coupon"), table.required("maturity")];
  return (row) => {
    const ownClass = plainText(assetClass?.cell(row) ?? null);
    if (CASH_CLASS.test(ownClass)) return `it is not a bond: its asset class is ${ownClass}.`;
    const isDated = maturity.isFilled(row);
    // A total may show an average coupon and maturity, but it has no id.
    if ((!isDated || id?.isFilled(row) === false) && isLabelledAsTotal(row)) {
      return "it is a total, not a bond.";
    }
    if (isDated) return undefined;
    if (row.cells.some((cell) => typeof cell === "string" && CASH_NAME.test(cell))) {
      return "it is a line of cash, not a bond.";
    }
    const isText =
      !coupon.isFilled(row) && row.cells.filter((cell) => !isBlankOrZero(cell)).length === 1;
    return isText ? "it is a line of text, not a bond." : undefined;
  };
}
