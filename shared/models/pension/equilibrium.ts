import { NoSolutionError } from "../../base/no-solution";
import { type ValueAndSlope, findFallingRoot } from "../../numerics/roots";

/** A two-period economy whose investor owes a pension. Amounts share one unit of money. */
export interface Economy {
  /** α, absolute: per unit of money. */
  riskAversion: number;
  /** θ, how far the liability moves with the bond's payoff. */
  linkage: number;
  /** w0. */
  wealth: number;
  /** L, the liability's mean. */
  liability: number;
  /** vB, the mean of the bond's payoff. */
  bondPayoff: number;
  /** R̄, the mean return on assets. */
  roa: number;
  /** ρ. */
  timePreference: number;
  /** φ². */
  bondVariance: number;
  /** σ². */
  roaVariance: number;
}

export interface Equilibrium {
  /** (K + B)/P. */
  ratio: number;
  /** r, simple, for the period. */
  rate: number;
  /** K. */
  capital: number;
  /** B. */
  bondPrice: number;
  /** P. */
  liabilityValue: number;
}

/**
 * Solves equations (17) to (20) of the pension model printed before Moridaira's paper.
 *
 *     ln(1 + r) = ln(1 + ρ) + α·[(1 + R̄)K + vB − L − (α/2)(K²σ² + (1 − θ)²φ²) + K + B − w0]
 *     r = R̄ − αKσ²        B = (vB − α(1 − θ)φ²)/(1 + r)        P = (L − αθ(1 − θ)φ²)/(1 + r)
 *
 * The unknown is t = ln((1 + R̄)/(1 + r)), which has no bounds and keeps the digits of K. While the
 * bond is worth something, (17) is monotone in t, so there is one solution.
 *
 * @throws NoSolutionError if the bond or the liability would be worth nothing.
 */
export function solveEquilibrium(economy: Economy): Equilibrium {
  const { riskAversion, linkage, wealth, liability, bondPayoff } = economy;
  const { roa, timePreference, bondVariance, roaVariance } = economy;
  const bondPremium = riskAversion * (1 - linkage) * bondVariance;
  const sureBond = requireWorth(bondPayoff - bondPremium, "bond");
  const sureLiability = requireWorth(liability - linkage * bondPremium, "liability");
  const fixedPart = bondPayoff - liability - wealth - 0.5 * (1 - linkage) * bondPremium;

  const growthAt = (t: number): number => (1 + roa) * Math.exp(-t);
  const capitalAt = (t: number): number =>
    (-(1 + roa) * Math.expm1(-t)) / (riskAversion * roaVariance);
  const imbalance = (t: number): ValueAndSlope => {
    const growth = growthAt(t);
    const capital = capitalAt(t);
    const bondPrice = sureBond / growth;
    const capitalPart = capital * (2 + roa - 0.5 * riskAversion * capital * roaVariance);
    return {
      value:
        Math.log(growth / (1 + timePreference)) -
        riskAversion * (capitalPart + bondPrice + fixedPart),
      slope: -1 - ((1 + growth) * growth) / roaVariance - riskAversion * bondPrice,
    };
  };

  const t = findFallingRoot(imbalance, 0);
  const growth = growthAt(t);
  const capital = capitalAt(t);
  const bondPrice = sureBond / growth;
  const liabilityValue = sureLiability / growth;
  const ratio = (capital + bondPrice) / liabilityValue;
  return { ratio, rate: growth - 1, capital, bondPrice, liabilityValue };
}

function requireWorth(certaintyEquivalent: number, claim: string): number {
  if (certaintyEquivalent > 0) return certaintyEquivalent;
  throw new NoSolutionError(
    `The ${claim} would be worth nothing: its risk premium is as large as its mean payoff. ` +
      "Lower riskAversion or bondVariance.",
  );
}
