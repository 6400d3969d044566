import { z } from "zod";
import { wholeNumber } from "../http/query.ts";
import { appearanceOf, newName } from "../protocol/names.ts";

const MIN_PASSWORD_LENGTH = 6;

/** An id as a URL has it, up to the largest number that its column holds. */
export const accountId = wholeNumber(0, 2 ** 31 - 1);

export const accountName = newName.refine((name) => !/[\s\u2800]/u.test(name), "must have no spaces");

export const newPassword = z
  .string()
  .regex(
    new RegExp(`^.{${MIN_PASSWORD_LENGTH}}`, "su"),
    `must have at least ${MIN_PASSWORD_LENGTH} characters`,
  );

/** Names that look alike, or differ only in letter case, have the same key. It is stored, so it must not change. */
export function nameKeyOf(name: string): string {
  const inCapitals = (text: string) => text.toLowerCase().toUpperCase();
  return inCapitals(appearanceOf(inCapitals(name))).normalize();
}
