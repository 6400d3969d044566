import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from "obscenity";
import { keyOf } from "./labels.ts";

const english = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });

/** The library knows English alone. These are the commonest of the page's other languages, as whole words. */
const OTHERS = new Set(
  [
    "puta puto putas mierda joder gilipollas cabrón pendejo pendeja maricón chinga chingada verga subnormal",
    "scheiße scheiß arsch arschloch fotze wichser hure hurensohn schlampe ficken fick spast missgeburt",
    "شرموطة شرموط قحبة عاهرة منيوك طيز خرا زب كس",
    "🖕",
  ]
    .flatMap((line) => line.split(" "))
    .map((label) => keyOf({ label })),
);

/** Harmless words that children share, in which the library finds a rude one. The last is Spanish for black. */
const HARMLESS =
  /\b(moby[ -]dick|dickens|pussycat|cockatoo|cockatiel|cockroach|shiitake|fuku\w+|cumbia|cumple\w*|negros?)\b/g;

export function isRude(text: string): boolean {
  if (text === "") return false;
  const plain = keyOf({ label: text });
  const words = plain.match(/\p{L}+|\p{Extended_Pictographic}/gu) ?? [];
  return words.some((word) => OTHERS.has(word)) || english.hasMatch(plain.replace(HARMLESS, " "));
}
