import { MAX_CLAIM_LAG_MS, placeHippo, snapToMidEdge } from "./hippos.ts";
import type { HippoRound, HippoSeat, HippoSession } from "./types.ts";
import type { Verb, WordId } from "./vocabulary.ts";

/** `points` replace the one point of a correct catch. */
export const VERB_RULES: Record<Verb, { points: number; lastsMs: number }> = {
  freeze: { points: 1, lastsMs: 2000 },
  grow: { points: 2, lastsMs: 5000 },
  burn: { points: -2, lastsMs: 1000 },
};

/** The verb that this hippo's next correct catch would earn. */
export function armedVerb(session: HippoSession, seat: HippoSeat): Verb | null {
  const { effect } = session.state.target;
  return effect === "" || session.hidden.verbSpentBy.includes(seat.userId) ? null : effect;
}

/** The verb that this hippo would earn by catching this food now. */
export function verbFor(session: HippoSession, seat: HippoSeat, foodId: WordId): Verb | null {
  return foodId === session.state.target.foodId ? armedVerb(session, seat) : null;
}

/** A new effect replaces the one that the hippo has. */
export function applyVerb(session: HippoSession, seat: HippoSeat, verb: Verb): void {
  if (session.round) {
    seat.hidden.effectEndsAtMs = session.round.elapsedMs + VERB_RULES[verb].lastsMs;
    noteSpan(session.round, seat, verb);
    if (verb === "grow") allowForGrowth(session.round, seat);
    setEffect(session, seat, verb);
  }
  session.emit({ type: "effect", seat, verb });
}

export function wearOffEffect(session: HippoSession, round: HippoRound, seat: HippoSeat): void {
  if (seat.player.effect !== "" && round.elapsedMs >= seat.hidden.effectEndsAtMs)
    setEffect(session, seat, "");
}

/** A hippo that moves itself times its own growth, so its claims get the benefit of the doubt. */
export function allowForGrowth(round: HippoRound, { hidden }: HippoSeat): void {
  hidden.maybeGrownUntilMs = round.elapsedMs + VERB_RULES.grow.lastsMs + MAX_CLAIM_LAG_MS;
}

/** Frames arrive late, and are held against the effect of their own time. */
function noteSpan({ elapsedMs }: HippoRound, { hidden, player }: HippoSeat, verb: Verb): void {
  for (const span of [hidden.frozen, hidden.grown]) span.untilMs = Math.min(span.untilMs, elapsedMs);
  if (verb === "burn") return;
  const span = verb === "freeze" ? hidden.frozen : hidden.grown;
  if (player.effect !== verb) span.fromMs = elapsedMs;
  span.untilMs = hidden.effectEndsAtMs;
}

function setEffect(session: HippoSession, seat: HippoSeat, effect: Verb | ""): void {
  const resized = effect === "grow" || (effect === "" && seat.player.effect === "grow");
  seat.player.effect = effect;
  placeHippo(seat);
  if (resized && seat.isLegacy) snapToMidEdge(session, seat);
}
