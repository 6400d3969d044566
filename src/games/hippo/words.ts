import { Refusal } from "../../protocol/errors.ts";
import { forgetPicks } from "./picks.ts";
import type { HippoState } from "./state.ts";
import type { HippoSession } from "./types.ts";
import { FOOD_IDS, isFoodId, type WordId } from "./vocabulary.ts";

/** `field` is the message and the part of it that names the word. */
export function requireWord({ words }: HippoState, field: string, id: WordId): void {
  if (words.size > 0 ? words.has(id) : isFoodId(id)) return;
  const known = words.size > 0 ? "a word of the session's set" : `one of ${FOOD_IDS.join(", ")}`;
  throw new Refusal("INVALID_MESSAGE", `${field}: must be ${known}`);
}

/** All of a new set is in play, and the picks from the old one go. */
export function playWithWords(session: HippoSession): void {
  const { words, options } = session.state;
  options.foods.clear();
  options.foods.push(...(words.size > 0 ? words.keys() : FOOD_IDS));
  forgetPicks(session);
  session.hidden.lastPick = null;
}
