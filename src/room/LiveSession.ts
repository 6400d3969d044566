import { randomInt, randomUUID } from "node:crypto";
import type { GameEvent } from "../game/events.ts";
import { perform } from "../game/handlers.ts";
import { closeSession } from "../game/leaving.ts";
import type { Actor } from "../game/permissions.ts";
import { Session } from "../game/Session.ts";
import type { Command } from "../protocol/commands.ts";
import type { ClosingReason } from "../protocol/moments.ts";
import { Attendance } from "./Attendance.ts";
import { Chronicle } from "./Chronicle.ts";
import type { StopReason, Watcher } from "./Link.ts";
import type { RoomParts } from "./Opening.ts";
import { SessionClock } from "./SessionClock.ts";

/** The part of a room that both protocols share: the session, running in real time and being recorded. */
export class LiveSession {
  readonly code: string;
  readonly session: Session;
  readonly attendance: Attendance;
  readonly clock: SessionClock;
  readonly #parts: RoomParts;
  readonly #chronicle: Chronicle | undefined;
  readonly #watchers: Watcher[] = [];
  #closingReason: ClosingReason | undefined;
  #stopped = false;

  constructor(parts: RoomParts) {
    const { code, recorder, snapshot, roundSeconds } = parts;
    const nextRound = () => ({ id: randomUUID(), seed: randomInt(2 ** 31) });
    this.#parts = parts;
    this.code = code;
    this.session = new Session({ emit: this.#announce, nextRound }, roundSeconds);
    this.attendance = new Attendance(this.session, this.#beforeChange, code);
    this.clock = new SessionClock(this.session, parts, this.#send);
    if (!recorder) return;

    const chronicle = (this.#chronicle = new Chronicle(this.session, recorder));
    if (snapshot !== undefined) chronicle.restore(snapshot);
    recorder.attach({ checkpoint: () => chronicle.checkpoint(), onLost: () => this.#stop("lost") });
    recorder.changed();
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

  readonly #announce = (event: GameEvent): void => {
    if (event.type === "close") {
      this.#closingReason = event.reason;
      this.clock.wake();
    }
    this.#chronicle?.onEvent(event);
    for (const watcher of this.#watchers) watcher.onEvent?.(event);
    if (event.type === "leave") this.attendance.vacate(event.seat);
  };

  readonly #send = (): boolean => {
    let needsBeat = false;
    for (const watcher of this.#watchers) needsBeat = watcher.onBeat?.() === true || needsBeat;
    if (this.#closingReason) {
      this.attendance.dismissAll(this.#closingReason);
      this.#stop("closed");
    }
    return needsBeat;
  };

  #stop(why: StopReason): void {
    if (this.#stopped) return;
    this.#stopped = true;
    this.clock.stop();
    for (const watcher of this.#watchers) watcher.onStop(why);
  }
}
