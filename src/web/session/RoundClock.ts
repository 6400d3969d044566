import type { SessionState } from "../../session/state.ts";

/** A report that differs by more than this means that the page's count is wrong, not that the network is late. */
const JUMP_MS = 250;

/** Play time, counted on between the server's whole seconds. */
export class RoundClock {
  #reportedMs = 0;
  /** Play time minus `performance.now()`, while the round runs. */
  #offsetMs?: number;

  follow({ phase, timer }: SessionState): void {
    if (phase !== "playing" || timer.standing) this.#offsetMs = undefined;
    else if (this.#offsetMs === undefined || timer.elapsedMs !== this.#reportedMs) {
      const heard = timer.elapsedMs - performance.now();
      const counted = this.#offsetMs ?? heard;
      const error = heard - counted;
      // A report can only come late, so one that is ahead of the count deserves more trust than one behind it.
      this.#offsetMs = Math.abs(error) > JUMP_MS ? heard : counted + error * (error > 0 ? 0.5 : 0.1);
    }
    this.#reportedMs = timer.elapsedMs;
  }

  hold(): void {
    this.#reportedMs = this.elapsedMs;
    this.#offsetMs = undefined;
  }

  get elapsedMs(): number {
    return this.#offsetMs === undefined ? this.#reportedMs : performance.now() + this.#offsetMs;
  }
}
