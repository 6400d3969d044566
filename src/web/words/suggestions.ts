import { BUILT_IN_SETS, builtInWords, type BuiltInSet } from "../../words/builtIn.ts";
import { isFormOf } from "../../words/inflection.ts";
import { splitWords } from "../../words/splitWords.ts";
import { isEmojiText } from "../../words/wordSet.ts";
import { urlOf } from "../base.ts";
import { language as pageLanguage, languages } from "../loading/language.ts";
import { loadLabels } from "./loadLabels.ts";

/** Emoji for a label, best first. */
export type Suggest = (label: string) => string[];

const ARABIC_ARTICLE = /^ال/u;

/** The built-in words' own pictures come first, and then Unicode's names of the emoji. */
async function loadNames(language: string): Promise<Suggest> {
  const [response, labels] = await Promise.all([
    fetch(urlOf(`emoji-names/${language}.json`)),
    loadLabels(language),
  ]);
  const names = new Map((await response.json()) as [string, string[]][]);
  for (const set of Object.keys(BUILT_IN_SETS) as BuiltInSet[]) {
    for (const { label, picture } of builtInWords(set, labels))
      names.set(label.toLowerCase(), [picture, ...(names.get(label.toLowerCase()) ?? [])]);
  }
  const terms = [...names.keys()];
  const lookUp = (word: string) => {
    const start = word.replace(ARABIC_ARTICLE, "").slice(0, 2);
    const isSingular = (term: string) => term.startsWith(start) && isFormOf(word, term, language);
    return names.get(word) ?? names.get(terms.find(isSingular) ?? "") ?? [];
  };
  return (label) => {
    const words = splitWords(label);
    const longestFirst = [...words].reverse().sort((a, b) => b.length - a.length);
    return [...new Set([words.join(" "), ...longestFirst])].flatMap(lookUp);
  };
}

const loaded = new Map<string, Suggest>();

/** Suggests from the names in these languages, or in the page's if we have none of them. Names that do not load suggest nothing. */
export async function loadSuggestions(...tags: string[]): Promise<Suggest> {
  const known = tags.map((tag) => tag.replace(/-.*/, "")).filter((language) => languages.includes(language));
  const wanted = known.length > 0 ? [...new Set(known)] : [pageLanguage];
  for (const language of wanted.filter((language) => !loaded.has(language))) {
    const suggest = await loadNames(language).catch(() => undefined);
    if (suggest) loaded.set(language, suggest);
  }
  return (label) =>
    isEmojiText(label)
      ? [label]
      : [...new Set(wanted.flatMap((language) => loaded.get(language)?.(label) ?? []))];
}
