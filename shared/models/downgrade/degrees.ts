/** A polynomial needs a maturity for each coefficient, and a bond to spare for the errors. */
export function supportsDegree(maturities: readonly number[], degree: number): boolean {
  return maturities.length > degree && new Set(maturities).size >= degree;
}

/**
 * The degrees for AIC to choose among. It favours a curve through every point, so each coefficient
 * past the first must have two bonds.
 *
 * @param groups The maturities behind each polynomial.
 */
export function degreesToTry(
  degree: number | "aic",
  most: number,
  groups: readonly (readonly number[])[],
): number[] {
  if (degree !== "aic") return [degree];
  const degrees = [1];
  for (let next = 2; next <= most; next++) {
    if (groups.every((group) => group.length >= 2 * next && supportsDegree(group, next))) {
      degrees.push(next);
    }
  }
  return degrees;
}

/** Tsuda's (5.12). The lowest wins. */
export function akaike(logLikelihood: number, parameters: number): number {
  return 2 * (parameters - logLikelihood);
}
