import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { skipN } from "pure-rand/utils/skipN";

/** Gives numbers from 0 up to, but never, 1. */
export type Random = () => number;

const TARGET_WEIGHT = 16;
/** Generators with near seeds agree on their first few numbers. */
const WARM_UP = 12;

/**
 * The generator for one occasion in a round, such as its third wave. As each has its own,
 * bots cannot disturb the waves, and a restored round needs only the seed.
 */
export function randomFor(seed: number, occasion: "wave" | "bot", index: number): Random {
  const stream = index * 2 + (occasion === "wave" ? 0 : 1);
  const generator = xoroshiro128plus(Math.imul(seed, 0x85ebca6b) + Math.imul(stream, 0x9e3779b1));
  skipN(generator, WARM_UP);
  return () => uniformFloat64(generator);
}

/** Draws one of the foods, the target with weight 16 and the others with 1. No foods give null. */
export function drawFood<Id>(foods: readonly Id[], target: Id | "", random: Random): Id | null {
  const weight = (food: Id) => (food === target ? TARGET_WEIGHT : 1);
  let roll = random() * foods.reduce((sum, food) => sum + weight(food), 0);
  return foods.find((food) => (roll -= weight(food)) < 0) ?? null;
}
