import type { LiveSessionOf } from "../../../room/LiveSession.ts";
import type { GameEvent } from "../../../session/events.ts";
import type { HippoGame, HippoSeat, HippoSession } from "../types.ts";
import { armedVerb } from "../verbs.ts";
import { describeVerb, type VerbSpelling } from "./catalogue.ts";
import {
  colorsFrame,
  encode,
  scoresFrame,
  startFrame,
  targetFrame,
  timerFrame,
  type Frame,
} from "./encode.ts";
import { describeUser, UserList } from "./UserList.ts";

/**
 * Turns a room's events into frames. A notice goes out with the next step, however many there are;
 * a frame that the screens must see takes its turn in each `Outbox`. A list goes out at most once a step.
 */
export class EventFrames {
  readonly #session: HippoSession;
  readonly #users = new UserList();
  readonly #notices: Frame[] = [];
  readonly #stale = new Set<"users" | "scores" | "colors">();
  #pickSpelling: VerbSpelling = "object";
  #incomingSpelling: VerbSpelling | undefined;
  #showingResults: boolean;

  constructor(
    private readonly live: LiveSessionOf<HippoGame>,
    private readonly mustSee: (frame: Frame) => void,
  ) {
    this.#session = live.session;
    this.#showingResults = live.session.state.phase === "over";
  }

  /** How the latest pick spelled its verb. */
  get pickSpelling(): VerbSpelling {
    return this.#pickSpelling;
  }

  /** Runs a command whose verb is to go out as it was spelled, which the rules do not know. */
  spellingAs(spelling: VerbSpelling, act: () => void): void {
    this.#incomingSpelling = spelling;
    try {
      act();
    } finally {
      this.#incomingSpelling = undefined;
    }
  }

  note(event: GameEvent<HippoGame>): void {
    switch (event.type) {
      case "join":
      case "return":
        this.#notices.push(encode("PLAYER_JOINED_BROADCAST", describeUser(event.seat)));
        this.#stale.add("users").add("scores");
        break;
      case "leave":
        this.#stale.add("users").add("scores").add("colors");
        break;
      case "colors":
        this.#stale.add("users").add("colors");
        break;
      case "edges":
        if (!this.#session.round) this.#stale.add("users");
        break;
      case "start":
        this.#announceStart();
        break;
      case "second":
        this.#notices.push(timerFrame(this.#session));
        break;
      case "pick":
        this.#pickSpelling = this.#incomingSpelling ?? "object";
        this.#announceTarget();
        break;
      case "target":
        this.#announceTarget();
        break;
      case "eaten":
        this.#notices.push(encode("REMOVE_FOOD", { instanceId: event.instanceId }));
        break;
      case "catch":
        this.#stale.add("scores");
        break;
      case "effect": {
        const effect = describeVerb(event.verb, this.#incomingSpelling ?? this.#pickSpelling);
        this.mustSee(encode("PLAYER_EFFECT_BROADCAST", { targetUserId: event.seat.userId, effect }));
        break;
      }
      case "end":
        this.#announceEnd(event.finished);
        break;
      case "reset":
        this.#announceReset();
        break;
      default:
    }
  }

  /** What a page has missed of the round: the scores, a clock that stands, and the target with its unspent verb. */
  recapFor(seat: HippoSeat): Frame[] {
    const session = this.#session;
    this.#stale.add("scores");
    const clock = session.state.phase === "paused" ? timerFrame(session) : undefined;
    const target = targetFrame(session, armedVerb(session, seat), this.#pickSpelling);
    return [clock, target].filter((frame) => frame !== undefined);
  }

  takeNotices(): Frame[] {
    const session = this.#session;
    if (this.#stale.delete("users")) this.#notices.push(this.#users.next(session));
    if (this.#stale.delete("scores")) this.#notices.push(scoresFrame(session));
    if (this.#stale.delete("colors")) this.mustSee(colorsFrame(session));
    return this.#notices.splice(0);
  }

  #announceStart(): void {
    const session = this.#session;
    // Only a reset takes the original page off its results, and a Colyseus host may start again without one.
    if (this.#showingResults && session.hostControl === "steered") this.#announceReset();
    this.#users.fixOrder(session);
    this.#stale.add("users").add("scores");
    this.#notices.push(timerFrame(session));
    this.mustSee(startFrame(this.live));
    this.#announceTarget();
  }

  #announceTarget(): void {
    const target = targetFrame(this.#session, this.#session.state.target.effect || null, this.#pickSpelling);
    if (target) this.mustSee(target);
  }

  #announceEnd(finished: boolean): void {
    this.#notices.push(encode("FOOD_STATE_UPDATE", { foods: [] }));
    if (finished) this.mustSee(encode("GAME_OVER", {}));
    this.#showingResults = finished;
  }

  #announceReset(): void {
    this.#stale.add("scores");
    this.mustSee(encode("RESET_GAME_BROADCAST", {}));
    this.#showingResults = false;
  }
}
