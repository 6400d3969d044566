import { z } from "zod";
import type { HiddenData } from "../../session/Game.ts";
import { DIRECTIONS, HELPS } from "./vocabulary.ts";

const inSession = z.object({
  /**
   * A dialect turns this on, for one or two players under the `crash` ending. The snakes start one cell long in
   * opposite corners, whoever drops is out, and each move is an event.
   */
  duel: z.boolean().default(false),
});

const inSeat = z.object({
  /** The turns that wait, one for each move. */
  turns: z.array(z.enum(DIRECTIONS)).default(() => []),
  /** The play time from which a snake that is off the board comes back. */
  returnsAtMs: z.number().nullable().default(null),
  /** The play time since which a snake with help has had no way out. */
  trappedAtMs: z.number().nullable().default(null),
  /** The help that this person last had, for when they play again. */
  formerHelp: z.enum(HELPS).default("none"),
});

const inRound = z.object({
  sinceMoveMs: z.number().default(0),
  /** How often the round has drawn lots. It numbers the occasions for `seededRandom`. */
  draws: z.number().default(0),
});

export type HiddenInSession = z.output<typeof inSession>;
export type HiddenInSeat = z.output<typeof inSeat>;
export type HiddenInRound = z.output<typeof inRound>;

function allSaved<Data>(saved: z.ZodObject & z.ZodType<Data>): HiddenData<Data> {
  return { create: () => saved.parse({}), saved };
}

export const hiddenInSession = allSaved(inSession);
export const hiddenInSeat = allSaved(inSeat);
export const hiddenInRound = allSaved(inRound);
