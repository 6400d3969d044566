import type { GameCard } from "../game.ts";
import { loadOnDemand } from "../loading/loadOnDemand.ts";
import { isRecord, recall, remember } from "../storage.ts";
import type { Session } from "./Session.ts";
import type { View } from "./view.ts";

const STORAGE_KEY = "hippo.setUp";
const ANSWERS_TAKE_MS = 1000;

const fieldsOf = (value: unknown) => (isRecord(value) ? value : {});
const saved = () => fieldsOf(recall("localStorage", STORAGE_KEY));
const save = (changes: object) => remember("localStorage", STORAGE_KEY, { ...saved(), ...changes });

export function lastGame(): string | undefined {
  const { game } = saved();
  return typeof game === "string" ? game : undefined;
}

/** What a host's page sets by itself: the options that our page turns on, and the teacher's last set-up. */
export class SetUp {
  /** While this is true, a refusal is of a remembered option that no longer fits, and is not shown. */
  replaying = false;
  #sent?: { state: object; json: string };

  constructor(private readonly session: Session) {}

  /** Remembers a message that the teacher sends, if it is part of the set-up. */
  note(type: string, payload: unknown): void {
    const game = this.session.card.id;
    const [fields, options] = [fieldsOf(payload), fieldsOf(saved().options)];
    const own = fieldsOf(options[game]);
    if (type === "SET_CLASSROOM") save({ classroom: { ...fieldsOf(saved().classroom), ...fields } });
    if (type === "SET_OPTIONS") save({ options: { ...options, [game]: { ...own, ...fields } } });
    if (type === "SET_WORDS") {
      // An option that is a list names words of the set before.
      const kept = Object.fromEntries(Object.entries(own).filter(([, value]) => !Array.isArray(value)));
      save({
        ownWords: Array.isArray(fields.words) && fields.words.length > 0,
        options: { ...options, [game]: kept },
      });
    }
  }

  /** Sets a new session up as the last one was. After a switch of game, only that game's options are needed. */
  async replay(isNew: boolean): Promise<void> {
    const { session } = this;
    const { classroom, ownWords, options } = saved();
    save({ game: session.card.id });
    if (isNew) session.send("SET_CLASSROOM", fieldsOf(classroom));
    if (isNew && ownWords === true) {
      const { sendLastSet } = await loadOnDemand(() => import("../words/lastSet.ts"));
      await sendLastSet(session);
    }
    // Each option has a message to itself, so that one which no longer fits is refused alone.
    for (const [name, value] of Object.entries(fieldsOf(fieldsOf(options)[session.card.id])))
      session.send("SET_OPTIONS", { [name]: value });
    this.replaying = true;
    setTimeout(() => (this.replaying = false), ANSWERS_TAKE_MS);
  }

  /** The card's `pageOptions`, if this connection has yet to send them as they are now. */
  unsentOptions(card: GameCard, view: View): object | undefined {
    const options = card.pageOptions?.(view);
    const [{ state }, json] = [this.session, JSON.stringify(options)];
    if (this.#sent?.state === state && this.#sent.json === json) return undefined;
    this.#sent = { state, json };
    return options;
  }
}
