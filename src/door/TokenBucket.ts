/** Fills at a steady rate up to its size. Times are milliseconds on any steady clock. */
export class TokenBucket {
  #tokens: number;
  #filledAt = -Infinity;

  constructor(
    private readonly perSecond: number,
    private readonly size: number,
  ) {
    this.#tokens = size;
  }

  /** Takes one token, if there is one. */
  take(now: number): boolean {
    this.#fill(now);
    if (this.#tokens < 1) return false;
    this.#tokens--;
    return true;
  }

  /** Takes tokens even if they are not there, and says for how many milliseconds it is then in debt. */
  borrow(count: number, now: number): number {
    this.#fill(now);
    this.#tokens -= count;
    return Math.max(0, (-this.#tokens / this.perSecond) * 1000);
  }

  #fill(now: number): void {
    this.#tokens = Math.min(this.size, this.#tokens + ((now - this.#filledAt) * this.perSecond) / 1000);
    this.#filledAt = now;
  }
}
