import { Refusal } from "../../protocol/errors.ts";
import { UPLOADED_PICTURE } from "../../protocol/words.ts";
import { canDraw } from "./draw.ts";
import { distinct } from "./labels.ts";
import type { ClientMessages } from "./messages.ts";
import { isRude } from "./rudeWords.ts";
import { secretOf } from "./secrets.ts";
import type { GuessSeat, GuessSession } from "./types.ts";
import { PLAYERS, type Activity } from "./vocabulary.ts";

/** A card that is on the table keeps the owners it was drawn with, so sharing its label now gains nothing. */
export function share(session: GuessSession, seat: GuessSeat, { activities }: ClientMessages["SHARE"]): void {
  const complete = activities.map(({ type, label, sublabel, icon }, index) => {
    const activity = { type, label, sublabel: sublabel ?? "", icon: icon ?? "" };
    if (!isAvailable(session, activity.icon))
      throw new Refusal("INVALID_MESSAGE", `SHARE: activities.${index}.icon: no word has this picture`);
    return activity;
  });
  for (const text of new Set(complete.flatMap((activity) => Object.values(activity))))
    requirePolite(session, text);
  setActivities(session, seat, complete);
  if (!session.round) secretOf(session, seat).heard = "";
}

export function setActivities(session: GuessSession, seat: GuessSeat, activities: Activity[]): void {
  seat.hidden.activities = distinct(activities);
  secretOf(session, seat).shared = seat.hidden.activities.length;
  countSharers(session);
}

/** Refuses a rude text, unless it is one of the host's own words. */
export function requirePolite({ state }: GuessSession, text: string): void {
  if (!isRude(text) || [...state.words.values()].some(({ label }) => label === text)) return;
  throw new Refusal("INVALID_MESSAGE", "That word could hurt somebody. Please choose another one");
}

/** An upload is deleted once no word has it, so an activity must let go of it too. */
export function forgetLostPictures(session: GuessSession): void {
  for (const activity of session.seats.flatMap(({ hidden }) => hidden.activities)) {
    if (!isAvailable(session, activity.icon)) activity.icon = "";
  }
}

/** An emoji always is, and an upload while one of the session's words has it. */
function isAvailable({ state }: GuessSession, icon: string): boolean {
  return !UPLOADED_PICTURE.test(icon) || [...state.words.values()].some(({ picture }) => picture === icon);
}

export function countSharers({ state, round }: GuessSession): void {
  if (!round) state.sharers = [...state.secrets.values()].filter(({ shared }) => shared > 0).length;
}

export function checkStart(session: GuessSession): void {
  const { sharers } = session.state;
  if (sharers < PLAYERS.min) {
    const soFar = `${sharers} ${sharers === 1 ? "has" : "have"} so far`;
    throw new Refusal("FORBIDDEN", `${PLAYERS.min} players must share something first, and ${soFar}`);
  }
  if (!canDraw(session))
    throw new Refusal("FORBIDDEN", "Impostor mode needs something that not every player has shared");
}
