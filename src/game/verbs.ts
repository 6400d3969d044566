import type { FoodId, Verb } from "../protocol/vocabulary.ts";
import { MAX_LAG_MS, placeHippo, snapToMidEdge } from "./hippos.ts";
import type { Round } from "./Round.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

/** `points` replace the one point of a correct catch. */
export const VERB_RULES: Record<Verb, { points: number; lastsMs: number }> = {
  freeze: { points: 1, lastsMs: 2000 },
  grow: { points: 2, lastsMs: 5000 },
  burn: { points: -2, lastsMs: 1000 },
};

/** The verb that this hippo's next correct catch would earn. */
export function armedVerb(session: Session, seat: Seat): Verb | null {
  const { effect } = session.state.target;
  return effect === "" || session.verbSpentBy.has(seat.userId) ? null : effect;
}

/** The verb that this hippo would earn by catching this food now. */
export function verbFor(session: Session, seat: Seat, foodId: FoodId): Verb | null {
  return foodId === session.state.target.foodId ? armedVerb(session, seat) : null;
}

/** A new effect replaces the one that the hippo has. */
export function applyVerb(session: Session, seat: Seat, verb: Verb): void {
  if (session.round) {
    seat.hippo.effectEndsAtMs = session.round.elapsedMs + VERB_RULES[verb].lastsMs;
    if (verb === "grow") allowForGrowth(session.round, seat);
    setEffect(session, seat, verb);
  }
  session.emit({ type: "effect", seat, verb });
}

export function wearOffEffect(session: Session, round: Round, seat: Seat): void {
  if (seat.player.effect !== "" && round.elapsedMs >= seat.hippo.effectEndsAtMs) setEffect(session, seat, "");
}

/** A hippo that moves itself times its own growth, so its claims get the benefit of the doubt. */
export function allowForGrowth(round: Round, { hippo }: Seat): void {
  hippo.maybeGrownUntilMs = round.elapsedMs + VERB_RULES.grow.lastsMs + MAX_LAG_MS;
}

function setEffect(session: Session, seat: Seat, effect: Verb | ""): void {
  const resized = effect === "grow" || (effect === "" && seat.player.effect === "grow");
  seat.player.effect = effect;
  placeHippo(seat);
  if (resized && seat.movesItself) snapToMidEdge(session, seat);
}
