import type { GameEvent } from "../game/events.ts";
import type { Seat } from "../game/Seat.ts";
import type { Session } from "../game/Session.ts";
import { armedVerb } from "../game/verbs.ts";
import type { Watcher } from "../room/Link.ts";
import type { LiveSession } from "../room/LiveSession.ts";
import { describeVerb, type VerbSpelling } from "./catalogue.ts";
import { colorsFrame, encode, scoresFrame, targetFrame, type Frame } from "./encode.ts";
import { FoodFrames } from "./FoodFrames.ts";
import { MoveFrames, placesOf } from "./MoveFrames.ts";
import type { Outbox } from "./Outbox.ts";
import { describeUser, UserList } from "./UserList.ts";

export interface Listener {
  readonly outbox: Outbox;
  readonly seat: Seat | undefined;
  /** The room has stopped. */
  onStop(): void;
}

/** A room's JSON clients. It turns the room's events into frames, each encoded once, and writes them once a step. */
export class Audience implements Watcher {
  readonly moves = new MoveFrames();
  /** Set while a JSON client's message is handled: how that message spelled its verb. */
  incomingSpelling: VerbSpelling | undefined;

  readonly #session: Session;
  readonly #listeners = new Set<Listener>();
  /** Those who must be told where every hippo is. */
  readonly #lost = new Set<Listener>();
  readonly #foods = new FoodFrames();
  readonly #users = new UserList();
  /** How the latest pick spelled its verb. */
  #spelling: VerbSpelling = "object";
  readonly #notices: Buffer[] = [];
  readonly #stale = { users: false, scores: false, colors: false, foods: false };

  constructor(private readonly live: LiveSession) {
    this.#session = live.session;
    live.watch(this);
  }

  add(listener: Listener): void {
    this.#listeners.add(listener);
  }

  remove(listener: Listener): void {
    this.#listeners.delete(listener);
    this.#lost.delete(listener);
    listener.outbox.drainAlone();
  }

  /** For a page that has loaded in mid-round: the scores, the hippos, and the target with its own unspent verb. */
  catchUp(listener: Listener): void {
    const session = this.#session;
    if (!session.round || !listener.seat) return;
    const target = targetFrame(session, armedVerb(session, listener.seat), this.#spelling);
    if (target) listener.outbox.mustSee(target);
    this.#stale.scores = true;
    this.#lost.add(listener);
  }

  startFrame(): Frame {
    return encode("START_GAME_BROADCAST", { sessionId: this.live.code, mode: this.#session.state.mode });
  }

  onEvent(event: GameEvent): void {
    const session = this.#session;
    const stale = this.#stale;
    switch (event.type) {
      case "join":
      case "return":
        this.#notice(encode("PLAYER_JOINED_BROADCAST", describeUser(event.seat)));
        stale.users = stale.scores = true;
        break;
      case "leave":
        stale.users = stale.colors = stale.scores = true;
        break;
      case "colors":
        stale.users = stale.colors = true;
        break;
      case "edges":
        stale.users ||= !session.round;
        break;
      case "start":
        this.#users.fixOrder(session);
        this.moves.forget();
        stale.users = stale.scores = true;
        this.#notice(encode("TIMER_UPDATE", { secondsLeft: session.state.timer.secondsLeft }));
        this.#mustSee(this.startFrame());
        this.#announceTarget();
        break;
      case "second":
        this.#notice(encode("TIMER_UPDATE", { secondsLeft: event.secondsLeft }));
        break;
      case "pick":
        this.#spelling = this.incomingSpelling ?? "object";
        this.#announceTarget();
        break;
      case "target":
        this.#announceTarget();
        break;
      case "eaten":
        this.#notice(encode("REMOVE_FOOD", { instanceId: event.instanceId }));
        break;
      case "catch":
        stale.scores = true;
        break;
      case "effect": {
        const effect = describeVerb(event.verb, this.incomingSpelling ?? this.#spelling);
        this.#mustSee(encode("PLAYER_EFFECT_BROADCAST", { targetUserId: event.seat.userId, effect }));
        break;
      }
      case "end":
        stale.foods = true;
        if (event.finished) this.#mustSee(encode("GAME_OVER", {}));
        break;
      case "reset":
        stale.scores = true;
        this.#mustSee(encode("RESET_GAME_BROADCAST", {}));
        break;
      default:
    }
  }

  onBeat(): boolean {
    const session = this.#session;
    const notices = this.#takeNotices();
    if (this.#listeners.size === 0) return false;
    const moves = this.moves.next(session);
    const foods = session.round || this.#stale.foods ? [this.#foods.next(session, this.#spelling)] : [];
    this.#stale.foods = false;

    // A hippo is not told its own move. All others share one buffer.
    const compose = (told: typeof moves) =>
      Buffer.concat([...notices, ...told.map(({ bytes }) => bytes), ...foods]);
    let common: Buffer | undefined;
    let needsBeat = session.round !== null;
    for (const listener of this.#listeners) {
      const { outbox, seat } = listener;
      if (outbox.isBehind) {
        this.#lost.add(listener);
        outbox.flush(Buffer.concat(notices));
      } else {
        const told =
          this.#lost.delete(listener) && session.round
            ? [...placesOf(session), ...moves.filter(isRelayed)]
            : moves;
        const isCommon = told === moves && moves.every((move) => move.seat !== seat);
        outbox.flush(
          isCommon ? (common ??= compose(moves)) : compose(told.filter((move) => move.seat !== seat)),
        );
      }
      needsBeat ||= outbox.hasWaiting;
    }
    return needsBeat;
  }

  onStop(): void {
    for (const listener of this.#listeners) listener.onStop();
  }

  #takeNotices(): Buffer[] {
    const session = this.#session;
    const stale = this.#stale;
    if (stale.users) this.#notice(this.#users.next(session));
    if (stale.scores) this.#notice(scoresFrame(session));
    if (stale.colors) this.#mustSee(colorsFrame(session));
    stale.users = stale.scores = stale.colors = false;
    return this.#notices.splice(0);
  }

  #announceTarget(): void {
    const target = targetFrame(this.#session, this.#session.state.target.effect || null, this.#spelling);
    if (target) this.#mustSee(target);
  }

  #notice({ bytes }: Frame): void {
    this.#notices.push(bytes);
  }

  #mustSee(frame: Frame): void {
    for (const { outbox } of this.#listeners) outbox.mustSee(frame);
  }
}

function isRelayed({ seat }: { seat: Seat }): boolean {
  return seat.control === "trusted";
}
