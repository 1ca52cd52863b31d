import { logNormalCdf, millsRatio, normalCdf } from "../../numerics/normal";
import type { Assets, Firm } from "./solve";

/** What moves the distance to default without entering the price of equity. */
export interface Outlook {
  /** ρ in (0, 1]: the share of the debt at which lenders stop waiting. */
  forbearance: number;
  /** μ, the assets' expected growth a year. The rate gives a risk-neutral result. */
  drift: number;
}

export interface DebtMeasures {
  /** A − E. */
  debtValue: number;
  /** The debt's continuous yield less the rate. */
  spread: number;
  /** The expected share of the debt repaid, given default. */
  recovery: number;
}

/**
 * Funaki (2008), equations (6) and (10), written from d2 so that no digits are lost:
 *
 *     DD = [ln(A/(ρB)) + (μ − σ²/2)·T] / (σ√T) = d2 + [(μ − r)·T − ln ρ] / (σ√T)
 */
export function distanceToDefault(firm: Firm, assets: Assets, outlook: Outlook): number {
  const headroom = (outlook.drift - firm.rate) * firm.horizon - Math.log(outlook.forbearance);
  return assets.d2 + headroom / (assets.assetVol * Math.sqrt(firm.horizon));
}

/**
 * Which of forbearance and drift moves the distance by more than 1 on its own. Both are divided by
 * the assets' volatility, which is tiny for a highly levered firm.
 */
export function swampingTerms(firm: Firm, assets: Assets, outlook: Outlook): (keyof Outlook)[] {
  const deviation = assets.assetVol * Math.sqrt(firm.horizon);
  const terms: (keyof Outlook)[] = [];
  if (-Math.log(outlook.forbearance) > deviation) terms.push("forbearance");
  if (Math.abs(outlook.drift - firm.rate) * firm.horizon > deviation) terms.push("drift");
  return terms;
}

/** N(−DD), not 1 − N(DD): a probability of 1e-200 keeps its digits. */
export function defaultProbability(distance: number): number {
  return normalCdf(-distance);
}

/** The risk-neutral value of the debt, which neither forbearance nor drift enters. */
export function debtMeasures(firm: Firm, { assetValue, assetVol, d2 }: Assets): DebtMeasures {
  const strike = firm.debt * Math.exp(-firm.rate * firm.horizon);
  const deviation = assetVol * Math.sqrt(firm.horizon);
  const d1 = d2 + deviation;

  // A·N(−d1)/(K·N(−d2)). Since A·φ(d1) = K·φ(d2), that is also a quotient of Mills' ratios.
  const recovery =
    d2 > 0
      ? millsRatio(d1) / millsRatio(d2)
      : Math.exp(deviation * (d2 + 0.5 * deviation) + logNormalCdf(-d1) - logNormalCdf(-d2));

  // The put keeps the digits of a safe firm's spread; the debt itself, those of a failing firm's.
  const put = normalCdf(-d2) * Math.max(0, 1 - recovery);
  const debtValue = strike * normalCdf(d2) + assetValue * normalCdf(-d1);
  const logPrice = put < 0.5 ? Math.log1p(-put) : Math.log(debtValue / strike);
  return { debtValue, spread: -logPrice / firm.horizon, recovery };
}
