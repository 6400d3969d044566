import { setTimeout as delay } from "node:timers/promises";
import { HttpError } from "../errors.ts";

export const MAX_WAITING = 100;
/** Resting this long for each millisecond of work leaves the games three quarters of the thread. */
const REST_PER_MS = 3;

/** Runs costly jobs one by one with a rest after each, so that many requests at once cannot stall the games. */
export class ThrottledQueue {
  #rested: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  run(job: () => Promise<void>): Promise<void> {
    if (this.#waiting >= MAX_WAITING) {
      const message = `${MAX_WAITING} requests of this kind are already waiting`;
      return Promise.reject(new HttpError("RATE_LIMITED", message, { headers: { "Retry-After": "5" } }));
    }
    this.#waiting++;
    const done = this.#rested.then(async () => {
      this.#waiting--;
      const began = performance.now();
      await job();
      return performance.now() - began;
    });
    // A job that failed has waited for the database, not worked, so no rest is due.
    this.#rested = done.then(
      (ms) => delay(ms * REST_PER_MS, undefined, { ref: false }),
      () => undefined,
    );
    return done.then(() => undefined);
  }
}
