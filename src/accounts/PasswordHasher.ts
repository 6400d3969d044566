import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { Refusal } from "../protocol/errors.ts";

/** One hash takes 32 MB. A stored hash names its own cost, so this may rise. */
const COST = { N: 2 ** 15, r: 8, p: 1 };
const MAX_MEMORY_BYTES = 256 * 1024 * 1024;
const KEY_BYTES = 32;
export const MAX_WAITING_HASHES = 300;

/**
 * Hashes passwords with scrypt on a thread of Node's pool. It takes one at a time, which leaves the games
 * their core, and the pool's other threads to files and name look-ups.
 */
export class PasswordHasher {
  #last: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  async hash(password: string): Promise<string> {
    const salt = randomBytes(16).toString("base64url");
    const key = await this.#derive(password, salt, COST);
    return ["scrypt", COST.N, COST.r, COST.p, salt, key.toString("base64url")].join("$");
  }

  /** Without a stored hash it takes just as long to say no. */
  async matches(password: string, stored: string | undefined): Promise<boolean> {
    if (stored === undefined) return this.hash(password).then(() => false);
    const [, N, r, p, salt = "", key = ""] = stored.split("$");
    const derived = await this.#derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
    return timingSafeEqual(derived, Buffer.from(key, "base64url"));
  }

  async #derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
    if (this.#waiting >= MAX_WAITING_HASHES) {
      throw new Refusal("SERVER_UNAVAILABLE", "Too many people are signing in at once; try again");
    }
    this.#waiting++;
    const key = this.#last.then(() => deriveKey(password, salt, cost));
    this.#last = Promise.allSettled([key]).then(() => this.#waiting--);
    return key;
  }
}

/** Keyboards differ in whether "é" is one code point or two, so the password is normalized. */
function deriveKey(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: MAX_MEMORY_BYTES };
    scrypt(password.normalize(), salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
