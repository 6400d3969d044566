import type { LogEntry } from "../protocol/history.ts";
import type { SessionEvent } from "./events.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

/** The recorder adds the line's number and its times. `at` is given only for what happened earlier. */
export type LogLine = Pick<LogEntry, "type"> & Partial<Omit<LogEntry, "seq" | "roundMs">>;

/** What the round's log keeps of an event. */
export function logLinesOf(event: SessionEvent, session: Session): LogLine[] {
  return [...sharedLines(event), ...(session.game.logLinesOf?.(event, session) ?? [])];
}

/** The fields of a log line that say who it is about. */
export function who({ userId, role, isBot }: Pick<Seat, "userId" | "role" | "isBot">) {
  return { userId, role, bot: isBot };
}

/** Spectators and those who have not chosen a role are left out. */
function sharedLines(event: SessionEvent): LogLine[] {
  const { type } = event;
  switch (type) {
    case "start":
    case "pause":
    case "resume":
    case "restore":
    case "end":
      return [{ type }];
    case "join":
    case "leave":
    case "drop":
    case "return":
      return event.seat.plays || event.seat.role === "Presenter" ? [{ type, ...who(event.seat) }] : [];
    default:
      return [];
  }
}
