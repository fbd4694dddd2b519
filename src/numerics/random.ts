import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

/**
 * Numbers uniform in [0, 1). Stored studies hold seeds, so the sequence must never change.
 * The Mersenne Twister is used because it gives unrelated sequences for neighbouring seeds.
 */
export function seededRandom(seed: number): () => number {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}
