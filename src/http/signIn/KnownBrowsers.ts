import { createHmac, randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { promisify } from "node:util";
import type { Request, Response } from "express";
import { cameOverHttps } from "../securityHeaders.ts";

const COOKIE = "hippo-known-browser";
const COOKIE_VALUE = new RegExp(`(?:^|; *)${COOKIE}=([0-9a-f]{32})\\.([0-9a-f]{64})(?:;|$)`);
const COOKIE_LIFE_MS = 90 * 24 * 3600 * 1000;

/**
 * Marks a browser that has given the right password, so that a guesser at the same school address cannot
 * lock it out. The cookie signs nobody in: it only has its own count of wrong guesses.
 */
export class KnownBrowsers {
  readonly #password: string;
  #key?: Promise<Buffer>;

  constructor(password: string) {
    this.#password = password;
  }

  async identify(request: Request): Promise<string | undefined> {
    const [, id, signature] = COOKIE_VALUE.exec(request.headers.cookie ?? "") ?? [];
    if (!id || !signature) return undefined;
    return timingSafeEqual(await this.#sign(id), Buffer.from(signature, "hex")) ? id : undefined;
  }

  async mark(request: Request, response: Response): Promise<void> {
    const id = randomBytes(16).toString("hex");
    response.cookie(COOKIE, `${id}.${(await this.#sign(id)).toString("hex")}`, {
      httpOnly: true,
      sameSite: "strict",
      secure: cameOverHttps(request),
      maxAge: COOKIE_LIFE_MS,
    });
  }

  /**
   * The key comes from the password, so it is the same on every process and after a restart.
   * With scrypt, a cookie is of little use for guessing the password.
   */
  async #sign(id: string): Promise<Buffer> {
    this.#key ??= promisify<string, string, number, Buffer>(scrypt)(this.#password, COOKIE, 32);
    return createHmac("sha256", await this.#key)
      .update(id)
      .digest();
  }
}
