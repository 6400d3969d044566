import type { RequestHandler } from "express";
import type { History } from "../../store/contract.ts";
import { seatKeyOf } from "../../store/seatKey.ts";
import { HttpError } from "../errors.ts";
import { fromDatabase, roundIdOf } from "../history/lookup.ts";
import { bearerOf, TokenChecks, type AddressOf } from "./bearer.ts";

/** Lets in a host of the round in the path, by their seat token or class key. Without one, `otherwise` decides. */
export function requireHostOr(
  otherwise: RequestHandler,
  history: History,
  addressOf: AddressOf,
): RequestHandler {
  const checks = new TokenChecks(addressOf);

  return async (request, response, next) => {
    const token = bearerOf(request);
    if (token === undefined) {
      await otherwise(request, response, next);
      return;
    }
    const isHost = () => fromDatabase(history.isHostOf(roundIdOf(request), seatKeyOf(token)));
    if (!(await checks.run(request, isHost))) {
      // A 401 would make the browser ask the teacher for the admin's password.
      throw new HttpError(
        "FORBIDDEN",
        "This is neither the seat token of that round's host nor its class key",
      );
    }
    next();
  };
}
