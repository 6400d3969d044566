import { randomInt, randomUUID } from "node:crypto";
import type { ClosingReason } from "../protocol/announcements.ts";
import type { Command } from "../protocol/commands.ts";
import { parseCommand } from "../protocol/parse.ts";
import type { GameEvent, SessionEvent } from "../session/events.ts";
import type { Game, GameTypes } from "../session/Game.ts";
import { closeSession } from "../session/leaving.ts";
import { perform } from "../session/rules.ts";
import type { Actor } from "../session/Seat.ts";
import { Session } from "../session/Session.ts";
import type { SessionState } from "../session/state.ts";
import type { Link, StopReason, Watcher } from "./Link.ts";
import type { RoomParts } from "./RoomParts.ts";
import { RoundRecorder } from "./RoundRecorder.ts";
import { SeatLinks } from "./SeatLinks.ts";
import { SessionClock } from "./SessionClock.ts";

/** The part of a room that all protocols share: the session, running in real time and being recorded. */
export class LiveSession {
  readonly code: string;
  readonly session: Session;
  readonly seatLinks: SeatLinks;
  readonly clock: SessionClock;
  readonly #parts: RoomParts;
  readonly #rounds: RoundRecorder | undefined;
  readonly #watchers: Watcher[] = [];
  #closingReason: ClosingReason | undefined;
  #stopped = false;

  /** A new session starts with those of `options` that its game's `SET_OPTIONS` knows. */
  constructor(game: Game, state: SessionState, parts: RoomParts, options: object) {
    const { code, recorder, stored } = parts;
    const nextRound = () => ({ id: randomUUID(), seed: randomInt(2 ** 31) });
    const timestamp = () => new Date().toISOString();
    this.#parts = parts;
    this.code = code;
    this.session = new Session(game, { emit: this.#announce, nextRound, timestamp }, state);
    const rounds = (this.#rounds = recorder && new RoundRecorder(this.session, recorder));
    if (stored) rounds?.restore(stored);
    else perform(this.session, undefined, parseCommand(game.messages, "SET_OPTIONS", options));

    this.seatLinks = new SeatLinks(this.session, this.#beforeChange, code);
    this.clock = new SessionClock(this.session, parts, this.#send);
    if (rounds) recorder.attach({ checkpoint: () => rounds.checkpoint(), onLost: () => this.#stop("lost") });
  }

  /** False once the session is closed, or has been handed back to the store. */
  get isRunning(): boolean {
    return !this.#stopped && !this.session.closed;
  }

  watch(watcher: Watcher): void {
    this.#watchers.push(watcher);
  }

  /** Every command of every client comes through here. It throws a `Refusal` for one that cannot be had. */
  act(actor: Actor, command: Command): void {
    if (this.#beforeChange()) perform(this.session, actor, command);
  }

  /** Ends the session now, for everyone. */
  close(reason: ClosingReason): void {
    if (this.#stopped) return;
    closeSession(this.session, reason);
    this.#send();
  }

  /** Stops, and leaves the session in the store as it is, for this or another process to restore. */
  async suspend(): Promise<void> {
    if (!this.#stopped) this.#send();
    if (this.#stopped) return;
    this.#stop("suspended");
    await this.#parts.recorder?.release();
  }

  readonly #beforeChange = (): boolean => {
    this.clock.wake();
    return this.isRunning;
  };

  readonly #announce = (event: SessionEvent): void => {
    if (event.type === "close") {
      this.#closingReason = event.reason;
      this.clock.wake();
    }
    this.#rounds?.onEvent(event);
    for (const watcher of this.#watchers) watcher.onEvent?.(event);
    if (event.type === "leave") this.seatLinks.vacate(event.seat);
  };

  readonly #send = (): boolean => {
    let needsStep = false;
    for (const watcher of this.#watchers) needsStep = watcher.onStep?.() === true || needsStep;
    if (this.#closingReason) {
      this.seatLinks.dismissAll(this.#closingReason);
      this.#stop("closed");
    }
    return needsStep;
  };

  #stop(why: StopReason): void {
    if (this.#stopped) return;
    this.#stopped = true;
    this.clock.stop();
    for (const watcher of this.#watchers) watcher.onStop(why);
  }
}

/** A live session as its own game's dialect sees it. */
export interface LiveSessionOf<T extends GameTypes> extends Omit<
  LiveSession,
  "session" | "seatLinks" | "watch"
> {
  readonly session: Session<T>;
  readonly seatLinks: { seatOf(link: Link): Actor<T> } & SeatLinks;
  watch(watcher: Watcher<GameEvent<T>>): void;
}
