import { nameKey, show } from "../../base/cells";
import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import { didYouMean, someOf } from "../../base/wording";
import type { Credit } from "../../models/hazard/credit";
import type { BondTable } from "../../tables/bonds/bond-table";
import { UNNAMED_ISSUER } from "../../tables/cds/cds-quotes";
import type { Bond } from "../bonds/bond-list";
import type { Credits } from "../hazard/credits";
import { curveNameOf } from "./issuer-curves";

/** A bond's curve is that of its issuer or ticker. Quotes that name no issuer serve every bond. */
export function basisCreditFinder(bonds: BondTable, credits: Credits): (bond: Bond) => Credit {
  const { curves } = credits.model;
  const isUnnamed = curves.every(({ name }) => name.split(" ")[0] === UNNAMED_ISSUER);
  const failures = new Map([...credits.failures].map(([name, error]) => [nameKey(name), error]));
  const quoted = curves.map(({ name }) => name);
  const noQuotes = remembered((issuer: string) => {
    const hint = didYouMean(issuer, quoted) || ` The quotes are for ${someOf(quoted, 5)}.`;
    return new InputError(`there are no CDS quotes for ${show(issuer)}.${hint}`);
  });
  const issuersSeen = new Set<string>();
  return (bond) => {
    const { row } = bond;
    const issuer = bonds.issuer(bond);
    if (isUnnamed && issuer !== undefined && issuersSeen.add(issuer).size === 2) {
      bonds.report.warn(
        `The quotes name no issuer, so they were used for ${someOf([...issuersSeen], 2)} and ` +
          "every other issuer. Add an issuer column to them.",
        "urgent",
      );
    }
    const names = isUnnamed ? [UNNAMED_ISSUER] : [issuer, bonds.column("ticker")?.text(row)];
    const currency = bonds.conventions.currency(row);
    const known = names
      .map((name) => name && curveNameOf(credits, name, { currency }))
      .find(Boolean);
    if (known || issuer === undefined) return credits.creditOfCds(known);
    throw names.map((name) => failures.get(nameKey(name ?? ""))).find(Boolean) ?? noQuotes(issuer);
  };
}
