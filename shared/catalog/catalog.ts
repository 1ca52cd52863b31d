import { show } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { didYouMean } from "../tables/wording";
import { BOND_YIELD } from "./bonds/bond-yield";
import type { CatalogFunction, Sections } from "./definition";
import { DOWNGRADE_FIT } from "./downgrade/downgrade-fit";
import { DOWNGRADE_RANK } from "./downgrade/downgrade-rank";
import { LOSS_DEVIATION } from "./downgrade/loss-deviation";
import { EQUITY_SECTIONS } from "./equity/sections";
import { BOND_PRICE } from "./hazard/bond-price";
import { HAZARD_CURVE } from "./hazard/hazard-curve";
import { HAZARD_FIT } from "./hazard/hazard-fit";
import { RATE_CURVE } from "./hazard/rate-curve";
import { HYBRID_SECTIONS } from "./hybrid/sections";
import { COEFFICIENTS, FIT_STATS } from "./model-readers";
import { findName } from "./options";

export const SECTIONS: Sections = {
  ...EQUITY_SECTIONS,
  ...HYBRID_SECTIONS,
  "Curves from bond prices": [BOND_YIELD, HAZARD_FIT, HAZARD_CURVE, RATE_CURVE, BOND_PRICE],
  "Downgrade warning": [DOWNGRADE_FIT, LOSS_DEVIATION, DOWNGRADE_RANK],
  "Reading any model": [COEFFICIENTS, FIT_STATS],
};

export const CATALOG: readonly CatalogFunction[] = Object.values(SECTIONS).flat();

const BY_NAME = new Map(CATALOG.map((declaration) => [declaration.name, declaration]));

/** By its name in a sheet or in a route. */
export function findFunction(written: string): CatalogFunction {
  const declaration =
    BY_NAME.get(written) ?? BY_NAME.get(findName(written, [...BY_NAME.keys()]) ?? "");
  if (declaration) return declaration;
  const hint = didYouMean(written.replaceAll("-", "_"), [...BY_NAME.keys()]);
  throw new InputError(`There is no function ${show(written)}.${hint}`, {}, "not-found");
}
