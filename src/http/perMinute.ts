import type { RequestHandler } from "express";
import { MinuteTally } from "../door/tallies.ts";
import { rateLimited } from "./errors.ts";
import type { AddressOf } from "./signIn/bearer.ts";

/** Lets each address make `limit` requests in a minute. `what` names them in the refusal, such as "uploads". */
export function perMinute(limit: number, what: string, addressOf: AddressOf): RequestHandler {
  const tally = new MinuteTally(limit);
  return (request, _response, next) => {
    if (!tally.take(addressOf(request))) {
      throw rateLimited(`One address may make ${limit} ${what} in a minute`, 60);
    }
    next();
  };
}
