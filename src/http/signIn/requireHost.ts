import type { IncomingMessage } from "node:http";
import type { RequestHandler } from "express";
import { OpenTally } from "../../door/tallies.ts";
import type { History } from "../../store/contract.ts";
import { seatKeyOf } from "../../store/seatKey.ts";
import { HttpError } from "../errors.ts";
import { fromDatabase, roundIdOf } from "../history/lookup.ts";

/** Anyone can make up a token, so the database gets only so many at once from one address. */
export const MAX_CHECKS_AT_ONCE = 50;

/** Lets in a host of the round in the path, by their seat token. Without a token, `otherwise` decides. */
export function requireHostOr(
  otherwise: RequestHandler,
  history: History,
  addressOf: (request: IncomingMessage) => string,
): RequestHandler {
  const checks = new OpenTally();

  async function isHost(address: string, roundId: string, token: string): Promise<boolean> {
    if (!checks.take(address, MAX_CHECKS_AT_ONCE)) {
      const message = `One address may ask for ${MAX_CHECKS_AT_ONCE} reports at once`;
      throw new HttpError("RATE_LIMITED", message, { headers: { "Retry-After": "1" } });
    }
    try {
      return await fromDatabase(history.isHostOf(roundId, seatKeyOf(token)));
    } finally {
      checks.release(address);
    }
  }

  return async (request, response, next) => {
    const bearer = /^Bearer\b *(.*)$/i.exec(request.headers.authorization ?? "");
    if (!bearer) {
      await otherwise(request, response, next);
    } else if (await isHost(addressOf(request), roundIdOf(request), bearer[1] ?? "")) {
      next();
    } else {
      // A 401 would make the browser ask the teacher for the admin's password.
      throw new HttpError("FORBIDDEN", "This is not the seat token of that round's host");
    }
  };
}
