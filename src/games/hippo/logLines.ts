import type { GameEvent } from "../../session/events.ts";
import { who, type LogLine } from "../../session/logLines.ts";
import type { HippoLogEntry } from "./history/log.ts";
import type { HippoState } from "./state.ts";
import type { HippoGame, HippoSession } from "./types.ts";

type HippoLogLine = LogLine & Partial<HippoLogEntry>;

export function logLinesOf(event: GameEvent<HippoGame>, session: HippoSession): HippoLogLine[] {
  return linesOf(event, session).map((line) => withLabels(line, session.state));
}

/** The log outlives the set, so each line has the labels of its own words. */
function withLabels(line: HippoLogLine, { words, verbs }: HippoState): HippoLogLine {
  const label = line.foodId && words.get(line.foodId)?.label;
  const effectLabel = line.effect && verbs.get(line.effect);
  return { ...line, ...(label && { label }), ...(effectLabel && { effectLabel }) };
}

function linesOf(event: GameEvent<HippoGame>, { hidden }: HippoSession): HippoLogLine[] {
  const { type } = event;
  switch (type) {
    case "start":
      return hidden.earlyPicks.map((pick) => ({ type: "pick", ...pick }));
    case "pick": {
      const { seat, foodId, verb, repeated } = event;
      return [
        { type, ...(seat && who(seat)), foodId, effect: verb ?? undefined, ...(repeated && { repeated }) },
      ];
    }
    case "word":
      return [{ type, ...who(event.seat), word: event.word }];
    case "wave":
      return [{ type, wave: event.wave, foodId: event.foodId, angle: Math.round(event.angle * 10) / 10 }];
    case "catch": {
      const { seat, food, correct, points, score } = event;
      return [{ type, ...who(seat), foodId: food?.foodId, correct, points, score }];
    }
    case "effect":
      return [{ type, ...who(event.seat), effect: event.verb }];
    case "idle":
      return [{ type, ...who(event.seat), sinceMs: event.sinceMs }];
    case "active":
      return [{ type, ...who(event.seat) }];
    default:
      return [];
  }
}
