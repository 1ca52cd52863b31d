import { isBlank, isBlankOrZero, plainText } from "../../base/cells";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import type { Report } from "../../base/report";
import { BOND_COLUMNS } from "../bonds/bond-columns";
import { CDS_TRADE_COLUMNS } from "../cds/cds-columns";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { ANY_NUMBER } from "../quantities";
import { SIDE_NAMES, creditSide, isCdsType, signedAmount } from "../sides";
import { type ReadingOptions, Table } from "../table";

/** A book has the columns of bonds and of CDS trades, and these. */
export const BOOK_COLUMNS = {
  ...CDS_TRADE_COLUMNS,
  ...BOND_COLUMNS,
  notional: ["notional amount", "face", ...BOND_COLUMNS.face, ...CDS_TRADE_COLUMNS.notional],
  side: [...SIDE_NAMES, "protection"],
  product: ["product type", "instrument", "instrument type"],
  spread: ["oasBp", "oas", ...CDS_TRADE_COLUMNS.spread],
};

/** A table of bonds and CDS. Each kind is read as a table of its own, since their units differ. */
export class BookTable {
  readonly table: Table<keyof typeof BOOK_COLUMNS>;
  /** Each is undefined if the book has no such row. Rows keep their numbers. */
  readonly bonds?: Grid;
  readonly swaps?: Grid;
  readonly swapCount: number;
  private readonly notionals: Column;
  private readonly sides?: Column;

  constructor(
    private readonly grid: Grid,
    options: ReadingOptions,
    report: Report,
  ) {
    const table = (this.table = new Table(grid, BOOK_COLUMNS, options, report));
    this.notionals = table.required("notional");
    this.sides = table.column("side");
    table.requireRows();
    requireWithinLimit(table.rows.length, LIMITS.positionsInBook, "positions", grid.argument);

    const types = (["type", "product", "assetClass"] as const).flatMap(
      (name) => table.column(name) ?? [],
    );
    const isCds = (row: Row): boolean => types.some((type) => isCdsType(plainText(type.cell(row))));
    this.bonds = this.gridOf(table.rows.filter((row) => !isCds(row)));
    const swaps = table.rows.filter(isCds);
    this.swaps = this.gridOf(swaps);
    this.swapCount = swaps.length;
  }

  /** Positive if long the credit. @throws InputError if the row does not give it. */
  notional(row: Row, isCds: boolean): number {
    const { notionals, sides } = this;
    const amount = notionals.number(row, ANY_NUMBER) ?? notionals.missing();
    const side = creditSide(sides, row, isCds);
    if (isCds && sides && side === undefined) {
      this.table.report.warnOf(
        "CDS row",
        "with no side, where a positive notional was taken as protection sold",
        `row ${row.number}`,
      );
    }
    return signedAmount(amount, side, notionals);
  }

  /** The table with only these rows, and without the headers of columns that only the others use. */
  private gridOf(rows: readonly Row[]): Grid | undefined {
    if (rows.length === 0) return undefined;
    const { grid, table } = this;
    if (rows.length === table.rows.length) return grid;
    const headerIndex = table.titles.length;
    const isUsedBy = (some: readonly Row[], column: number): boolean =>
      some.some(({ cells }) => !isBlank(cells[column]));
    const header = grid.rows[headerIndex].map((cell, column) =>
      isBlankOrZero(cell) || isUsedBy(rows, column) || !isUsedBy(table.rows, column) ? cell : null,
    );
    const kept = new Set(rows.map(({ number }) => number - grid.firstRow));
    return {
      ...grid,
      rows: grid.rows.map((cells, index) => {
        if (index === headerIndex) return header;
        return index < headerIndex || kept.has(index) ? cells : [];
      }),
    };
  }
}
