import { MinuteTally, OpenTally } from "../door/tallies.ts";
import { Refusal } from "../protocol/errors.ts";

/** A school has one address, so an address may do what a few classes would. */
export const ATTEMPT_LIMITS = {
  atOnce: 100,
  signUps: 120,
  wrongFromAddress: 100,
  wrongForName: 30,
  wrongForNameFromAddress: 10,
};

/** Limits sign-ups and wrong passwords by the minute, and how many passwords of one address wait to be hashed. */
export class Attempts {
  readonly #running = new OpenTally();
  readonly #signUps = new MinuteTally(ATTEMPT_LIMITS.signUps);
  readonly #fromAddress = new MinuteTally(ATTEMPT_LIMITS.wrongFromAddress);
  readonly #forName = new MinuteTally(ATTEMPT_LIMITS.wrongForName);
  readonly #forNameFromAddress = new MinuteTally(ATTEMPT_LIMITS.wrongForNameFromAddress);
  /** The latest guess at each name that is being tried. */
  readonly #lastGuesses = new Map<string, Promise<unknown>>();

  signUp<Result>(address: string, attempt: () => Promise<Result>): Promise<Result> {
    return this.#countAsRunning(address, () => {
      if (!this.#signUps.take(address))
        throw tooMany(`${this.#signUps.limit} sign-ups a minute from one address`);
      return attempt();
    });
  }

  /**
   * `attempt` gives nothing for a wrong password. Past the limit a right one is refused too, or the refusal would
   * tell a guesser what they want to know. Guesses at one name run one by one: each counts as wrong while it
   * runs, so a class that signs in to one account together would otherwise reach the limit.
   */
  signIn<Result>(address: string, name: string, attempt: () => Promise<Result>): Promise<Result> {
    return this.#countAsRunning(address, async () => {
      const result = Promise.resolve(this.#lastGuesses.get(name)).then(() =>
        this.#guess(address, name, attempt),
      );
      const settled = Promise.allSettled([result]);
      this.#lastGuesses.set(name, settled);
      await settled;
      if (this.#lastGuesses.get(name) === settled) this.#lastGuesses.delete(name);
      return result;
    });
  }

  /** A guess counts as wrong until it is known to be right, so guesses that are sent together gain nothing. */
  async #guess<Result>(address: string, name: string, attempt: () => Promise<Result>): Promise<Result> {
    const counts = [
      [this.#fromAddress, address, "from one address"],
      [this.#forNameFromAddress, `${address} ${name}`, "for one name from one address"],
      [this.#forName, name, "for one name"],
    ] as const;
    const taken: [MinuteTally, string][] = [];
    let isWrong = false;
    try {
      for (const [tally, key, whose] of counts) {
        taken.push([tally, key]);
        if (!tally.take(key)) throw tooMany(`${tally.limit} wrong passwords a minute ${whose}`);
      }
      const result = await attempt();
      isWrong = result === undefined;
      return result;
    } finally {
      if (!isWrong) for (const [tally, key] of taken) tally.giveBack(key);
    }
  }

  async #countAsRunning<Result>(address: string, attempt: () => Promise<Result>): Promise<Result> {
    const { atOnce } = ATTEMPT_LIMITS;
    if (!this.#running.take(address, atOnce)) throw tooMany(`${atOnce} passwords at once from one address`);
    try {
      return await attempt();
    } finally {
      this.#running.release(address);
    }
  }
}

function tooMany(what: string): Refusal {
  return new Refusal("RATE_LIMITED", `At most ${what}; try again in a minute`);
}
