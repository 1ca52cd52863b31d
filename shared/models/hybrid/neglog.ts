/** sign(x)·ln(1 + |x|): Moridaira's (14), which tames a ratio's tails and keeps its sign and order. */
export function neglog(x: number): number {
  return Math.sign(x) * Math.log1p(Math.abs(x));
}
