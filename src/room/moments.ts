import type { GameEvent } from "../game/events.ts";
import type { Session } from "../game/Session.ts";
import type { ServerMessages } from "../protocol/moments.ts";

export type Moment = { [Type in keyof ServerMessages]: [Type, ServerMessages[Type]] }[keyof ServerMessages];

/** The message for Colyseus clients about an event that their state does not show. */
export function momentOf(event: GameEvent, { state }: Session): Moment | undefined {
  switch (event.type) {
    case "pick":
      return ["FOOD_PICKED", { userId: event.seat?.userId ?? "", foodId: event.foodId, effect: event.verb }];
    case "catch": {
      const { seat, food, correct, points } = event;
      return food && ["FOOD_CAUGHT", { userId: seat.userId, ...food, correct, points }];
    }
    case "effect":
      return ["PLAYER_EFFECT_BROADCAST", { targetUserId: event.seat.userId, effect: event.verb }];
    case "end":
      return event.finished ? ["GAME_OVER", { roundId: state.round.id }] : undefined;
    default:
      return undefined;
  }
}
