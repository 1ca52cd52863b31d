import { result } from "./calls";
import { sharedRecords } from "./real-data";

const FOLDS = 5;

/** A real bond file without the rows whose quoted yield shows that they are not plain bullets. */
export function plainBullets(file) {
  return sharedRecords(file).filter(({ yieldGap }) => !(Math.abs(yieldGap) > 0.25));
}

export const isGovernment = ({ rating }) => rating === "GOV";
export const isCorporate = (bond) => !isGovernment(bond);

/** Holds out every fifth of the chosen bonds in turn, and prices them on a fit of all the others. */
export function heldOutErrors(bonds, isChosen, options = {}) {
  const chosen = bonds.filter(isChosen);
  const errors = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    const held = new Set(chosen.filter((_, index) => index % FOLDS === fold));
    const model = result("HAZARD_FIT", { bonds: bonds.filter((bond) => !held.has(bond)), options });
    errors.push(...result("BOND_PRICE", { model, bonds: [...held] }).map((row) => row.cheapness));
  }
  return summarise(errors);
}

export function summarise(errors) {
  const sizes = errors.map(Math.abs).sort((a, b) => a - b);
  const middle = (sizes.length - 1) / 2;
  return {
    count: errors.length,
    rootMeanSquare: Math.sqrt(sizes.reduce((total, size) => total + size ** 2, 0) / sizes.length),
    median: (sizes[Math.floor(middle)] + sizes[Math.ceil(middle)]) / 2,
  };
}

/** How far cheapToIssuerBp is from a refit without the bond, for bonds spread evenly down the list. */
export function leftOutGaps(bonds, count) {
  const compared = result("RICH_CHEAP", { bonds }).filter((row) => row.cheapToIssuerBp !== "");
  return Array.from({ length: count }, (_, index) => {
    const { id, cheapToIssuerBp } = compared[Math.floor(((index + 0.5) * compared.length) / count)];
    const model = result("HAZARD_FIT", { bonds: bonds.filter((bond) => bond.id !== id) });
    const [priced] = result("BOND_PRICE", { model, bonds: bonds.filter((bond) => bond.id === id) });
    return Math.abs(priced.cheapnessBp - cheapToIssuerBp);
  });
}
