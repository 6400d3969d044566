import type { Command } from "../../protocol/commands.ts";
import { isHost } from "../../session/permissions.ts";
import { builtInPhrases } from "../../words/allLabels.ts";
import { matchPhrase, type Phrase } from "../../words/matcher.ts";
import { splitWords } from "../../words/splitWords.ts";
import type { HippoState } from "./state.ts";
import type { HippoGame, HippoSeat, HippoSession } from "./types.ts";
import { CORE_WORDS, VERBS, type Verb, type WordId } from "./vocabulary.ts";

/** The board's word for each verb, and then the ones that talkers have. They give way to a set's own label. */
const VERB_WORDS: Record<Verb, Record<string, string[]>> = {
  freeze: {
    en: ["freeze", "frozen", "cold"],
    es: ["congelar", "frío", "fría"],
    de: ["einfrieren", "kalt", "kalte", "kalter", "kalten"],
    ar: ["تجميد", "بارد", "باردة"],
  },
  grow: {
    en: ["grow", "big"],
    es: ["crecer", "grande"],
    de: ["wachsen", "groß", "große", "großer", "großen"],
    ar: ["تكبير", "كبير", "كبيرة"],
  },
  burn: {
    en: ["burn", "hot"],
    es: ["quemar", "caliente"],
    de: ["brennen", "heiß", "heiße", "heißer", "heißen"],
    ar: ["حرق", "ساخن", "ساخنة"],
  },
};

const FOOD_PHRASES = builtInPhrases("foods");
const CORE_PHRASES = builtInPhrases("core").flatMap((phrase) =>
  CORE_WORDS.filter((word) => word === phrase.value).map((value) => ({ ...phrase, value })),
);

/** A word that is in play comes first, so "more apples" picks the apple. */
export function commandForSentence(
  session: HippoSession,
  seat: HippoSeat,
  sentence: string,
): Command<HippoGame["messages"]> | undefined {
  const { state } = session;
  const isPicker = seat.role === "AAC User";
  if (!isPicker && !isHost(session, seat)) return undefined;
  const phrases = wordsInPlay(state).map((phrase) => ({ ...phrase, value: phrase }));
  const food = matchPhrase(sentence, phrases);
  if (food) {
    const effect = matchPhrase(without(food.label, sentence), verbPhrases(state));
    return { type: "AAC_FOOD_SELECTED", payload: { food: food.value, effect } };
  }
  const word = isPicker && state.options.coreWords ? matchPhrase(sentence, CORE_PHRASES) : undefined;
  return word && { type: "CORE_WORD", payload: { word } };
}

function wordsInPlay({ words, options, wordLanguage }: HippoState): Phrase<WordId>[] {
  const language = wordLanguage || undefined;
  const own = [...words.values()].flatMap(({ id, label, say }) =>
    (say ? [label, say] : [label]).map((text) => ({ label: text, value: id, language })),
  );
  return (own.length > 0 ? own : FOOD_PHRASES).filter(({ value }) => options.foods.includes(value));
}

function verbPhrases({ verbs, wordLanguage }: HippoState): Phrase<Verb>[] {
  return VERBS.flatMap((value) => {
    const own = verbs.get(value);
    if (own) return [{ label: own, value, language: wordLanguage || undefined }];
    return Object.entries(VERB_WORDS[value]).flatMap(([language, labels]) =>
      labels.map((label) => ({ label, value, language })),
    );
  });
}

/** The rest of the sentence, so that a hot dog does not burn. */
function without(label: string, sentence: string): string {
  const rest = splitWords(sentence);
  for (const word of splitWords(label)) {
    const index = rest.findLastIndex((said) => said.startsWith(word));
    if (index >= 0) rest.splice(index, 1);
  }
  return rest.join(" ");
}
