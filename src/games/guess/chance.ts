import { seededRandom, type Random } from "../../session/chance.ts";

const PURPOSES = ["draw", "prompt", "coin", "botShare", "botAnswer"] as const;

/** Each purpose, and each `occasion` within it, has a generator of its own. */
export function randomFor(seed: number, purpose: (typeof PURPOSES)[number], occasion = 0): Random {
  return seededRandom(seed, occasion * PURPOSES.length + PURPOSES.indexOf(purpose));
}

export function oneOf<Item>(items: readonly Item[], random: Random): Item | undefined {
  return items[Math.floor(random() * items.length)];
}
