import { FLOOD_SECONDS, MESSAGE_BURST, MESSAGES_PER_SECOND } from "./limits.ts";

/**
 * - `warn`: the first message that is refused in this second; `refuse`: a later one.
 * - `rest`: so many that reading should stop until the next second.
 * - `flood`: it has gone on for too long.
 */
export type Verdict = "accept" | "warn" | "refuse" | "rest" | "flood";

const REFUSALS_BEFORE_REST = 1000;

/** One socket's token bucket. Times are milliseconds on any steady clock. */
export class MessageBudget {
  #tokens = MESSAGE_BURST;
  #filledAt = -Infinity;
  #warnedAt = -Infinity;
  #refusalsSinceWarning = 0;
  #warningsInARow = 0;

  spend(now: number): Verdict {
    this.#tokens = Math.min(
      MESSAGE_BURST,
      this.#tokens + ((now - this.#filledAt) * MESSAGES_PER_SECOND) / 1000,
    );
    this.#filledAt = now;
    if (this.#tokens >= 1) {
      this.#tokens--;
      return "accept";
    }
    const sinceWarning = now - this.#warnedAt;
    if (sinceWarning < 1000) return ++this.#refusalsSinceWarning === REFUSALS_BEFORE_REST ? "rest" : "refuse";
    this.#warningsInARow = sinceWarning < 2000 ? this.#warningsInARow + 1 : 1;
    this.#warnedAt = now;
    this.#refusalsSinceWarning = 0;
    return this.#warningsInARow > FLOOD_SECONDS ? "flood" : "warn";
  }
}
