import type { Command } from "../protocol/commands.ts";
import type { VerbSpelling } from "./catalogue.ts";
import type { MemberMessage } from "./clientMessages.ts";

export type CommandMessage = Exclude<MemberMessage, { type: "REQUEST_COLOR_UPDATE" }>;

/** Most payloads are a command's already. The rest may spell a food or a verb as an object. */
export function toCommand(message: CommandMessage): Command {
  switch (message.type) {
    case "AAC_FOOD_SELECTED": {
      const { food, effect } = message.payload;
      return { type: message.type, payload: { food: idOf(food), effect: effect && idOf(effect) } };
    }
    case "FRUIT_EATEN_BY_PLAYER":
    case "PLAYER_EFFECT_APPLIED": {
      const { type, payload } = message;
      return { type, payload: { ...payload, effect: payload.effect && idOf(payload.effect) } };
    }
    default:
      return message;
  }
}

/** The spelling in which to pass this message's verb on. A catch's verb is spelled as its pick was. */
export function spellingOf({ type, payload }: CommandMessage): VerbSpelling | undefined {
  if (type !== "AAC_FOOD_SELECTED" && type !== "PLAYER_EFFECT_APPLIED") return undefined;
  return typeof payload.effect === "string" ? "id" : "object";
}

function idOf<Id extends string>(spelled: Id | { id: Id }): Id {
  return typeof spelled === "string" ? spelled : spelled.id;
}
