import { Refusal } from "../../protocol/errors.ts";
import { openScore } from "../../session/scores.ts";
import { scoreCatch } from "./catches.ts";
import { claimCatch, noteOwnEffect } from "./claims.ts";
import { removeFood } from "./foods.ts";
import type { ClientMessages } from "./messages.ts";
import { MODE_RULES } from "./modes.ts";
import type { HippoSeat, HippoSession } from "./types.ts";
import { applyVerb } from "./verbs.ts";

// The three messages in which an old page tells of a catch. From a `reported` hippo they are claims, which are
// checked. From a `trusted` one they are done as told, in any phase. From a `steered` one they do nothing.

export function reportEatenFood(
  session: HippoSession,
  seat: HippoSeat,
  { instanceId }: ClientMessages["FRUIT_EATEN"],
): void {
  if (seat.control === "reported") claimCatch(session, seat, instanceId);
  if (seat.control !== "trusted") return;
  const food = session.state.foods.get(instanceId);
  if (session.round && food) removeFood(session, session.round, instanceId, food, true);
  else session.emit({ type: "eaten", instanceId });
}

export function reportCatch(
  session: HippoSession,
  seat: HippoSeat,
  told: ClientMessages["FRUIT_EATEN_BY_PLAYER"],
): void {
  if (seat.control === "reported") claimCatch(session, seat);
  if (seat.control !== "trusted") return;
  openScore(session, seat);
  scoreCatch(session, seat, {
    correct: told.isCorrect ?? false,
    verb: told.effect ?? null,
    penalty: told.allowPenalty ?? MODE_RULES[session.state.mode].penalty,
  });
}

export function reportEffect(
  session: HippoSession,
  seat: HippoSeat,
  { targetUserId = seat.userId, effect }: ClientMessages["PLAYER_EFFECT_APPLIED"],
): void {
  if (targetUserId !== seat.userId)
    throw new Refusal("FORBIDDEN", "targetUserId: a hippo reports only its own effects");
  if (seat.control === "reported") noteOwnEffect(session, seat, effect ?? null);
  if (seat.control === "trusted" && effect) applyVerb(session, seat, effect);
}
