import { z } from "zod";
import { CODE_LENGTH } from "../../protocol/bounds.ts";
import { isCode, normalizeCode } from "../../protocol/codes.ts";
import type { GameHistories } from "../../protocol/history.ts";
import { wholeNumber } from "../query.ts";

const MAX_PAGE = 200;
export const pageSize = wholeNumber(1, MAX_PAGE);

export const roundsQuery = {
  sessionId: z
    .string()
    .transform(normalizeCode)
    .refine(isCode, `must be a code of ${CODE_LENGTH} letters and digits`)
    .optional(),
  finished: z
    .enum(["true", "false"], "must be true or false")
    .transform((word) => word === "true")
    .optional(),
  limit: pageSize.default(50),
  offset: wholeNumber(0, 1_000_000_000).default(0),
};

/** A game's name, or nothing for `all`. */
export function gameParameter(games: GameHistories, byDefault: string) {
  const choices = [...Object.keys(games), "all"];
  return z
    .enum(choices, `must be one of ${choices.join(", ")}`)
    .default(byDefault)
    .transform((name) => (name === "all" ? undefined : name));
}
