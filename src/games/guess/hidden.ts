import { z } from "zod";
import type { HiddenData } from "../../session/Game.ts";

// What no client sees. These are stored formats: a later release may add only fields that have a default.

const activity = z.object({ type: z.string(), label: z.string(), sublabel: z.string(), icon: z.string() });

const inSeat = z.object({
  activities: z.array(activity),
  /** The play times of their latest votes on this card. */
  votedAtMs: z.array(z.number()),
});
export type HiddenInSeat = z.infer<typeof inSeat>;

export const hiddenInSeat: HiddenData<HiddenInSeat> = {
  create: () => ({ activities: [], votedAtMs: [] }),
  saved: inSeat,
};

const deal = z.object({ card: activity, owners: z.array(z.string()), impostor: z.string() });
/** A drawn card and who it is about. In classic mode the impostor is "". */
export type Deal = z.infer<typeof deal>;

const inRound = z.object({
  stageStartMs: z.number(),
  /** The keys of the labels that have been drawn, skipped ones too. */
  drawnLabels: z.array(z.string()),
  /** The player from whom each card was drawn, but for cards that were skipped before their reveal. */
  drawnFrom: z.array(z.string()),
  deal: deal.nullable(),
});
export type HiddenInRound = z.infer<typeof inRound>;

export const hiddenInRound: HiddenData<HiddenInRound> = {
  create: () => ({ stageStartMs: 0, drawnLabels: [], drawnFrom: [], deal: null }),
  saved: inRound,
};
