import { z } from "zod";
import type { HiddenData } from "../../session/Game.ts";
import { edge, foodId, verb } from "./messages.ts";
import { POND_CENTRE } from "./pond.ts";
import type { Food } from "./state.ts";

// What the pond keeps beside its state. Places are along a hippo's edge, and times are on the round's clock.

const savedInSession = z.object({
  /** Picked foods that wait for a wave, oldest first. */
  queue: z.array(foodId),
  /** False while the target is only the first wave's food. */
  targetWasPicked: z.boolean(),
  /** The names of the hippos that have used the armed verb. */
  verbSpentBy: z.array(z.string()),
  /** Picks made between rounds, as the lines that will open the next round's log. */
  earlyPicks: z.array(
    z
      .object({
        at: z.string(),
        userId: z.string(),
        role: z.string(),
        bot: z.boolean(),
        foodId,
        effect: verb,
      })
      .partial(),
  ),
});
export type HiddenInSession = z.infer<typeof savedInSession>;

export const hiddenInSession: HiddenData<HiddenInSession> = {
  saved: savedInSession,
  create: () => ({ queue: [], targetWasPicked: false, verbSpentBy: [], earlyPicks: [] }),
};

const savedInSeat = z.object({
  /** The edge that this person asked for. It comes back to them in later rounds. */
  chosenEdge: edge.nullable(),
  /** Where the hippo wants to be or, if it moves itself, where it last said it was. */
  goal: z.number(),
  effectEndsAtMs: z.number(),
  maybeGrownUntilMs: z.number(),
});

/** These fields and `maybeGrownUntilMs` are what a hippo that moves itself may have done without saying so. */
export interface HiddenInSeat extends z.infer<typeof savedInSeat> {
  recentPlaces: number[];
  movedAtMs: number;
  /** It has jumped to mid-edge and reported no move since. */
  snapped: boolean;
  maybeMidEdgeUntilMs: number;
}

export const hiddenInSeat: HiddenData<HiddenInSeat> = {
  saved: savedInSeat,
  create: () => ({
    chosenEdge: null,
    goal: POND_CENTRE,
    effectEndsAtMs: 0,
    maybeGrownUntilMs: 0,
    recentPlaces: [],
    movedAtMs: 0,
    snapped: false,
    maybeMidEdgeUntilMs: 0,
  }),
};

const savedInRound = z.object({
  wavesLaunched: z.number(),
  /** Verified claims that wait for the end of a pause. */
  pausedClaims: z.array(z.object({ instanceId: z.string(), userId: z.string() })),
  /** Hippos that have left the pond in this round, as they were then. */
  absentHippos: z.array(
    z.object({
      userId: z.string(),
      edge,
      along: z.number(),
      effect: verb.or(z.literal("")),
      effectEndsAtMs: z.number(),
    }),
  ),
});

export interface HiddenInRound extends z.infer<typeof savedInRound> {
  /** The latest foods to go, by instance id, since a claim arrives late. */
  goneFoods: Map<string, { food: Food; goneAtMs: number; eaten: boolean }>;
  /** When a pick last took an armed `grow` away. */
  growReplacedAtMs: number;
}

export const hiddenInRound: HiddenData<HiddenInRound> = {
  saved: savedInRound,
  create: () => ({
    wavesLaunched: 0,
    pausedClaims: [],
    absentHippos: [],
    goneFoods: new Map(),
    growReplacedAtMs: -Infinity,
  }),
};
