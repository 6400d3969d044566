import { z } from "zod";
import { MAX_NAME_LENGTH, MIN_FOODS, PACE, ROUND_SECONDS } from "./bounds.ts";
import { normalizeCode } from "./codes.ts";
import { COLORS, EDGES, FOOD_IDS, MODES, ROLES, VERBS } from "./vocabulary.ts";

export const userName = z
  .string()
  .regex(new RegExp(`^.{1,${MAX_NAME_LENGTH}}$`, "su"), `must have 1 to ${MAX_NAME_LENGTH} characters`)
  .refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), "must have no control characters")
  .refine((name) => name.trim() !== "", "must not be blank");

/** Any form will do: a mistyped code names no session, which is no fault of the message. */
export const typedCode = z.string().max(64).transform(normalizeCode);

const role = z.enum(ROLES);
const color = z.enum(COLORS).nullish();
const mode = z.enum(MODES);
export const foodId = z.enum(FOOD_IDS);
export const verb = z.enum(VERBS);
const nothing = z.looseObject({});

/** The options of `create` and `joinById`. */
export const joinOptions = z.object({
  userId: userName,
  role: role.default("pending"),
  color,
  /** A secret that the client makes up. It wins the seat back after any drop or restart. */
  seatToken: z
    .string()
    .regex(/^[\w-]{22,128}$/, "must be 22 to 128 letters, digits, - or _")
    .optional(),
});
export type JoinOptions = z.input<typeof joinOptions>;

/** Every message that a room takes, with its payload. */
export const commandPayloads = {
  PLAYER_JOIN: z.object({ role, color }),
  SELECT_COLOR: z.object({ color }),
  SET_EDGE: z.object({ edge: z.enum(EDGES) }),
  PLAYER_MOVE: z.object({ x: z.number(), y: z.number() }),
  AAC_FOOD_SELECTED: z.object({ food: foodId, effect: verb.nullish() }),
  FRUIT_EATEN: z.object({ instanceId: z.string().max(200) }),
  FRUIT_EATEN_BY_PLAYER: z.object({
    isCorrect: z.boolean().optional(),
    allowPenalty: z.boolean().optional(),
    effect: verb.nullish(),
  }),
  PLAYER_EFFECT_APPLIED: z.object({ targetUserId: userName.optional(), effect: verb.nullish() }),
  START_GAME: z.object({ mode: mode.optional() }),
  START_TIMER: nothing,
  PAUSE_GAME: nothing,
  RESUME_GAME: nothing,
  RESET_GAME: nothing,
  SET_OPTIONS: z.object({
    mode: mode.optional(),
    roundSeconds: z.int().min(ROUND_SECONDS.min).max(ROUND_SECONDS.max).optional(),
    foods: z
      .array(foodId)
      .min(MIN_FOODS)
      .max(FOOD_IDS.length)
      .refine((foods) => new Set(foods).size === foods.length, "must name each food once")
      .optional(),
    pace: z.number().min(PACE.min).max(PACE.max).optional(),
  }),
  ADD_BOT: z.object({ role: role.extract(["Hippo Player", "AAC User"]) }),
  REMOVE_PLAYER: z.object({ targetUserId: userName }),
};

export type CommandType = keyof typeof commandPayloads;
export type ClientMessages = { [Type in CommandType]: z.infer<(typeof commandPayloads)[Type]> };
export type Command<Types extends CommandType = CommandType> = {
  [Type in Types]: { type: Type; payload: ClientMessages[Type] };
}[Types];
