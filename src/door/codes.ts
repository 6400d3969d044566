import { randomInt } from "node:crypto";
import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from "obscenity";
import { CODE_LENGTH } from "../protocol/bounds.ts";
import { Refusal } from "../protocol/errors.ts";

/** No vowel, no Y and no digit that reads as one (0, 1, 3, 4), so that no code spells a word. No L, which looks like 1. */
const ALPHABET = "256789BCDFGHJKMNPQRSTVWXZ";
const MAX_ATTEMPTS = 1000;

const rudeWords = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });
/** What the library finds only as a whole word, or not at all, but a class would spot inside a code. */
const RUDE_PARTS = /[A4][S5]{2}|KKK|F[UV]?C?K|F[A4]G|CUM|[S5][E3]X|WTF|XXX|N[A4]Z|P[E3]{2}|BUM/;
/** Insults that can still be read with their vowels left out, or with V for U. */
const RUDE_SKELETONS =
  /R?TRD|[S5]P[SZ52]|MNG|CRPL|DV?MB|[S5]TPD|N[G69]{2}|N[G69]R|F[G69]{2}|F[G69]T|CV?NT|[S5]H[T7]|[B8]TCH|DCK|TWT|WNK|CVM|[S5]TF/;

export function randomCode(length: number = CODE_LENGTH): string {
  return Array.from({ length }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");
}

function isRude(code: string): boolean {
  return RUDE_PARTS.test(code) || RUDE_SKELETONS.test(code) || rudeWords.hasMatch(code);
}

/** Draws codes until `claim`, which must be atomic, grants a polite one. */
export async function claimFreeCode<Claim>(
  claim: (code: string) => Promise<Claim | undefined>,
  draw: () => string = randomCode,
): Promise<Claim> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const code = draw();
    const granted = isRude(code) ? undefined : await claim(code);
    if (granted !== undefined) return granted;
  }
  throw new Refusal("SERVER_FULL", "Max attempts reached: no session code is free");
}
