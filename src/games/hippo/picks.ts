import { Refusal } from "../../protocol/errors.ts";
import { who } from "../../session/logLines.ts";
import { isHost } from "../../session/permissions.ts";
import type { ClientMessages } from "./messages.ts";
import { MODE_RULES } from "./modes.ts";
import type { HippoSeat, HippoSession } from "./types.ts";
import type { FoodId } from "./vocabulary.ts";

const MAX_QUEUED_PICKS = 10;

/** Outside a round the verb is kept, as the coming round's mode is not yet known. */
export function pickFood(
  session: HippoSession,
  seat: HippoSeat | undefined,
  { food: foodId, effect }: ClientMessages["AAC_FOOD_SELECTED"],
): void {
  if (seat?.role !== "AAC User" && !isHost(session, seat)) {
    throw new Refusal("FORBIDDEN", "Only the AAC user or the presenter may pick a food");
  }
  const { state, round, hidden } = session;
  const verb = round && !MODE_RULES[state.mode].verbs ? null : (effect ?? null);
  if (round && state.target.effect === "grow") round.hidden.growReplacedAtMs = round.elapsedMs;
  state.target.assign({ foodId, effect: verb ?? "" });
  hidden.targetWasPicked = true;
  hidden.verbSpentBy = [];
  if (!hidden.queue.includes(foodId)) keepLatest(hidden.queue, foodId);
  if (round) {
    state.round.picks++;
  } else {
    const at = session.world.timestamp();
    keepLatest(hidden.earlyPicks, { at, ...(seat && who(seat)), foodId, ...(verb && { effect: verb }) });
  }
  session.emit({ type: "pick", seat, foodId, verb });
}

/** The target if it is waiting, else the oldest pick. */
export function takeFromQueue({ hidden: { queue }, state }: HippoSession): FoodId | undefined {
  const targetAt = queue.findIndex((foodId) => foodId === state.target.foodId);
  return queue.splice(Math.max(targetAt, 0), 1)[0];
}

export function carryPicksIntoRound({ state, hidden }: HippoSession): void {
  state.round.assign({ picks: hidden.earlyPicks.length, picksCaught: 0 });
  if (!MODE_RULES[state.mode].verbs) state.target.effect = "";
  hidden.verbSpentBy = [];
}

export function forgetPicks({ state, hidden }: HippoSession): void {
  state.target.assign({ foodId: "", effect: "" });
  Object.assign(hidden, { queue: [], targetWasPicked: false, verbSpentBy: [], earlyPicks: [] });
}

function keepLatest<Pick>(picks: Pick[], pick: Pick): void {
  if (picks.push(pick) > MAX_QUEUED_PICKS) picks.shift();
}
