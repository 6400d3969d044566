import type { Announcement } from "../../protocol/announcements.ts";
import type { GameEvent } from "../../session/events.ts";
import type { ServerMessages } from "./messages.ts";
import type { HippoGame } from "./types.ts";

export function announcementOf(event: GameEvent<HippoGame>): Announcement<ServerMessages> | undefined {
  switch (event.type) {
    case "pick": {
      const { seat, foodId, verb } = event;
      return { type: "FOOD_PICKED", payload: { userId: seat?.userId ?? "", foodId, effect: verb } };
    }
    case "catch": {
      const { seat, food, correct, points } = event;
      return food && { type: "FOOD_CAUGHT", payload: { userId: seat.userId, ...food, correct, points } };
    }
    case "effect":
      return {
        type: "PLAYER_EFFECT_BROADCAST",
        payload: { targetUserId: event.seat.userId, effect: event.verb },
      };
    default:
      return undefined;
  }
}
