import { FLOOD_SECONDS, MESSAGE_BURST, MESSAGES_PER_SECOND } from "./limits.ts";
import { TokenBucket } from "./TokenBucket.ts";

/** `warn` is for the first message that is refused in a second, and `flood` once that has gone on too long. */
export type Verdict = "accept" | "warn" | "refuse" | "flood";

/** Warnings with less time than this between them are one flood. A throttled socket is read in fits and starts. */
const FORGIVEN_AFTER_MS = 2500;

/** One socket's allowance of messages. Times are as for a `TokenBucket`. */
export class MessageBudget {
  readonly #bucket = new TokenBucket(MESSAGES_PER_SECOND, MESSAGE_BURST);
  #warnedAt = -Infinity;
  #floodBeganAt = 0;

  spend(now: number): Verdict {
    if (this.#bucket.take(now)) return "accept";
    const sinceWarning = now - this.#warnedAt;
    if (sinceWarning < 1000) return "refuse";
    if (sinceWarning >= FORGIVEN_AFTER_MS) this.#floodBeganAt = now;
    this.#warnedAt = now;
    return now - this.#floodBeganAt >= FLOOD_SECONDS * 1000 ? "flood" : "warn";
  }
}
