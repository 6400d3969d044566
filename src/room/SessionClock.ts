import type { Session } from "../game/Session.ts";
import { step } from "../game/step.ts";
import { hasShortTimeout, passTime } from "../game/timeouts.ts";
import type { Beating } from "./Metronome.ts";
import type { RoomParts } from "./Opening.ts";

/** A room that throws at every beat logs it this rarely. */
const BEATS_PER_LOGGED_FAULT = 200;

/** Feeds a session its time. It beats only while there is something to play, count down or send. */
export class SessionClock {
  readonly #beating: Beating;
  #awake = false;
  #wasWoken = false;
  #stopped = false;
  #passedUntil = performance.now();
  #faults = 0;

  /** `send` tells clients what has changed, and says whether it needs another beat. */
  constructor(
    private readonly session: Session,
    private readonly parts: RoomParts,
    private readonly send: () => boolean,
  ) {
    this.#beating = parts.metronome.join(this.#beat);
  }

  /** Call it before anything changes the session, so that the time slept is not charged to a new time-out. */
  wake(): void {
    if (this.#stopped) return;
    this.#wasWoken = true;
    if (this.#awake) return;
    this.parts.recorder?.changed();
    this.#awake = true;
    this.#beating.start();
    this.#passTime();
  }

  /** Lets the long time-outs of a sleeping session run. */
  doze(): void {
    if (!this.#awake && !this.#stopped) this.#passTime();
  }

  stop(): void {
    this.#stopped = true;
    this.#beating.leave();
  }

  #passTime(): void {
    const now = performance.now();
    const ms = now - this.#passedUntil;
    this.#passedUntil = now;
    passTime(this.session, ms);
  }

  readonly #beat = (steps: number): void => {
    const { session } = this;
    const { recorder, explain } = this.parts;
    if (recorder?.isCurrent === false) return;
    try {
      this.#passTime();
      for (let i = 0; i < steps; i++) step(session);
      const isChanging = session.state.phase === "playing" || hasShortTimeout(session);
      if (isChanging || this.#wasWoken) recorder?.changed();
      this.#wasWoken = false;
      if (this.send() || isChanging) return;
      this.#awake = false;
      this.#beating.stop();
    } catch (error) {
      if (this.#faults++ % BEATS_PER_LOGGED_FAULT === 0) explain(error);
    }
  };
}
