import { builtInWords, type BuiltInSet, type Labels } from "./builtIn.ts";
import ar from "./locales/ar.json" with { type: "json" };
import de from "./locales/de.json" with { type: "json" };
import en from "./locales/en.json" with { type: "json" };
import es from "./locales/es.json" with { type: "json" };
import type { Phrase } from "./matcher.ts";

/** The built-in words in every language. The page must not import this, as it loads only the language in use. */
export const ALL_LABELS = { en, es, de, ar } satisfies Record<string, Labels>;

/** A set's labels in every language, for the matcher. Each phrase's value is its word's id. */
export function builtInPhrases(set: BuiltInSet): Required<Phrase<string>>[] {
  return Object.entries(ALL_LABELS).flatMap(([language, labels]) =>
    builtInWords(set, labels).map(({ id, label }) => ({ label, value: id, language })),
  );
}
