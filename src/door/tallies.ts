import { MAX_COUNTED_ADDRESSES } from "./limits.ts";

/** How much each address has going on right now. An address with nothing takes no room. */
export class OpenTally {
  readonly #counts = new Map<string, number>();

  /** Counts one more, unless the address is at the limit. Each success needs one `release`. */
  take(address: string, limit: number): boolean {
    const count = this.#counts.get(address) ?? 0;
    if (count >= limit) return false;
    this.#counts.set(address, count + 1);
    return true;
  }

  release(address: string): void {
    const count = this.#counts.get(address) ?? 0;
    if (count > 1) this.#counts.set(address, count - 1);
    else this.#counts.delete(address);
  }
}

/** What each address has done in its current minute. It has no timers, and forgets the oldest address when full. */
export class MinuteTally {
  /** Oldest minute first. */
  readonly #minutes = new Map<string, { beganAt: number; count: number }>();

  constructor(
    readonly limit: number,
    private readonly now: () => number = () => performance.now(),
  ) {}

  /** Counts one more, and says whether that is within the limit. */
  take(address: string): boolean {
    const now = this.now();
    for (const [oldest, { beganAt }] of this.#minutes) {
      if (now - beganAt < 60_000 && this.#minutes.size <= MAX_COUNTED_ADDRESSES) break;
      this.#minutes.delete(oldest);
    }
    const minute = this.#minutes.get(address) ?? { beganAt: now, count: 0 };
    this.#minutes.set(address, minute);
    return ++minute.count <= this.limit;
  }

  /** Undoes a `take`, for what has turned out not to count. */
  giveBack(address: string): void {
    const minute = this.#minutes.get(address);
    if (minute && minute.count > 0) minute.count--;
  }
}
