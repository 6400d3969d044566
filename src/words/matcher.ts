import { isFormOf } from "./inflection.ts";
import { splitWords, withoutAccents } from "./splitWords.ts";

export interface Phrase<Value> {
  label: string;
  value: Value;
  /** Says how the label forms its plural. Without it, English rules apply, or Arabic ones to Arabic letters. */
  language?: string;
}

interface Match<Value> {
  value: Value;
  letters: number;
  /** Where in the sentence it ends, in words. */
  end: number;
  inflected: boolean;
}

function findAll<Value>(said: string[], label: string[], { value, language }: Phrase<Value>): Match<Value>[] {
  const joined = label.join("");
  // "hot dog" may be written "hotdog".
  const spellings = label.length > 1 ? [label, [joined]] : [label];
  return spellings.flatMap((words) =>
    said.flatMap((_, start) => {
      const fits = words.every((word, offset) => {
        const heard = said[start + offset];
        return heard !== undefined && (heard === word || isFormOf(heard, word, language));
      });
      if (!fits) return [];
      const end = start + words.length;
      const heard = said.slice(start, end).join("");
      return { value, letters: Math.min(joined.length, heard.length), end, inflected: heard !== joined };
    }),
  );
}

/**
 * Finds the phrase that a sentence names, by whole words, whatever their case and punctuation.
 * Exact accents are tried first. The longest label wins, and then the last one said.
 */
export function matchPhrase<Value>(sentence: string, phrases: readonly Phrase<Value>[]): Value | undefined {
  const words = splitWords(sentence);
  for (const spell of [(word: string) => word, withoutAccents]) {
    const said = words.map(spell);
    const [best] = phrases
      .flatMap((phrase) => {
        const label = splitWords(phrase.label).map(spell);
        return label.length > 0 ? findAll(said, label, phrase) : [];
      })
      .sort((a, b) => b.letters - a.letters || b.end - a.end || Number(a.inflected) - Number(b.inflected));
    if (best) return best.value;
  }
  return undefined;
}
