import { seededRandom } from "./random";

/** Lognormal exposures with no common unit, and a different pd for each, from 0.05% to 10%. */
export function madeUpPositions(count, { seed = 1, spread = 1 } = {}) {
  const { uniform, normal } = seededRandom(seed);
  return Array.from({ length: count }, () => ({
    exposure: 1e6 * Math.exp(spread * normal()),
    pd: 10 ** uniform(-3.3, -1),
    lgd: uniform(0.2, 0.8),
  }));
}
