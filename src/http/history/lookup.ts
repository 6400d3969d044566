import type { Request } from "express";
import { HttpError } from "../errors.ts";

export function noSuchRound(): HttpError {
  return new HttpError("NOT_FOUND", "There is no such round");
}

/** Text that cannot be a round's id gets its 404 without a query. */
export function roundIdOf({ params: { id } }: Request): string {
  if (typeof id !== "string" || !/^[\w-]{1,64}$/.test(id)) throw noSuchRound();
  return id;
}

export async function fromDatabase<Answer>(query: Promise<Answer>): Promise<Answer> {
  try {
    return await query;
  } catch (cause) {
    const message = "The database does not answer; games go on, and the history will be back with it";
    throw new HttpError("SERVER_UNAVAILABLE", message, { cause, headers: { "Retry-After": "5" } });
  }
}
