import type { Session } from "../session/Session.ts";
import { step } from "../session/step.ts";
import { hasShortTimeout, passTime } from "../session/timeouts.ts";
import type { RoomParts } from "./RoomParts.ts";
import type { StepSubscription } from "./StepTimer.ts";

/** A room that throws at every step logs it this rarely. */
const STEPS_PER_LOGGED_FAULT = 200;

/** Feeds a session its time. It steps only while there is something to play, count down or send. */
export class SessionClock {
  readonly #steps: StepSubscription;
  #awake = false;
  #wasWoken = false;
  #stopped = false;
  #passedUntil = performance.now();
  #faults = 0;

  /** `send` tells clients what has changed, and says whether it needs another step. */
  constructor(
    private readonly session: Session,
    private readonly parts: RoomParts,
    private readonly send: () => boolean,
  ) {
    this.#steps = parts.steps.subscribe(this.#onStep);
  }

  /** Call it before anything changes the session, so that the time slept is not charged to a new time-out. */
  wake(): void {
    if (this.#stopped) return;
    this.#wasWoken = true;
    if (this.#awake) return;
    this.parts.recorder?.changed();
    this.#awake = true;
    this.#steps.start();
    this.#passTime();
  }

  /** Lets the long time-outs of a sleeping session run. */
  doze(): void {
    if (this.#awake || this.#stopped) return;
    this.#passTime();
    if (hasShortTimeout(this.session)) this.wake();
  }

  stop(): void {
    this.#stopped = true;
    this.#steps.cancel();
  }

  #passTime(): void {
    const now = performance.now();
    const ms = now - this.#passedUntil;
    this.#passedUntil = now;
    passTime(this.session, ms);
  }

  readonly #onStep = (steps: number): void => {
    const { session } = this;
    const { recorder, toRefusal } = this.parts;
    if (this.#stopped || recorder?.isCurrent === false) return;
    try {
      this.#passTime();
      for (let i = 0; i < steps; i++) step(session);
      const isChanging = session.state.phase === "playing" || hasShortTimeout(session);
      if (isChanging || this.#wasWoken) recorder?.changed();
      this.#wasWoken = false;
      if (this.send() || isChanging) return;
      this.#awake = false;
      this.#steps.stop();
    } catch (error) {
      if (this.#faults++ % STEPS_PER_LOGGED_FAULT === 0) toRefusal(error);
    }
  };
}
