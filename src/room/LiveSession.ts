import { randomInt, randomUUID } from "node:crypto";
import type { ClosingReason } from "../protocol/announcements.ts";
import type { Command } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { parseCommand } from "../protocol/parse.ts";
import type { GameEvent, SessionEvent } from "../session/events.ts";
import type { Game, GameTypes } from "../session/Game.ts";
import { eraseName } from "../session/hostPowers.ts";
import { closeSession } from "../session/leaving.ts";
import { setOptions } from "../session/options.ts";
import { perform, say } from "../session/rules.ts";
import type { Actor, Seat } from "../session/Seat.ts";
import { Session } from "../session/Session.ts";
import type { SessionState } from "../session/state.ts";
import { carryOver } from "../session/switching.ts";
import { seatKeyOf } from "../store/seatKey.ts";
import type { Link, StopReason, Watcher } from "./Link.ts";
import type { RoomParts } from "./RoomParts.ts";
import { RoundRecorder } from "./RoundRecorder.ts";
import { SeatLinks } from "./SeatLinks.ts";
import { SessionClock } from "./SessionClock.ts";
import { unseenSession } from "./storedSession.ts";

/** The part of a room that all protocols share: the session, running in real time and being recorded. */
export class LiveSession {
  readonly code: string;
  readonly session: Session;
  readonly seatLinks: SeatLinks;
  readonly clock: SessionClock;
  readonly #parts: RoomParts;
  readonly #options: object;
  readonly #rounds: RoundRecorder | undefined;
  readonly #watchers: Watcher[] = [];
  #closingReason: ClosingReason | undefined;
  #nextGame: Game | undefined;
  #stopped = false;

  /** A new session starts with those of `options` that its game's `SET_OPTIONS` knows. */
  constructor(game: Game, state: SessionState, parts: RoomParts, options: object) {
    const { code, recorder, stored } = parts;
    const nextRound = () => ({ id: randomUUID(), seed: randomInt(2 ** 31) });
    const timestamp = () => new Date().toISOString();
    const games = parts.games?.map(({ name }) => name);
    this.#parts = parts;
    this.#options = options;
    this.code = code;
    this.session = new Session(
      game,
      { emit: this.#announce, nextRound, timestamp, digest: seatKeyOf, games },
      state,
    );
    const rounds = (this.#rounds = recorder && new RoundRecorder(this.session, recorder));
    if (stored) rounds?.restore(stored);
    else setDefaults(this.session, options);

    this.seatLinks = new SeatLinks(this.session, this.#beforeChange, code);
    this.clock = new SessionClock(this.session, parts, this.#send);
    if (rounds) recorder.attach({ checkpoint: () => rounds.checkpoint(), onLost: () => this.#stop("lost") });
  }

  /** False once the session is closed, is switching its game, or has been handed back to the store. */
  get isRunning(): boolean {
    return !this.#stopped && !this.session.closed && !this.#nextGame;
  }

  watch(watcher: Watcher): void {
    this.#watchers.push(watcher);
  }

  /** Every command of every client comes through here. It throws a `Refusal` for one that cannot be had. */
  act(actor: Actor, command: Command): void {
    if (this.#beforeChange()) perform(this.session, actor, command);
  }

  /** For a sentence that comes by another way than the seat's link. One that is refused counts as not understood. */
  say(seat: Seat, sentence: string): boolean {
    try {
      return this.#beforeChange() && say(this.session, seat, sentence);
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }

  /** Says whether the store now has the session without that name. */
  async erase(userId: string): Promise<boolean> {
    if (!this.#beforeChange()) return false;
    eraseName(this.session, userId);
    return (await this.#parts.recorder?.save()) ?? true;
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
    if (event.type === "switch") this.#nextGame = this.#parts.games?.find(({ name }) => name === event.game);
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
    } else if (this.#nextGame) {
      this.#switchTo(this.#nextGame);
    }
    return needsStep;
  };

  #switchTo(game: Game): void {
    const next = unseenSession(game);
    setDefaults(next, this.#options);
    carryOver(this.session, next);
    for (const watcher of this.#watchers) watcher.onSwitch?.(next);
    this.#stop("switched");
  }

  #stop(why: StopReason): void {
    if (this.#stopped) return;
    this.#stopped = true;
    this.clock.stop();
    for (const watcher of this.#watchers) watcher.onStop(why);
  }
}

function setDefaults(session: Session, options: object): void {
  setOptions(session, parseCommand(session.game.messages, "SET_OPTIONS", options).payload as object);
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
