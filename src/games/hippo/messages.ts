import { z } from "zod";
import type { SessionAnnouncements } from "../../protocol/announcements.ts";
import {
  noPayload,
  pace,
  roundSeconds,
  sessionMessages,
  userName,
  type JoinOptions as AnyJoinOptions,
  type PayloadsOf,
} from "../../protocol/commands.ts";
import {
  EDGES,
  FOOD_IDS,
  MIN_FOODS,
  MODES,
  PLAYING_ROLES,
  VERBS,
  type FoodId,
  type Verb,
} from "./vocabulary.ts";

export const foodId = z.enum(FOOD_IDS);
export const verb = z.enum(VERBS);
export const edge = z.enum(EDGES);
export const mode = z.enum(MODES);

const foods = z
  .array(foodId)
  .min(MIN_FOODS)
  .max(FOOD_IDS.length)
  .refine((ids) => new Set(ids).size === ids.length, "must name each food once");

/** Every message that a `HippoRoom` takes, with its payload. */
export const hippoMessages = {
  ...sessionMessages(PLAYING_ROLES, { mode, roundSeconds, foods, pace }),
  START_GAME: z.object({ mode: mode.optional() }),
  START_TIMER: noPayload,
  AAC_FOOD_SELECTED: z.object({ food: foodId, effect: verb.nullish() }),
  SET_EDGE: z.object({ edge }),
  PLAYER_MOVE: z.object({ x: z.number(), y: z.number() }),
  FRUIT_EATEN: z.object({ instanceId: z.string().max(200) }),
  FRUIT_EATEN_BY_PLAYER: z.object({
    isCorrect: z.boolean().optional(),
    allowPenalty: z.boolean().optional(),
    effect: verb.nullish(),
  }),
  PLAYER_EFFECT_APPLIED: z.object({ targetUserId: userName.optional(), effect: verb.nullish() }),
};

export type ClientMessages = PayloadsOf<typeof hippoMessages>;
export type JoinOptions = AnyJoinOptions & { role?: ClientMessages["PLAYER_JOIN"]["role"] };

export interface ServerMessages extends SessionAnnouncements {
  /** Every pick, also one that leaves the target as it was. */
  FOOD_PICKED: { userId: string; foodId: FoodId; effect: Verb | null };
  FOOD_CAUGHT: { userId: string; instanceId: string; foodId: FoodId; correct: boolean; points: number };
  PLAYER_EFFECT_BROADCAST: { targetUserId: string; effect: Verb };
}
