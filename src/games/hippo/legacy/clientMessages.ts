import { z } from "zod";
import { typedCode } from "../../../protocol/commands.ts";
import { userName } from "../../../protocol/names.ts";
import { foodId, foodList, hippoMessages, verb } from "../messages.ts";
import { FOOD_IDS } from "../vocabulary.ts";

const inSession = { sessionId: typedCode };
/** The name is only compared with the sender's own, so any text will do. */
const asUser = { sessionId: typedCode, userId: z.string() };

/** The published API sends an id, and the original client an object that has one. */
function idOrObject<Id extends z.ZodType>(id: Id, what: string) {
  return z.union([id, z.object({ id })], `must be the id of a known ${what}, or an object with such an id`);
}
const food = idOrObject(foodId, "food");
const effect = idOrObject(verb, "verb").nullish();

const room = hippoMessages;

/** Every message that a JSON client may send, with its payload. Unknown fields are ignored. */
export const clientMessages = {
  CREATE_SESSION: z.object({}),
  VALIDATE_SESSION: z
    .object({ sessionId: typedCode.optional(), gameCode: typedCode.optional() })
    .refine(
      ({ sessionId, gameCode }) => (gameCode ?? sessionId) !== undefined,
      "must have a sessionId or a gameCode",
    )
    .meta({ anyOf: [{ required: ["sessionId"] }, { required: ["gameCode"] }] }),
  PLAYER_JOIN: room.PLAYER_JOIN.extend({ ...inSession, userId: userName }),
  SPECTATOR_JOIN: z.object({ ...inSession, userId: userName }),
  REQUEST_COLOR_UPDATE: z.object(inSession),
  SELECT_COLOR: room.SELECT_COLOR.extend(asUser),
  SET_EDGE: room.SET_EDGE.extend(asUser),
  PLAYER_MOVE: room.PLAYER_MOVE.pick({ x: true, y: true }).extend(asUser),
  AAC_FOOD_SELECTED: z.object({ ...inSession, food, effect }),
  FRUIT_EATEN: room.FRUIT_EATEN.extend(inSession),
  FRUIT_EATEN_BY_PLAYER: room.FRUIT_EATEN_BY_PLAYER.extend({ ...asUser, effect }),
  PLAYER_EFFECT_APPLIED: z.object({ ...inSession, targetUserId: userName, effect }),
  START_GAME: room.START_GAME.extend(inSession),
  START_TIMER: z.object(inSession),
  RESET_GAME: z.object(inSession),
  PAUSE_GAME: z.object(inSession),
  RESUME_GAME: z.object(inSession),
  SET_OPTIONS: room.SET_OPTIONS.omit({ coreWords: true }).extend({
    foods: foodList(foodId, FOOD_IDS.length).optional(),
    ...inSession,
  }),
  ADD_BOT: room.ADD_BOT.extend(inSession),
  REMOVE_PLAYER: room.REMOVE_PLAYER.extend(inSession),
};

type MessageType = keyof typeof clientMessages;
export type ClientMessage<Types extends MessageType = MessageType> = {
  [Type in Types]: { type: Type; payload: z.output<(typeof clientMessages)[Type]> };
}[Types];

export type JoinMessage = ClientMessage<"PLAYER_JOIN" | "SPECTATOR_JOIN">;
/** What a member sends to its session. */
export type MemberMessage = Exclude<
  ClientMessage,
  JoinMessage | ClientMessage<"CREATE_SESSION" | "VALIDATE_SESSION">
>;
