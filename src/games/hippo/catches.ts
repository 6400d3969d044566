import { STEP_MS } from "../../protocol/bounds.ts";
import { addPoints } from "../../session/scores.ts";
import { removeFood } from "./foods.ts";
import { MODE_RULES } from "./modes.ts";
import { foodPosition, PATCH_DELAY_MS, squareDistance, touchingDistance } from "./pond.ts";
import type { Food } from "./state.ts";
import type { CaughtFood, HippoRound, HippoSeat, HippoSession } from "./types.ts";
import { applyVerb, VERB_RULES } from "./verbs.ts";
import type { Verb } from "./vocabulary.ts";

/** Each food goes to the nearest hippo that touches it. One whose player has dropped catches nothing. */
export function detectCatches(session: HippoSession, round: HippoRound): void {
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

/** Whether the step finds this hippo's catches. Those of the others are found in claims.ts and frames.ts. */
function isWatched({ isLegacy, hidden, role, player }: HippoSeat): boolean {
  return !isLegacy && !hidden.sendsFrames && role === "Hippo Player" && player.connected;
}

/** `shownAtMs` is the time of the frame that showed the catch, for a hippo whose page sends its frames. */
export function catchFood(
  session: HippoSession,
  round: HippoRound,
  seat: HippoSeat,
  instanceId: string,
  food: Food,
  shownAtMs?: number,
): void {
  const { foodId } = food;
  const target = targetsShown(session, round, shownAtMs).find((shown) => shown.foodId === foodId);
  const correct = target !== undefined || (food.lasting && !seat.isLegacy);
  const verb = target?.effect && !target.verbSpentBy.includes(seat.userId) ? target.effect : null;
  if (!round.hidden.goneFoods.get(instanceId)?.eaten) removeFood(session, round, instanceId, food, true);
  round.hidden.goneFoods.get(instanceId)?.eaters.add(seat);
  const penalty = MODE_RULES[session.state.mode].penalty;
  scoreCatch(session, seat, { food: { instanceId, foodId }, correct, verb, penalty }, target?.verbSpentBy);
  if (verb) applyVerb(session, seat, verb);
}

/** The target of that time first, then the later ones, then those of whose end the page may not yet have heard. */
function targetsShown({ state, hidden }: HippoSession, round: HippoRound, atMs: number | undefined) {
  const present = {
    foodId: state.target.foodId,
    effect: state.target.effect,
    verbSpentBy: hidden.verbSpentBy,
  };
  if (atMs === undefined) return [present];
  const recent = round.hidden.formerTargets.filter(({ untilMs }) => atMs <= untilMs + PATCH_DELAY_MS);
  const standing = recent.filter(({ untilMs }) => atMs <= untilMs + STEP_MS);
  return [...standing, present, ...recent];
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
  verbSpentBy = session.hidden.verbSpentBy,
): void {
  const { hidden, state } = session;
  const worth = correct ? (verb ? VERB_RULES[verb].points : 1) : penalty ? -1 : 0;
  const scored = addPoints(session, seat.userId, worth);
  if (correct && verb && !verbSpentBy.includes(seat.userId)) verbSpentBy.push(seat.userId);
  if (correct && session.round && hidden.targetWasPicked) state.round.picksCaught++;
  session.emit({ type: "catch", seat, food, correct, ...scored });
}
