import { isUtf8 } from "node:buffer";
import { hash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { RequestHandler } from "express";
import type { Logger } from "pino";
import { HttpError, rateLimited } from "../errors.ts";
import type { AddressOf } from "./bearer.ts";
import { KnownBrowsers } from "./KnownBrowsers.ts";
import { MAX_WRONG_PASSWORDS, WrongGuesses } from "./WrongGuesses.ts";

/** HTTP Basic for the user `admin`, with a limit on wrong passwords. */
export function requireAdmin(password: string, addressOf: AddressOf, log: Logger): RequestHandler {
  const expected = digest(`admin:${password}`);
  const browsers = new KnownBrowsers(password);
  const guessesByAddress = new WrongGuesses();
  const guessesByBrowser = new WrongGuesses();

  return async (request, response, next) => {
    const credentials = basicCredentials(request);
    if (credentials === undefined) throw challenge('Sign in as "admin"');
    const address = addressOf(request);
    const browser = await browsers.identify(request);
    const [guesses, guesser] = browser ? [guessesByBrowser, browser] : [guessesByAddress, address];

    // Nothing is awaited from the check to the count, so guesses sent together gain nothing.
    // The right password must wait too, or the refusal would tell a guesser what they want to know.
    const now = performance.now();
    const wait = guesses.secondsToWait(guesser, now);
    if (wait > 0) {
      throw rateLimited(`${MAX_WRONG_PASSWORDS} wrong passwords in a minute: try again in ${wait} s`, wait);
    }
    if (!timingSafeEqual(digest(credentials), expected)) {
      guesses.add(guesser, now);
      if (guesses.secondsToWait(guesser, now) > 0) log.warn({ address }, "Too many wrong admin passwords");
      throw challenge("The user name or the password is wrong");
    }

    if (!browser) await browsers.mark(request, response);
    next();
  };
}

/** `user:password`. Browsers send UTF-8; some HTTP libraries still send Latin-1. */
function basicCredentials(request: IncomingMessage): string | undefined {
  const encoded = /^Basic +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
  if (encoded === undefined) return undefined;
  const bytes = Buffer.from(encoded, "base64");
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

/** Keyboards differ in whether "é" is one code point or two. */
function digest(credentials: string): Buffer {
  return hash("sha256", credentials.normalize(), "buffer");
}

function challenge(message: string): HttpError {
  const headers = { "WWW-Authenticate": 'Basic realm="hippo-server", charset="UTF-8"' };
  return new HttpError("UNAUTHORIZED", message, { headers });
}
