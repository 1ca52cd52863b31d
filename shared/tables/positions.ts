import { plainText } from "../base/cells";
import { InputError } from "../base/input-error";
import type { Report } from "../base/report";
import { counted } from "../base/wording";
import type { Row } from "./column";
import { fractionColumn } from "./fraction-column";
import type { Grid } from "./grid";
import { ID_NAMES, ISSUER_NAMES } from "./headers";
import { labelReader } from "./labels";
import { type Quantity, PROBABILITY, SHARE } from "./quantities";
import { SIDE_NAMES, creditSide, isCdsType, signedAmount } from "./sides";
import { type ReadingOptions, Table } from "./table";
import { isLabelledAsTotal } from "./total-rows";

export interface Position {
  id: string;
  /** Exposure × lgd. It is negative for a short, which gains on default. */
  loss: number;
  pd: number;
  correlation: number | undefined;
  /** Which obligor it is a claim on, counted from 0 in order of first appearance. */
  obligor: number;
  row: number;
}

export const POSITION_COLUMNS = {
  exposure: [
    "ead",
    "exposure at default",
    "exposure amount",
    "amount",
    "balance",
    "notional",
    "エクスポージャー",
    "与信額",
    "与信残高",
    "残高",
  ],
  pd: [
    "default probability",
    "probability of default",
    "edp",
    "デフォルト確率",
    "倒産確率",
    "デフォルト率",
  ],
  lgd: ["loss given default", "severity", "デフォルト時損失率", "損失率"],
  correlation: ["asset correlation", "rho", "corr", "相関", "相関係数", "資産相関"],
  id: ["position", "position id", "loan id", "loan", ...ID_NAMES, "name", "番号"],
  issuer: [...ISSUER_NAMES, "borrower", "counterparty", "債務者", "取引先", "企業"],
  recovery: ["recovery rate", "回収率"],
  side: SIDE_NAMES,
  type: ["product", "instrument"],
};

/** At 1 an obligor has no risk of its own, and the factor cannot be integrated smoothly. */
export const CORRELATION: Quantity = { atLeast: 0, atMost: 0.999, percentPast: 1 };

/** Its square must not overflow. */
const EXPOSURE: Quantity = { atLeast: -1e100, atMost: 1e100 };

/** A bad row refuses the whole table: a portfolio's loss without one position would be too low. */
export function readPositions(grid: Grid, options: ReadingOptions, report: Report): Position[] {
  const table = new Table(grid, POSITION_COLUMNS, options, report);
  const exposure = table.required("exposure");
  const pdColumn = table.required("pd");
  table.requireRows();
  if (table.has("recovery") && !table.has("lgd")) {
    report.warn("The recovery column is not used, and lgd is 1. Add an lgd column: 1 − recovery.");
  }
  const [sides, types] = [table.column("side"), table.column("type")];
  const exposureOf = (row: Row): number => {
    const side = creditSide(sides, row, isCdsType(plainText(types?.cell(row) ?? null)));
    return signedAmount(exposure.number(row, EXPOSURE) ?? exposure.missing(), side, exposure);
  };
  const optionalFraction = (
    name: "lgd" | "correlation",
    quantity: Quantity,
    otherwise: string,
  ): ((row: Row) => number | undefined) => {
    const column = table.column(name);
    if (column === undefined) return () => undefined;
    const read = fractionColumn(table, column, quantity);
    return (row) => {
      const value = read(row);
      if (value === undefined) {
        report.warnOf("position", `with a blank ${name}, ${otherwise}`, `row ${row.number}`);
      }
      return value;
    };
  };
  const readPd = fractionColumn(table, pdColumn, PROBABILITY);
  const readLgd = optionalFraction("lgd", SHARE, "taken as 1");
  const readCorrelation = optionalFraction("correlation", CORRELATION, "taken from the option");
  const [id, issuer] = [table.column("id"), table.column("issuer")];
  const readIssuer = issuer && labelReader(issuer);

  const firstOfIssuer = new Map<string, Position>();
  let obligors = 0;
  const readRow = (row: Row): Position => {
    if (isLabelledAsTotal(row)) {
      throw new InputError(
        "it is labelled as a total, which would count positions twice. Leave it out or, if that " +
          "is an issuer, write its full name.",
      );
    }
    const name = readIssuer?.(row);
    const first = name === undefined ? undefined : firstOfIssuer.get(name);
    const position = {
      id: String(id?.cell(row) ?? "").trim() || (name ?? `row ${row.number}`),
      loss: exposureOf(row) * (readLgd(row) ?? 1),
      pd: readPd(row) ?? pdColumn.missing(),
      correlation: readCorrelation(row),
      obligor: first?.obligor ?? obligors++,
      row: row.number,
    };
    if (name === undefined) return position;
    if (first) requireAgreement(name, first, position);
    else firstOfIssuer.set(name, position);
    return position;
  };

  const read = table.rows.map((row) => table.tryRow(row, readRow));
  const errors = read.filter((position) => position instanceof InputError);
  if (errors.length === 0) return read as Position[];
  const [{ reason, place }] = errors;
  const others = errors.length > 1 ? ` ${counted(errors.length, "row")} in all need mending.` : "";
  throw new InputError(`${reason}${others}`, place);
}

function requireAgreement(issuer: string, first: Position, position: Position): void {
  for (const column of ["pd", "correlation"] as const) {
    const [known, given] = [first[column], position[column]];
    if (known === given || Math.abs((known ?? NaN) / (given ?? NaN) - 1) < 1e-12) continue;
    throw new InputError(
      `${issuer} has ${column} ${given ?? "blank"} here and ${known ?? "blank"} in row ` +
        `${first.row}. An issuer's positions default together: give them one ${column}.`,
      { column },
    );
  }
}
