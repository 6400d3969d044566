import { z } from "zod";
import type { SessionAnnouncements } from "../../protocol/announcements.ts";
import {
  countdown,
  noPayload,
  pace,
  roundSeconds,
  sessionMessages,
  type JoinOptions as AnyJoinOptions,
  type PayloadsOf,
} from "../../protocol/commands.ts";
import { userName } from "../../protocol/names.ts";
import { wordId, WORDS_IN_SET } from "../../protocol/words.ts";
import {
  CORE_WORDS,
  EDGES,
  FOOD_IDS,
  MIN_FOODS,
  MODES,
  PLAYING_ROLES,
  VERBS,
  type Verb,
  type WordId,
} from "./vocabulary.ts";

export const foodId = z.enum(FOOD_IDS);
export const verb = z.enum(VERBS);
export const edge = z.enum(EDGES);
const mode = z.enum(MODES);

export function foodList<Id extends z.ZodType>(id: Id, most: number) {
  return z
    .array(id)
    .min(MIN_FOODS)
    .max(most)
    .refine((ids) => new Set(ids).size === ids.length, "must name each food once");
}

const instanceId = z.string().max(200);

/** What our page drew: the round's time, its hippo's place along the edge, and the foods that it came to touch. */
export const frame = z.tuple([z.int().min(0), z.number(), z.array(instanceId).max(12).optional()]);
export type Frame = z.infer<typeof frame>;

const options = {
  mode,
  roundSeconds,
  foods: foodList(wordId, WORDS_IN_SET.max),
  pace,
  countdown,
  lastingTarget: z.boolean(),
  pickerLeads: z.boolean(),
  coreWords: z.boolean(),
};

/** Every message that a `HippoRoom` takes, with its payload. */
export const hippoMessages = {
  ...sessionMessages(PLAYING_ROLES, options),
  START_GAME: z.object({ mode: mode.optional() }),
  START_TIMER: noPayload,
  AAC_FOOD_SELECTED: z.object({ food: wordId, effect: verb.nullish() }),
  CORE_WORD: z.object({ word: z.enum(CORE_WORDS) }),
  SET_EDGE: z.object({ edge }),
  PLAYER_MOVE: z.object({
    x: z.number(),
    y: z.number(),
    /** These two are our page's own. `byHand` says whether a person has steered since its last message. */
    frames: z.array(frame).max(32).optional(),
    byHand: z.boolean().optional(),
  }),
  FRUIT_EATEN: z.object({ instanceId }),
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
  FOOD_PICKED: { userId: string; foodId: WordId; effect: Verb | null };
  FOOD_CAUGHT: { userId: string; instanceId: string; foodId: WordId; correct: boolean; points: number };
  PLAYER_EFFECT_BROADCAST: { targetUserId: string; effect: Verb };
}
