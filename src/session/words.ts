import { Refusal } from "../protocol/errors.ts";
import { UPLOADED_PICTURE, type WordSet } from "../protocol/words.ts";
import { requireNoRound } from "./rounds.ts";
import type { Session } from "./Session.ts";
import { Word, type SessionState } from "./state.ts";
import { emptyMap } from "./stateTree.ts";

export function setWords(session: Session, { words, verbs = {}, language = "" }: WordSet): void {
  const { state } = session;
  requireNoRound(session, "The words");
  if (words.length > 0 && session.seats.some(({ isLegacy }) => isLegacy)) throw wordsExcludeJson();
  emptyMap(state.words);
  emptyMap(state.verbs);
  for (const { id, label, say, picture, row, column } of words) {
    state.words.set(
      id,
      new Word({ id, label, say: say ?? "", picture: picture ?? "", row: row ?? -1, column: column ?? -1 }),
    );
  }
  for (const [verb, label] of Object.entries(verbs)) if (label) state.verbs.set(verb, label);
  state.wordLanguage = language;
  session.game.onWords?.(session);
}

export function wordSetOf({ words, verbs, wordLanguage }: SessionState): WordSet {
  return { words: [...words.values()], verbs: Object.fromEntries(verbs), language: wordLanguage };
}

export function wordsExcludeJson(): Refusal {
  return new Refusal(
    "FORBIDDEN",
    "A JSON client has pictures for the built-in words only, so it and a class's own words exclude each other",
  );
}

/** The ids of the uploaded pictures that the session's words show. */
export function picturesInUse({ words }: SessionState): string[] {
  return [...words.values()].flatMap(({ picture }) => UPLOADED_PICTURE.exec(picture)?.[1] ?? []);
}
