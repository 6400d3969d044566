import type { Command } from "../../../protocol/commands.ts";
import type { JoinRequest } from "../../../room/SeatLinks.ts";
import type { HippoGame } from "../types.ts";
import type { JoinMessage, MemberMessage } from "./clientMessages.ts";

type CommandMessage = Exclude<MemberMessage, { type: "REQUEST_COLOR_UPDATE" }>;

/** Most payloads are a command's already. The rest may spell a food or a verb as an object. */
export function toCommand(message: CommandMessage): Command<HippoGame["messages"]> {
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

export function toJoinRequest({ type, payload }: JoinMessage): JoinRequest {
  const { userId } = payload;
  return type === "SPECTATOR_JOIN"
    ? { userId, role: "Spectator" }
    : { userId, role: payload.role, color: payload.color };
}

function idOf<Id extends string>(spelled: Id | { id: Id }): Id {
  return typeof spelled === "string" ? spelled : spelled.id;
}
