/** The two messages of one catch were recorded up to 10 ms apart. */
const NAME_WAIT_MS = 100;
/** Longer, since nothing waits for it, and a packet that is sent again can part the two. */
const TWIN_WINDOW_MS = 500;

/**
 * The original page reports a catch twice: `FRUIT_EATEN` names the food, `FRUIT_EATEN_BY_PLAYER` does not.
 * The two in either order, or either alone, are one claim.
 */
export class ClaimPairs {
  #unnamed: NodeJS.Timeout | undefined;
  /** Named claims whose twin has not come, and when the latest came. */
  #unpaired = 0;
  #namedAt = -Infinity;

  constructor(private readonly claimNearest: () => void) {}

  /** The caller makes the named claim itself. */
  named(): void {
    if (this.#unnamed) {
      this.#cancel();
    } else {
      this.#unpaired = this.#hasUnpaired() ? this.#unpaired + 1 : 1;
      this.#namedAt = performance.now();
    }
  }

  unnamed(): void {
    if (this.#hasUnpaired()) {
      this.#unpaired--;
    } else {
      this.settle();
      this.#unnamed = setTimeout(() => this.settle(), NAME_WAIT_MS);
    }
  }

  /** Makes the claim that waits for a name, if one does. */
  settle(): void {
    if (!this.#unnamed) return;
    this.#cancel();
    this.claimNearest();
  }

  #hasUnpaired(): boolean {
    return this.#unpaired > 0 && performance.now() - this.#namedAt < TWIN_WINDOW_MS;
  }

  #cancel(): void {
    clearTimeout(this.#unnamed);
    this.#unnamed = undefined;
  }
}
