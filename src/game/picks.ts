import type { FoodId, Verb } from "../protocol/vocabulary.ts";
import { MODE_RULES } from "./modes.ts";
import type { Actor } from "./permissions.ts";
import type { Session } from "./Session.ts";

export const MAX_QUEUED_PICKS = 10;

/** Outside a round the verb is kept, as the coming round's mode is not yet known. */
export function pick(session: Session, seat: Actor, foodId: FoodId, wishedVerb: Verb | null): void {
  const { state, round, queue } = session;
  const verb = round && !MODE_RULES[state.mode].verbs ? null : wishedVerb;
  if (round && state.target.effect === "grow") round.growReplacedAtMs = round.elapsedMs;
  state.target.assign({ foodId, effect: verb ?? "" });
  session.targetWasPicked = true;
  session.verbSpentBy.clear();
  if (!queue.includes(foodId) && queue.push(foodId) > MAX_QUEUED_PICKS) queue.shift();
  if (round) state.round.picks++;
  session.emit({ type: "pick", seat, foodId, verb });
}

/** The target if it is waiting, else the oldest pick. */
export function takeFromQueue({ queue, state }: Session): FoodId | undefined {
  const targetAt = queue.findIndex((foodId) => foodId === state.target.foodId);
  return queue.splice(Math.max(targetAt, 0), 1)[0];
}

export function forgetPicks(session: Session): void {
  session.state.target.assign({ foodId: "", effect: "" });
  session.targetWasPicked = false;
  session.verbSpentBy.clear();
  session.queue = [];
}
