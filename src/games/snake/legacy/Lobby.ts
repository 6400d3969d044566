import type { LiveSession } from "../../../room/LiveSession.ts";
import type { Contestant } from "./Contestant.ts";
import { Match } from "./Match.ts";

/** Pairs those who wait for a second player: first come, first served, and nobody with their own account. */
export class Lobby {
  readonly #waiting = new Set<Contestant>();
  #lastPairing: Promise<unknown> = Promise.resolve();

  constructor(private readonly openSession: () => Promise<LiveSession>) {}

  /** Starts a game if there is a pair. One who enters again keeps their turn. */
  enter(contestant: Contestant): Promise<void> {
    this.#waiting.add(contestant);
    const pairing = this.#lastPairing.then(() => this.#startPair());
    this.#lastPairing = pairing.catch(() => undefined);
    return pairing;
  }

  withdraw(contestant: Contestant): void {
    this.#waiting.delete(contestant);
  }

  async #startPair(): Promise<void> {
    if (!this.#firstPair()) return;
    const live = await this.openSession();
    // Somebody may have left while the session opened.
    const pair = this.#firstPair();
    if (pair) await new Match(live, pair).start();
    else live.close("empty");
  }

  #firstPair(): Contestant[] | undefined {
    for (const contestant of this.#waiting) if (!contestant.needsPlace) this.withdraw(contestant);
    const [first, ...others] = this.#waiting;
    const second = others.find(({ userID }) => userID !== first?.userID);
    return first && second && [first, second];
  }
}
