import { randomInt } from "node:crypto";
import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from "obscenity";
import { CODE_LENGTH } from "../protocol/bounds.ts";
import { Refusal } from "../protocol/errors.ts";

/** Without 0, O, 1, I and L, which look alike. */
const ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";
const MAX_ATTEMPTS = 1000;

const rudeWords = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });
/** What the library finds only as a whole word, or not at all, but a class would spot inside a code. */
const RUDE_PARTS = /[A4][S5]{2}|KKK|F[UV]?C?K|F[A4]G|CUM|[S5][E3]X|WTF|XXX|N[A4]Z|P[E3]{2}|BUM/;

export function randomCode(length: number = CODE_LENGTH): string {
  return Array.from({ length }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");
}

/** Draws codes until `claim`, which must be atomic, grants a polite one. */
export async function claimFreeCode<Claim>(
  claim: (code: string) => Promise<Claim | undefined>,
  draw: () => string = randomCode,
): Promise<Claim> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const code = draw();
    const granted = RUDE_PARTS.test(code) || rudeWords.hasMatch(code) ? undefined : await claim(code);
    if (granted !== undefined) return granted;
  }
  throw new Refusal("SERVER_FULL", "Max attempts reached: no session code is free");
}
