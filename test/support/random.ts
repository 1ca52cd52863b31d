import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Seeded draws for simulated data. */
export function seededRandom(seed) {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start alike; a jump separates them.
  generator.jump();
  const uniform = (low = 0, high = 1) => low + (high - low) * uniformFloat64(generator);
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  const integer = (low, high) => Math.floor(uniform(low, high + 1));
  return { uniform, normal, integer };
}
