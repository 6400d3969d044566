import { loadOnDemand } from "../loading/loadOnDemand.ts";
import { isRecord, recall, remember } from "../storage.ts";
import type { Session } from "./Session.ts";

// A teacher's device opens a session as it last set one up: the game, the words, and each game's options.

type Message = [type: string, payload: unknown];

const STORAGE_KEY = "hippo.setUp";

const fieldsOf = (value: unknown) => (isRecord(value) ? value : {});
const saved = () => fieldsOf(recall("localStorage", STORAGE_KEY));
const save = (changes: object) => remember("localStorage", STORAGE_KEY, { ...saved(), ...changes });

export function lastGame(): string | undefined {
  const { game } = saved();
  return typeof game === "string" ? game : undefined;
}

/** Notes a message that the teacher sends, if it is part of the set-up. */
export function noteSetUp(game: string, [type, payload]: Message): void {
  const options = fieldsOf(saved().options);
  const own = fieldsOf(options[game]);
  if (type === "SET_CLASSROOM") save({ classroom: { ...fieldsOf(saved().classroom), ...fieldsOf(payload) } });
  if (type === "SET_OPTIONS") save({ options: { ...options, [game]: { ...own, ...fieldsOf(payload) } } });
  if (type === "SET_WORDS") {
    // An option that is a list names words of the set before.
    const { words } = fieldsOf(payload);
    const kept = Object.entries(own).filter(([, value]) => !Array.isArray(value));
    save({
      ownWords: Array.isArray(words) && words.length > 0,
      options: { ...options, [game]: Object.fromEntries(kept) },
    });
  }
}

/** The messages that set a session up again, once its words have been sent. A switch of game needs only its options. */
export async function recallSetUp(session: Session, isNew: boolean): Promise<Message[]> {
  const before = saved();
  save({ game: session.card.id });
  if (isNew && before.ownWords === true) {
    const { sendLastSet } = await loadOnDemand(() => import("../words/lastSet.ts"));
    await sendLastSet(session);
  }
  // Each option has a message to itself, so that one which no longer fits is refused alone.
  const options = Object.entries(fieldsOf(fieldsOf(before.options)[session.card.id]));
  const messages = options.map(([name, value]): Message => ["SET_OPTIONS", { [name]: value }]);
  return isNew ? [["SET_CLASSROOM", fieldsOf(before.classroom)], ...messages] : messages;
}
