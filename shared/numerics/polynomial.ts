/** c1·x + c2·x² + …: a polynomial with no constant term, as its coefficients from c1 up. */
export type Polynomial = readonly number[];

/** Between samples, a polynomial of low degree passes them by about a millionth of its size. */
const SAMPLES = 1000;

export function polynomialValue(polynomial: Polynomial, x: number): number {
  return polynomial.reduceRight((higher, coefficient) => (higher + coefficient) * x, 0);
}

export function polynomialSlope(polynomial: Polynomial, x: number): number {
  return polynomial.reduceRight((higher, coefficient, k) => higher * x + (k + 1) * coefficient, 0);
}

/** x, x², …: what each coefficient multiplies. */
export function powersOf(x: number, degree: number): number[] {
  return Array.from({ length: degree }, (_, k) => x ** (k + 1));
}

/** The least and the greatest that a smooth function takes on [0, end], by sampling. */
export function extremesOf(
  evaluate: (x: number) => number,
  end: number,
): { least: number; greatest: number } {
  let least = Infinity;
  let greatest = -Infinity;
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const value = evaluate((end * sample) / SAMPLES);
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  return { least, greatest };
}
