/** The table has exp(−x) at this many steps in each unit of x, from −1 up to `LAST`. */
const STEPS = 64;
const LAST = 16;
const TABLE = Float64Array.from({ length: (LAST + 1) * STEPS + 1 }, (_, i) =>
  Math.exp(1 - i / STEPS),
);

/**
 * exp(−x), to one part in 10¹⁵: a table entry, times five terms of the series for the rest.
 * Math.exp is a call out of compiled code, which slows the inner loop of a fit.
 */
export function decay(x: number): number {
  if (!(x > -1 && x < LAST)) return Math.exp(-x);
  const index = ((x + 1) * STEPS + 0.5) | 0;
  const rest = (index - STEPS) / STEPS - x;
  const square = rest * rest;
  const growth = rest + square * (1 / 2 + rest * (1 / 6) + square * (1 / 24 + rest * (1 / 120)));
  return TABLE[index] + TABLE[index] * growth;
}
