import type { Voice } from "../../../web/access/Voice.ts";
import { isFoodId, type Verb, type WordId } from "../vocabulary.ts";
import { builtInLabel, t } from "./texts.ts";
import type { HippoView } from "./view.ts";

// What things are called: by the class's own words if it has any, and else in the page's language.

export function ownWord({ words }: HippoView, id: WordId) {
  return words.find((word) => word.id === id);
}

export function foodLabel(view: HippoView, id: WordId): string {
  return ownWord(view, id)?.label ?? (isFoodId(id) ? builtInLabel(`foods.${id}`) : "");
}

export function verbLabel({ verbLabels }: HippoView, verb: Verb): string {
  return verbLabels[verb] ?? t(`verbs.${verb}`);
}

/** A pick, as it is shown: "freeze apple". */
export function pickText(view: HippoView, id: WordId, verb: Verb | "" | null, food = foodLabel(view, id)) {
  return verb ? t("pickWithVerb", { verb: verbLabel(view, verb), food }) : food;
}

export function sayPick(voice: Voice, view: HippoView, id: WordId, verb: Verb | "" | null): void {
  const word = ownWord(view, id);
  voice.say(pickText(view, id, verb, word?.say || undefined), word && view.wordLanguage);
}

export function pickPrompt({ words }: HippoView): string {
  return t(words.length > 0 ? "board.pickWord" : "board.pickFood");
}

/** How many letters must fit across, for a text to take two lines at most and have no word broken. */
export function lettersInLine(text: string): number {
  return Math.max(text.length / 2, ...text.split(" ").map(({ length }) => length));
}
