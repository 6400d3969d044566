import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { skipN } from "pure-rand/utils/skipN";

/** Gives numbers from 0 up to, but never, 1. */
export type Random = () => number;

/** Generators with near seeds agree on their first few numbers. */
const WARM_UP = 12;

/**
 * The generator for one occasion in a round, which the game numbers as it likes. Since each occasion has its
 * own, one draw cannot disturb another, and a restored round needs only its seed.
 */
export function seededRandom(seed: number, occasion: number): Random {
  const generator = xoroshiro128plus(Math.imul(seed, 0x85ebca6b) + Math.imul(occasion, 0x9e3779b1));
  skipN(generator, WARM_UP);
  return () => uniformFloat64(generator);
}

/** A `seededRandom` whose occasions are numbered within each purpose, so that one purpose cannot disturb another. */
export function randomByPurpose<const Purpose extends string>(purposes: Purpose[]) {
  return (seed: number, purpose: Purpose, occasion = 0): Random =>
    seededRandom(seed, occasion * purposes.length + purposes.indexOf(purpose));
}

export function oneOf<Item>(items: readonly Item[], random: Random): Item | undefined {
  return items[Math.floor(random() * items.length)];
}
