import type { GameEvent } from "../../session/events.ts";
import { who, type LogLine } from "../../session/logLines.ts";
import type { HippoLogEntry } from "./history/log.ts";
import type { Hippo, HippoSession } from "./types.ts";

export function logLinesOf(
  event: GameEvent<Hippo>,
  { hidden }: HippoSession,
): (LogLine & Partial<HippoLogEntry>)[] {
  const { type } = event;
  switch (type) {
    case "start":
      return hidden.earlyPicks.map((pick) => ({ type: "pick", ...pick }));
    case "pick":
      return [
        { type, ...(event.seat && who(event.seat)), foodId: event.foodId, effect: event.verb ?? undefined },
      ];
    case "wave":
      return [{ type, wave: event.wave, foodId: event.foodId, angle: Math.round(event.angle * 10) / 10 }];
    case "catch": {
      const { seat, food, correct, points, score } = event;
      return [{ type, ...who(seat), foodId: food?.foodId, correct, points, score }];
    }
    case "effect":
      return [{ type, ...who(event.seat), effect: event.verb }];
    default:
      return [];
  }
}
