import type { GameEvent } from "../../session/events.ts";
import { who, type LogLine } from "../../session/logLines.ts";
import type { SnakeLogEntry } from "./history.ts";
import type { SnakeGame } from "./types.ts";

export function logLinesOf(event: GameEvent<SnakeGame>): (LogLine & Partial<SnakeLogEntry>)[] {
  const { type } = event;
  switch (type) {
    case "eat":
      return [{ type, ...who(event.seat), length: event.length, points: 1, score: event.score }];
    case "crash":
      return [{ type, ...who(event.seat), length: event.body.length, cause: event.cause }];
    case "trapped":
      return [{ type, ...who(event.seat), length: event.body.length }];
    default:
      return [];
  }
}
