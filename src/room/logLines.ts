import type { GameEvent } from "../game/events.ts";
import type { Seat } from "../game/Seat.ts";
import type { HippoLogEntry as LogEntry } from "../games/hippo/history/log.ts";

export type LogLine = Omit<LogEntry, "seq" | "at" | "roundMs">;

/** What the round's log keeps of an event. Spectators and those who have not chosen a role are left out. */
export function logLineOf(event: GameEvent): LogLine | undefined {
  const { type } = event;
  switch (type) {
    case "start":
    case "pause":
    case "resume":
    case "restore":
    case "end":
      return { type };
    case "join":
    case "leave":
    case "drop":
    case "return":
      return event.seat.plays || event.seat.role === "Presenter" ? { type, ...who(event.seat) } : undefined;
    case "pick":
      return {
        type,
        ...(event.seat && who(event.seat)),
        foodId: event.foodId,
        effect: event.verb ?? undefined,
      };
    case "wave":
      return { type, wave: event.wave, foodId: event.foodId, angle: Math.round(event.angle * 10) / 10 };
    case "catch": {
      const { seat, food, correct, points, score } = event;
      return { type, ...who(seat), foodId: food?.foodId, correct, points, score };
    }
    case "effect":
      return { type, ...who(event.seat), effect: event.verb };
    default:
      return undefined;
  }
}

function who({ userId, role, isBot }: Seat): Pick<LogEntry, "userId" | "role" | "bot"> {
  return { userId, role, bot: isBot };
}
