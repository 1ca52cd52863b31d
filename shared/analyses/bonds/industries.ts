import { isBlankOrZero, show } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { BondTable } from "../../tables/bonds/bond-table";
import { tseIndustry } from "../../tables/bonds/tse-industries";
import type { MarketBond } from "./bond-market";

/** Industries are as the column has them, folded into the paper's fourteen, or not told apart. */
export const INDUSTRY_SCHEMES = ["column", "tse", "none"] as const;
export type IndustryScheme = (typeof INDUSTRY_SCHEMES)[number];

/** The one industry of bonds that are not told apart. */
export const EVERY_INDUSTRY = "All";

export interface IndustryBond extends MarketBond {
  industry: string;
}

/** The industry that a name in a table stands for. */
export function industryUnder(scheme: IndustryScheme, written: string): string {
  if (scheme === "none") return EVERY_INDUSTRY;
  return (scheme === "tse" && tseIndustry(written)) || written;
}

/** The scheme that the table allows: without industries there is one. */
export function schemeOf(table: BondTable, wanted: IndustryScheme): IndustryScheme {
  if (wanted === "none") return wanted;
  const column = wanted === "tse" ? table.required("industry") : table.column("industry");
  return table.rows.every((row) => isBlankOrZero(column?.cell(row))) ? "none" : wanted;
}

/** The bonds with their industries. A blank takes its issuer's, and is otherwise left out. */
export function withIndustries(
  table: BondTable,
  bonds: readonly MarketBond[],
  scheme: IndustryScheme,
  report: Report,
): IndustryBond[] {
  if (scheme === "none") return bonds.map((bond) => ({ ...bond, industry: EVERY_INDUSTRY }));
  const column = table.required("industry");
  const read = bonds.map((bond) => ({
    bond,
    written: table.table.tryRow(bond.row, (row) => column.label(row)),
  }));
  const byIssuer = groupBy(read, ({ bond }) => bond.issuer);
  const issuersIndustry = ({ issuer }: MarketBond): string | undefined => {
    const own = issuer === undefined ? [] : (byIssuer.get(issuer) ?? []);
    return commonestName(
      own.flatMap(({ written }) => (typeof written === "string" ? written : [])),
    );
  };

  return read.flatMap(({ bond, written }) => {
    const name = written ?? issuersIndustry(bond);
    if (name === undefined || name instanceof InputError) {
      const blank = { reason: 'industry is blank. Fill it in, or set "industries=none".' };
      report.leaveOut("bond", bond.label, name ?? blank);
      return [];
    }
    if (written === undefined) {
      report.warnOf("bond", "with a blank industry, given the issuer's", bond.label);
    }
    if (scheme === "tse" && tseIndustry(name) === undefined) {
      report.warn(
        `${show(name)} is in none of the paper's 14 industries, so it was kept as an industry of its own.`,
      );
    }
    return { ...bond, industry: industryUnder(scheme, name) };
  });
}

/** The first in alphabetical order on a tie. */
export function commonestName(names: readonly string[]): string | undefined {
  const groups = [...groupBy(names.toSorted(), (name) => name).values()];
  return groups.sort((a, b) => b.length - a.length).at(0)?.[0];
}
