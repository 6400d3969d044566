/** Fills at a steady rate up to its size. Times are whole milliseconds on a steady clock that starts at 0 or later. */
export class TokenBucket {
  /** Small whole numbers stand in the object itself, while each fraction would be an object of its own. */
  #thousandths = 0;
  #filledAt = 0;

  constructor(
    private readonly perSecond: number,
    private readonly size: number,
  ) {
    this.#thousandths = size * 1000;
  }

  /** Takes one token, if there is one. */
  take(now: number): boolean {
    this.#fill(now);
    if (this.#thousandths < 1000) return false;
    this.#thousandths -= 1000;
    return true;
  }

  /** Takes tokens even if they are not there, and says for how many milliseconds it is then in debt. */
  borrow(count: number, now: number): number {
    this.#fill(now);
    this.#thousandths -= count * 1000;
    return this.#thousandths < 0 ? -this.#thousandths / this.perSecond : 0;
  }

  #fill(now: number): void {
    const gained = (now - this.#filledAt) * this.perSecond;
    const full = this.size * 1000;
    // Compared first, since what a long silence gains is no small number.
    this.#thousandths = gained < full - this.#thousandths ? this.#thousandths + gained : full;
    this.#filledAt = now;
  }
}
