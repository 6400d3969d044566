import type { Request } from "express";
import { secret } from "../../protocol/commands.ts";
import { seatKeyOf } from "../../store/seatKey.ts";
import { bearerOf, missingBearer } from "../signIn/bearer.ts";

/** The hash of the request's class key. There are no accounts, so a key that was never used is an empty class. */
export function classKeyOf(request: Request): string {
  const key = secret.safeParse(bearerOf(request)).data;
  if (key === undefined) throw missingBearer("the class key");
  return seatKeyOf(key);
}
