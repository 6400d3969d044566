import { foodPosition, hasLeftPond, PATCH_DELAY_MS } from "./pond.ts";
import type { Food } from "./state.ts";
import type { HippoRound, HippoSession } from "./types.ts";

/** Eight full waves: far more than any lag. */
const REMEMBERED_FOODS = 32;

export function removeFood(
  session: HippoSession,
  round: HippoRound,
  instanceId: string,
  food: Food,
  eaten: boolean,
): void {
  const { goneFoods } = round.hidden;
  session.state.foods.delete(instanceId);
  goneFoods.set(instanceId, { food, goneAtMs: round.elapsedMs, eaten, eaters: new WeakSet() });
  for (const oldest of goneFoods.keys()) {
    if (goneFoods.size <= REMEMBERED_FOODS) break;
    goneFoods.delete(oldest);
  }
  if (eaten) session.emit({ type: "eaten", instanceId });
}

/** Foods leave the pond in the order of their launch: no wave is fast enough to overtake the one before. */
export function removeLostFoods(session: HippoSession, round: HippoRound): void {
  // A page whose clock is behind must not see a food vanish that its hippo could still reach.
  const graceMs = session.seats.some(({ hidden }) => hidden.sendsFrames) ? PATCH_DELAY_MS : 0;
  for (const [instanceId, food] of session.state.foods) {
    if (!hasLeftPond(foodPosition(food, round.elapsedMs - graceMs))) return;
    removeFood(session, round, instanceId, food, false);
  }
}
