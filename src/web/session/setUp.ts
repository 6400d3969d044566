import { isRecord, recall, remember } from "../storage.ts";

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

export function noteGame(game: string): void {
  save({ game });
}

/** Notes a message that the teacher sends, if it is part of the set-up. */
export function noteSetUp(game: string, [type, payload]: Message): void {
  const options = fieldsOf(saved().options);
  const own = fieldsOf(options[game]);
  if (type === "SET_CLASSROOM") save({ classroom: { ...fieldsOf(saved().classroom), ...fieldsOf(payload) } });
  if (type === "SET_OPTIONS") save({ options: { ...options, [game]: { ...own, ...fieldsOf(payload) } } });
  if (type === "SET_WORDS") {
    // An option that is a list names words of the set before.
    const kept = Object.entries(own).filter(([, value]) => !Array.isArray(value));
    save({ words: payload, options: { ...options, [game]: Object.fromEntries(kept) } });
  }
}

/** What holds for the whole session. The server drops a photo with its last session, so those need uploading anew. */
export function sessionSetUp(): Message[] {
  const { words, classroom } = saved();
  const hasPhotos = JSON.stringify(words ?? "").includes('"picture":"pictures/');
  const messages: Message[] = [
    ["SET_WORDS", hasPhotos ? undefined : words],
    ["SET_CLASSROOM", classroom],
  ];
  return messages.filter(([, payload]) => isRecord(payload));
}

/** One message for each option, so that one which no longer fits is refused alone. */
export function gameSetUp(game: string): Message[] {
  const chosen = fieldsOf(fieldsOf(saved().options)[game]);
  return Object.entries(chosen).map(([name, value]) => ["SET_OPTIONS", { [name]: value }]);
}
