import { type Cell, isErrorCell, plainText } from "../../base/cells";
import { remembered } from "../../base/remembered";
import type { Column } from "../column";
import type { Table } from "../table";
import type { BondColumn } from "./bond-columns";

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE = `(?:\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4}|\\d{1,2}[- ]?${MONTH}[- ]?\\d{2,4})`;
const COUPON = "(?:V?\\d{1,2}(?:[.,]\\d+| \\d{1,2}[/⁄]\\d{1,2})?|FLOAT|FRN|VAR|ZERO)";

/** A coupon with a percent sign or before a date, or else a date or PERP. What follows is no name. */
const TERMS = new RegExp(
  ` (?:${COUPON}(?: ?%|,? (?:DUE )?(?:${DATE}|PERP\\b|\\d{4}$))|(?:DUE )?${DATE}|PERP$|\\d\\d/\\d\\d\\b).*$`,
  "i",
);
const LEADING_COUPON = /^\d{1,2}(?:[.,]\d+| \d\/\d)? ?% /;

const TAG =
  "144A|REG ?S|[EG]?MTN|BKNT|FRN|FXD?-(?:TO-)?(?:FRN|FLT|FXD)|FXD|REIT|PIK|SECURED|SENIOR|UNSECURED|" +
  "SUBORDINATED|SUB|THE";
/** Vendors cut long names short, which can leave a bracket open. */
const LAST_TAG = new RegExp(`(?:[ /,]+(?:${TAG})| ?\\((?:${TAG})\\)| ?\\([^)]*)$`, "i");

/** "DISH NETWORK CORP" from "DISH NETWORK CORP 11.75 11/15/2027 144a (SECURED)". */
export function issuerInName(name: string): string {
  let issuer = plainText(name).slice(0, 200).replace(LEADING_COUPON, "").replace(TERMS, "");
  while (LAST_TAG.test(issuer)) issuer = issuer.replace(LAST_TAG, "");
  return issuer.replace(/[ ,-]+$/, "") || plainText(name);
}

export interface IssuerColumns {
  /** Each bond's issuer, from whichever column gives it best. */
  issuers?: Column;
  /** The issuer or ticker column, as it is written. */
  written?: Column;
}

/** An issuer comes from an issuer column, else from a ticker, and else from a bond's name. */
export function issuerColumns(table: Table<BondColumn>): IssuerColumns {
  const filled = (name: BondColumn): Column | undefined => {
    const column = table.column(name);
    return table.rows.some((row) => column?.isFilled(row)) ? column : undefined;
  };
  const own = filled("issuer");
  const written = own ?? filled("ticker");
  const names = own ? undefined : filled("name");
  const source = written ?? names;
  if (source === undefined) return {};

  const isName = (cell: Cell): cell is string => typeof cell === "string" && !isErrorCell(cell);
  const cleaned = remembered((cell: Cell) => (isName(cell) ? issuerInName(cell) : cell));
  // An issuer column is taken at its word, unless it describes a bond.
  const described = remembered((cell: Cell) =>
    isName(cell) && new RegExp(` ${DATE}`, "i").test(cell.slice(0, 200)) ? cleaned(cell) : cell,
  );
  const issuers = table.derivedColumn("issuer", source, (row) => {
    if (written?.isFilled(row)) return described(written.cell(row));
    return names?.isFilled(row) ? cleaned(names.cell(row)) : null;
  });
  return { issuers, written };
}
