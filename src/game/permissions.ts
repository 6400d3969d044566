import { Refusal } from "../protocol/errors.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

/** Who sends a command: a seat or, without one, the session's creator. */
export type Actor = Seat | undefined;

/** A session that never had a presenter may be run by any member, and by its creator. */
function isHost(session: Session, actor: Actor): boolean {
  return !session.state.hosted || actor?.role === "Presenter";
}

export function requireHost(session: Session, actor: Actor): void {
  if (!isHost(session, actor)) throw new Refusal("FORBIDDEN", "Only the presenter may do this");
}

export function requirePicker(session: Session, actor: Actor): void {
  if (actor?.role === "AAC User" || isHost(session, actor)) return;
  throw new Refusal("FORBIDDEN", "Only the AAC user or the presenter may pick a food");
}

export function requireSeat(actor: Actor): Seat {
  if (!actor) throw new Refusal("FORBIDDEN", "Join the session first");
  return actor;
}

export function requireHippo(actor: Actor): Seat {
  const seat = requireSeat(actor);
  if (seat.role !== "Hippo Player") throw new Refusal("FORBIDDEN", "Only a hippo player may do this");
  return seat;
}
