import { setTimeout as delay } from "node:timers/promises";
import { TokenBucket } from "../../door/TokenBucket.ts";
import { rateLimited } from "../errors.ts";

export const MAX_WAITING = 100;
/** Jobs get a quarter of the time. A teacher's few requests fit in one burst, and wait for no rest. */
const WORK_MS = { perSecond: 250, burst: 500 };

/** Runs costly jobs one by one, and rests between them when they keep coming, so that the games keep their time. */
export class ThrottledQueue {
  readonly #allowance = new TokenBucket(WORK_MS.perSecond, WORK_MS.burst);
  #rested: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  run(job: () => Promise<void>): Promise<void> {
    if (this.#waiting >= MAX_WAITING)
      return Promise.reject(rateLimited(`${MAX_WAITING} requests of this kind are already waiting`, 5));
    this.#waiting++;
    const done = this.#rested.then(async () => {
      this.#waiting--;
      const began = performance.now();
      await job();
      return performance.now() - began;
    });
    // A job that failed has waited for the database, not worked, so no rest is due.
    this.#rested = done.then(
      (ms) => delay(this.#restAfter(ms), undefined, { ref: false }),
      () => undefined,
    );
    return done.then(() => undefined);
  }

  /** A job that outlasts a burst, such as an erasure, has mostly waited for the database. */
  #restAfter(ms: number): number {
    return this.#allowance.borrow(Math.min(Math.ceil(ms), WORK_MS.burst), Math.floor(performance.now()));
  }
}
