import { z } from "zod";
import { wordId } from "../../protocol/words.ts";
import type { HiddenData } from "../../session/Game.ts";
import { edge, frame, verb } from "./messages.ts";
import { POND_CENTRE } from "./pond.ts";
import type { Food } from "./state.ts";

// What the pond keeps beside its state. Places are along a hippo's edge, and times are on the round's clock.

const savedInSession = z.object({
  /** Picked foods that wait for a wave, oldest first. */
  queue: z.array(wordId),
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
        foodId: wordId,
        effect: verb,
        repeated: z.boolean(),
      })
      .partial(),
  ),
  /** What "more" picks again. */
  lastPick: z.object({ food: wordId, effect: verb.nullable() }).nullable().default(null),
});
export type HiddenInSession = z.infer<typeof savedInSession>;

export const hiddenInSession: HiddenData<HiddenInSession> = {
  saved: savedInSession,
  create: () => ({ queue: [], targetWasPicked: false, verbSpentBy: [], earlyPicks: [], lastPick: null }),
};

const never = () => ({ fromMs: -1000, untilMs: -1000 });
const span = z.object({ fromMs: z.number(), untilMs: z.number() }).default(never);

const savedInSeat = z.object({
  /** The edge that this person asked for. It comes back to them in later rounds. */
  chosenEdge: edge.nullable(),
  /** Where the hippo wants to be or, if it moves itself, where it last said it was. */
  goal: z.number(),
  effectEndsAtMs: z.number(),
  maybeGrownUntilMs: z.number(),
  /** Until when its last move counts as steering, and whether the log has been told that nobody steers. */
  steeredUntilMs: z.number().default(0),
  idle: z.boolean().default(false),

  // The rest is for a hippo whose page sends its frames: see frames.ts.
  sendsFrames: z.boolean().default(false),
  frames: z.array(frame).default([]),
  /** The time up to which its way is settled, and its exact place then. */
  walkedUntilMs: z.number().default(0),
  along: z.number().default(POND_CENTRE),
  /** When it was last frozen, and last grown. */
  frozen: span,
  grown: span,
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
    steeredUntilMs: 0,
    idle: false,
    sendsFrames: false,
    frames: [],
    walkedUntilMs: 0,
    along: POND_CENTRE,
    frozen: never(),
    grown: never(),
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
  /** The latest targets to be replaced, oldest first, since a frame arrives late. */
  formerTargets: z
    .array(
      z.object({
        foodId: wordId,
        effect: verb.or(z.literal("")),
        verbSpentBy: z.array(z.string()),
        untilMs: z.number(),
      }),
    )
    .default([]),
});

export interface HiddenInRound extends z.infer<typeof savedInRound> {
  /** The latest foods to go, by instance id, since a claim arrives late. */
  goneFoods: Map<string, { food: Food; goneAtMs: number; eaten: boolean; eaters: WeakSet<object> }>;
  /** When a pick last took an armed `grow` away. */
  growReplacedAtMs: number;
}

export const hiddenInRound: HiddenData<HiddenInRound> = {
  saved: savedInRound,
  create: () => ({
    wavesLaunched: 0,
    pausedClaims: [],
    absentHippos: [],
    formerTargets: [],
    goneFoods: new Map(),
    growReplacedAtMs: -Infinity,
  }),
};
