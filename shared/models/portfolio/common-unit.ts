/** Exposure × lgd is rounded in its last digits, and so is a cell that Excel has kept. */
const ROUNDING = 1e-13;

/** A unit that cuts the smallest amount into more parts than this is of no use as a grid. */
const MAX_PARTS = 100_000;

/**
 * The largest unit of which every amount is a whole multiple: 0.45 for 0.9, 1.35 and 4.5.
 *
 * @param rising Amounts above zero, smallest first.
 */
export function commonUnit(rising: readonly number[]): number | undefined {
  let parts = 1;
  for (const amount of rising) {
    parts *= denominatorOf((amount / rising[0]) * parts);
    if (parts > MAX_PARTS) return undefined;
  }
  return rising.length > 0 ? rising[0] / parts : undefined;
}

/** The least q for which ratio × q is whole, from the ratio's continued fraction. */
function denominatorOf(ratio: number): number {
  let [previous, denominator] = [0, 1];
  let rest = ratio;
  while (denominator <= MAX_PARTS) {
    const multiple = ratio * denominator;
    if (Math.abs(multiple - Math.round(multiple)) <= ROUNDING * multiple) return denominator;
    rest = 1 / (rest - Math.floor(rest));
    [previous, denominator] = [denominator, Math.floor(rest) * denominator + previous];
  }
  return Infinity;
}
