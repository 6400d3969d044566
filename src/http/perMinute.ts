import type { RequestHandler } from "express";
import { MinuteTally } from "../door/tallies.ts";
import { HttpError } from "./errors.ts";
import type { AddressOf } from "./signIn/bearer.ts";

/** Lets each address make so many requests in a minute. `what` ends the refusal's sentence. */
export function perMinute(limit: number, what: string, addressOf: AddressOf): RequestHandler {
  const tally = new MinuteTally(limit);
  return (request, _response, next) => {
    if (tally.take(addressOf(request))) next();
    else
      throw new HttpError("RATE_LIMITED", `One address may make ${limit} ${what} in a minute`, {
        headers: { "Retry-After": "60" },
      });
  };
}
