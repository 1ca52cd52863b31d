import { show } from "../base/cells";
import { InputError } from "../base/input-error";
import { didYouMean } from "../base/wording";
import type { CatalogFunction, Sections } from "../engine/definition";
import { findName } from "../engine/options";
import { BOND_PRICE } from "./bond-price";
import { BOND_YIELD } from "./bond-yield";
import { COEFFICIENTS, FIT_STATS } from "./coefficients";
import { DOWNGRADE_FIT } from "./downgrade-fit";
import { DOWNGRADE_RANK } from "./downgrade-rank";
import { EQUITY_SECTIONS } from "./equity/sections";
import { HAZARD_CURVE } from "./hazard-curve";
import { HAZARD_FIT } from "./hazard-fit";
import { HYBRID_SECTIONS } from "./hybrid/sections";
import { LOSS_DEVIATION } from "./loss-deviation";
import { RATE_CURVE } from "./rate-curve";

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
