import { z } from "zod";
import { ERROR_CODES } from "../../../protocol/errors.ts";
import { COLORS, SHARED_ROLES } from "../../../protocol/vocabulary.ts";
import { foodId, verb } from "../messages.ts";
import { MODES, PLAYING_ROLES } from "../vocabulary.ts";

const text = z.string();
const nothing = z.strictObject({});
const user = z.strictObject({
  userId: text,
  role: z.enum<string[]>([...SHARED_ROLES, ...PLAYING_ROLES]),
  color: z.enum(COLORS).nullable(),
});
const media = { name: text, imagePath: text, audioPath: text };
const effect = z.union([verb, z.strictObject({ id: verb, color: text, ...media })]);
const pixels = z.number().describe("Pond pixels, from the top left");
const fraction = z.number().describe("A fraction of the pond's width");
const fractionPerSecond = z.number().describe("Fractions of the pond's width a second");

/** Every message that the bridge sends, with its payload. They give the types, and the published schema. */
export const serverMessages = {
  SESSION_CREATED: z.strictObject({ sessionId: text }),
  SESSION_VALIDATED: z.strictObject({ sessionId: text, gameCode: text, isValid: z.boolean() }),
  PLAYER_JOINED_BROADCAST: user,
  USERS_LIST_UPDATE: z.strictObject({ users: z.array(user) }),
  COLOR_UPDATE: z.strictObject({ takenColors: z.array(z.enum(COLORS)) }),
  START_GAME_BROADCAST: z.strictObject({ sessionId: text, mode: z.enum(MODES) }),
  TIMER_UPDATE: z.strictObject({ secondsLeft: z.int().min(0) }),
  FOOD_STATE_UPDATE: z.strictObject({
    foods: z.array(
      z.strictObject({
        instanceId: text,
        foodId,
        type: foodId,
        x: fraction,
        y: fraction,
        vx: fractionPerSecond,
        vy: fractionPerSecond,
        effect: effect.nullable(),
      }),
    ),
  }),
  PLAYER_MOVE_BROADCAST: z.strictObject({ userId: text, x: pixels, y: pixels }),
  AAC_TARGET_FOOD: z.strictObject({
    targetFoodId: foodId,
    targetFoodData: z.strictObject({ id: foodId, type: foodId, ...media }),
    effect: effect.nullable(),
  }),
  REMOVE_FOOD: z.strictObject({ instanceId: text }),
  SCORE_UPDATE_BROADCAST: z.strictObject({ scores: z.record(text, z.int().min(0)) }),
  PLAYER_EFFECT_BROADCAST: z.strictObject({ targetUserId: text, effect }),
  GAME_OVER: nothing,
  RESET_GAME_BROADCAST: nothing,
  SESSION_CLOSED: nothing,
  ERROR_MESSAGE: z.strictObject({ code: z.enum(ERROR_CODES), message: text, sessionId: text.optional() }),
};

/** The original client reads these payloads' fields from beside the type, so a frame has them in both places. */
export const REPEATED_BESIDE_TYPE: readonly ServerMessageType[] = ["TIMER_UPDATE"];

export type ServerMessageType = keyof typeof serverMessages;
export type Payload<Type extends ServerMessageType> = z.infer<(typeof serverMessages)[Type]>;
