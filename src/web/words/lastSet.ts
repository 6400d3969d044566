import type { Session } from "../session/Session.ts";
import { lastUsedSet } from "./savedSets.ts";
import { sendWords } from "./sendWords.ts";

/** Gives a new session the set that this device used last. Its photos are uploaded anew. */
export async function sendLastSet(session: Session): Promise<void> {
  const set = await lastUsedSet();
  if (set) await sendWords(session, set, () => undefined);
}
