export const MAX_WRONG_PASSWORDS = 10;
export const MAX_GUESSERS = 1000;
const WINDOW_MS = 60_000;

/** Counts wrong passwords by guesser, for a minute at a time. Past `MAX_GUESSERS`, newcomers share one count. */
export class WrongGuesses {
  readonly #counts = new Map<string, number>();
  #windowEndsMs = 0;

  /** 0 if this guesser may try now. */
  secondsToWait(guesser: string, nowMs: number): number {
    const count = this.#counts.get(this.#keyOf(guesser)) ?? 0;
    return count < MAX_WRONG_PASSWORDS ? 0 : Math.max(0, Math.ceil((this.#windowEndsMs - nowMs) / 1000));
  }

  add(guesser: string, nowMs: number): void {
    if (nowMs >= this.#windowEndsMs) {
      this.#counts.clear();
      this.#windowEndsMs = nowMs + WINDOW_MS;
    }
    const key = this.#keyOf(guesser);
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }

  #keyOf(guesser: string): string {
    return this.#counts.has(guesser) || this.#counts.size < MAX_GUESSERS ? guesser : "everyone else";
  }
}
