import type { Verb } from "../protocol/vocabulary.ts";
import type { CaughtFood } from "./events.ts";
import { removeFood } from "./foods.ts";
import { MODE_RULES } from "./modes.ts";
import { foodPosition, squareDistance, touchingDistance } from "./pond.ts";
import type { Round } from "./Round.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import type { Food } from "./state.ts";
import { applyVerb, VERB_RULES, verbFor } from "./verbs.ts";

/** Each food goes to the nearest hippo that touches it. One whose player has dropped catches nothing. */
export function detectCatches(session: Session, round: Round): void {
  const hippos = session.seats.filter(isWatched).map((seat) => {
    const { x, y, effect } = seat.player;
    return { seat, x, y, reach: touchingDistance(effect) };
  });
  if (hippos.length === 0) return;
  session.state.foods.forEach((food, instanceId) => {
    const at = foodPosition(food, round.elapsedMs);
    let nearest: Seat | undefined;
    let nearestDistance = Infinity;
    for (const hippo of hippos) {
      if (squareDistance(hippo, at) >= hippo.reach) continue;
      const distance = Math.hypot(hippo.x - at.x, hippo.y - at.y);
      if (distance < nearestDistance) [nearest, nearestDistance] = [hippo.seat, distance];
    }
    if (nearest) catchFood(session, round, nearest, instanceId, food);
  });
}

function isWatched(seat: Seat): boolean {
  return !seat.movesItself && seat.role === "Hippo Player" && seat.player.connected;
}

export function catchFood(session: Session, round: Round, seat: Seat, instanceId: string, food: Food): void {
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

/** A score never goes below 0. */
export function scoreCatch(session: Session, seat: Seat, { food, correct, verb, penalty }: Verdict): void {
  const { scores, round } = session.state;
  const worth = correct ? (verb ? VERB_RULES[verb].points : 1) : penalty ? -1 : 0;
  const before = scores.get(seat.userId) ?? 0;
  const score = Math.max(0, before + worth);
  scores.set(seat.userId, score);
  if (correct && verb) session.verbSpentBy.add(seat.userId);
  if (correct && session.round && session.targetWasPicked) round.picksCaught++;
  session.emit({ type: "catch", seat, food, correct, points: score - before, score });
}
