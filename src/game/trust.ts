import type { ClientMessages } from "../protocol/commands.ts";
import { scoreCatch } from "./catches.ts";
import { removeFood } from "./foods.ts";
import { MODE_RULES } from "./modes.ts";
import type { Seat } from "./Seat.ts";
import { openScore } from "./scores.ts";
import type { Session } from "./Session.ts";

// A trusted seat keeps no positions, so what it says is done as told, in any phase.

export function scoreAsTold(
  session: Session,
  seat: Seat,
  told: ClientMessages["FRUIT_EATEN_BY_PLAYER"],
): void {
  openScore(session, seat);
  scoreCatch(session, seat, {
    correct: told.isCorrect ?? false,
    verb: told.effect ?? null,
    penalty: told.allowPenalty ?? MODE_RULES[session.state.mode].penalty,
  });
}

export function removeAsTold(session: Session, instanceId: string): void {
  const food = session.state.foods.get(instanceId);
  if (session.round && food) removeFood(session, session.round, instanceId, food, true);
  else session.emit({ type: "eaten", instanceId });
}
