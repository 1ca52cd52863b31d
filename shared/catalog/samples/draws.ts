import { normalQuantile } from "../../numerics/normal";

const MODULUS = 2 ** 31 - 1;

/** The same made-up numbers every time, for samples only: Lehmer's generator, multiplier 48271. */
export function sampleDraws(seed: number): { uniform: () => number; normal: () => number } {
  let state = seed;
  const uniform = (): number => (state = (state * 48_271) % MODULUS) / MODULUS;
  return { uniform, normal: () => normalQuantile(uniform()) };
}
