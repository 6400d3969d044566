import { Refusal } from "../protocol/errors.ts";
import type { Role } from "../protocol/vocabulary.ts";
import type { GameTypes, Rule } from "./Game.ts";
import type { Actor, Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

type SeatRule<T extends GameTypes, Payload> = (session: Session<T>, seat: Seat<T>, payload: Payload) => void;

/** A session that never had a presenter may be run by any member, and by its creator. */
export function isHost({ state }: Pick<Session, "state">, actor: Pick<Seat, "role"> | undefined): boolean {
  return !state.hosted || actor?.role === "Presenter";
}

export function requireHost(session: Pick<Session, "state">, actor: Pick<Seat, "role"> | undefined): void {
  if (!isHost(session, actor)) throw new Refusal("FORBIDDEN", "Only the presenter may do this");
}

// Each of these says who may send a message, and wraps the rule that the message calls.

export function fromHost<T extends GameTypes, Payload>(
  rule: (session: Session<T>, payload: Payload, host: Actor<T>) => void,
): Rule<T, Payload> {
  return (session, actor, payload) => {
    requireHost(session, actor);
    rule(session, payload, actor);
  };
}

export function fromMember<T extends GameTypes, Payload>(rule: SeatRule<T, Payload>): Rule<T, Payload> {
  return (session, actor, payload) => {
    if (!actor) throw new Refusal("FORBIDDEN", "Join the session first");
    rule(session, actor, payload);
  };
}

export function fromRole<T extends GameTypes, Payload>(
  role: Role,
  rule: SeatRule<T, Payload>,
): Rule<T, Payload> {
  return fromMember((session, seat, payload) => {
    if (seat.role !== role) throw new Refusal("FORBIDDEN", `Only a ${role.toLowerCase()} may do this`);
    rule(session, seat, payload);
  });
}
