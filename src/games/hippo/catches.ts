import { addPoints } from "../../session/scores.ts";
import { removeFood } from "./foods.ts";
import { MODE_RULES } from "./modes.ts";
import { foodPosition, squareDistance, touchingDistance } from "./pond.ts";
import type { Food } from "./state.ts";
import type { CaughtFood, RunningRound, HippoSeat, HippoSession } from "./types.ts";
import { applyVerb, VERB_RULES, verbFor } from "./verbs.ts";
import type { Verb } from "./vocabulary.ts";

/** Each food goes to the nearest hippo that touches it. One whose player has dropped catches nothing. */
export function detectCatches(session: HippoSession, round: RunningRound): void {
  const hippos = session.seats.filter(isWatched).map((seat) => {
    const { x, y, effect } = seat.player;
    return { seat, x, y, reach: touchingDistance(effect) };
  });
  if (hippos.length === 0) return;
  session.state.foods.forEach((food, instanceId) => {
    const at = foodPosition(food, round.elapsedMs);
    let nearest: HippoSeat | undefined;
    let nearestDistance = Infinity;
    for (const hippo of hippos) {
      if (squareDistance(hippo, at) >= hippo.reach) continue;
      const distance = Math.hypot(hippo.x - at.x, hippo.y - at.y);
      if (distance < nearestDistance) [nearest, nearestDistance] = [hippo.seat, distance];
    }
    if (nearest) catchFood(session, round, nearest, instanceId, food);
  });
}

function isWatched(seat: HippoSeat): boolean {
  return !seat.isLegacy && seat.role === "Hippo Player" && seat.player.connected;
}

export function catchFood(
  session: HippoSession,
  round: RunningRound,
  seat: HippoSeat,
  instanceId: string,
  food: Food,
): void {
  const { foodId } = food;
  const correct = foodId === session.state.target.foodId;
  const verb = verbFor(session, seat, foodId);
  removeFood(session, round, instanceId, food, true);
  const penalty = MODE_RULES[session.state.mode].penalty;
  scoreCatch(session, seat, { food: { instanceId, foodId }, correct, verb, penalty });
  if (verb) applyVerb(session, seat, verb);
}

interface Verdict {
  food?: CaughtFood;
  correct: boolean;
  verb: Verb | null;
  penalty: boolean;
}

export function scoreCatch(
  session: HippoSession,
  seat: HippoSeat,
  { food, correct, verb, penalty }: Verdict,
): void {
  const { hidden, state } = session;
  const worth = correct ? (verb ? VERB_RULES[verb].points : 1) : penalty ? -1 : 0;
  const scored = addPoints(session, seat.userId, worth);
  if (correct && verb && !hidden.verbSpentBy.includes(seat.userId)) hidden.verbSpentBy.push(seat.userId);
  if (correct && session.round && hidden.targetWasPicked) state.round.picksCaught++;
  session.emit({ type: "catch", seat, food, correct, ...scored });
}
