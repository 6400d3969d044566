import { Refusal } from "../../protocol/errors.ts";
import { who } from "../../session/logLines.ts";
import { isHost } from "../../session/permissions.ts";
import type { ClientMessages } from "./messages.ts";
import { MODE_RULES } from "./modes.ts";
import { MAX_FRAME_DELAY_MS, PATCH_DELAY_MS } from "./pond.ts";
import type { HippoSeat, HippoSession, HippoRound } from "./types.ts";
import type { WordId } from "./vocabulary.ts";
import { requireWord } from "./words.ts";

const MAX_QUEUED_PICKS = 10;

/** Outside a round the verb is kept, as the coming round's mode is not yet known. */
export function pickFood(
  session: HippoSession,
  seat: HippoSeat | undefined,
  { food: foodId, effect }: ClientMessages["AAC_FOOD_SELECTED"],
  origin: { repeated?: true } = {},
): void {
  requireWord(session.state, "AAC_FOOD_SELECTED: food", foodId);
  if (seat?.role !== "AAC User" && !isHost(session, seat)) {
    throw new Refusal("FORBIDDEN", "Only the AAC user or the presenter may pick a food");
  }
  const { state, round, hidden } = session;
  const verb = round && !MODE_RULES[state.mode].verbs ? null : (effect ?? null);
  if (round && state.target.effect === "grow") round.hidden.growReplacedAtMs = round.elapsedMs;
  if (round) rememberTarget(session, round);
  state.target.assign({ foodId, effect: verb ?? "" });
  hidden.lastPick = { food: foodId, effect: effect ?? null };
  hidden.targetWasPicked = true;
  hidden.verbSpentBy = [];
  if (!hidden.queue.includes(foodId)) keepLatest(hidden.queue, foodId);
  if (round) {
    state.round.picks++;
  } else {
    const at = session.world.timestamp();
    keepLatest(hidden.earlyPicks, {
      at,
      ...(seat && who(seat)),
      foodId,
      ...(verb && { effect: verb }),
      ...origin,
    });
  }
  session.emit({ type: "pick", seat, foodId, verb, ...origin });
}

/** With `pickerLeads`, nothing happens until somebody has picked. */
export function awaitsFirstPick({ state, hidden }: HippoSession): boolean {
  return state.options.pickerLeads && !hidden.targetWasPicked;
}

function rememberTarget({ state, hidden }: HippoSession, round: HippoRound): void {
  const { foodId, effect } = state.target;
  const {
    elapsedMs: untilMs,
    hidden: { formerTargets },
  } = round;
  // A target that is replaced within its own step was never shown with any food.
  if (foodId === "" || formerTargets.at(-1)?.untilMs === untilMs) return;
  round.hidden.formerTargets = [
    ...formerTargets.filter((former) => untilMs - former.untilMs <= MAX_FRAME_DELAY_MS + PATCH_DELAY_MS),
    { foodId, effect, verbSpentBy: hidden.verbSpentBy, untilMs },
  ];
}

/** The target if it is waiting, else the oldest pick. */
export function takeFromQueue({ hidden: { queue }, state }: HippoSession): WordId | undefined {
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
