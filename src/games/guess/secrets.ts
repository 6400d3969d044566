import { Secret } from "./state.ts";
import type { GuessSeat, GuessSession } from "./types.ts";
import { ASKS_FOR, isFlash } from "./vocabulary.ts";

// Each player has one secret, which goes when they give up their seat. So a change of role shows nobody anything new.

export function openSecret({ state }: GuessSession, { userId, hidden }: GuessSeat): void {
  const takesPart = isFlash(state.stage);
  state.secrets.set(userId, new Secret().assign({ shared: hidden.activities.length, takesPart }));
}

export function secretOf({ state }: GuessSession, { userId }: Pick<GuessSeat, "userId">): Secret {
  const secret = state.secrets.get(userId);
  if (!secret) throw new Error("A player has no secret");
  return secret;
}

/** Forgets all that belongs to one card or to the flash round. */
export function clearSecret(secret: Secret, takesPart: boolean): void {
  secret.assign({ vote: "", label: "", sublabel: "", icon: "", answer: "", call: "", heard: "", takesPart });
}

/** Each name with its answer, in the order of seating. The order in which they answered would hint at the owner. */
export function answersIn({ state }: GuessSession, field: "answer" | "vote" | "call"): [string, string][] {
  return [...state.secrets].flatMap(([userId, secret]) => (secret[field] ? [[userId, secret[field]]] : []));
}

/** Nobody waits for a player who has dropped or came late, nor for one who has nobody to vote for. */
export function countAnswers({ state }: GuessSession): void {
  const field = ASKS_FOR[state.stage];
  if (!field) return;
  const canAnswer = field !== "vote" || state.secrets.size > 1;
  let [answered, awaited] = [0, 0];
  state.secrets.forEach((secret, userId) => {
    if (secret[field]) answered++;
    else if (canAnswer && secret.takesPart && state.players.get(userId)?.connected) awaited++;
  });
  state.answered = answered;
  state.awaited = awaited;
}
