import type { Role } from "../protocol/vocabulary.ts";
import { join, type Arrival } from "./joining.ts";
import { forgetName } from "./scores.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

// A role or a name that somebody is given, and has not asked for. It holds when they come back with their old one.

const REMEMBERED_NAMES = 4;

/** The host moves somebody, who may be offline. It is refused if the role is full. */
export function assignRole(session: Session, seat: Seat, role: Role): void {
  join(session, { userId: seat.userId, control: seat.control, role }, { own: seat, byHost: true });
  seat.hasAssignedRole = true;
  seat.missedDecision = !seat.player.connected;
}

/** The name must be free. Between rounds a final score goes along, since the end screen shows it. */
export function renameByHost(session: Session, seat: Seat, userId: string): void {
  const { scores } = session.state;
  const formerName = seat.userId;
  const score = session.round ? undefined : scores.get(formerName);
  if (score !== undefined) forgetName(session, formerName);
  join(session, { userId, control: seat.control, role: seat.role }, { own: seat, byHost: true });
  if (score !== undefined) scores.set(userId, score);
  seat.formerNames = [...seat.formerNames, formerName].slice(-REMEMBERED_NAMES);
  seat.missedDecision = !seat.player.connected;
  session.emit({ type: "renamed", seat });
}

/** Somebody who comes back may ask for the name and role that they had before the host changed them. */
export function asTheHostDecided<Wish extends Pick<Arrival, "userId" | "role" | "key">>(
  session: Session,
  wish: Wish,
): Wish {
  const renamed = session.seats.find(
    ({ key, formerNames }) => key && key === wish.key && formerNames.includes(wish.userId),
  );
  const seat = renamed ?? session.seatNamed(wish.userId);
  return seat ? { ...wish, userId: seat.userId, role: seat.hasAssignedRole ? seat.role : wish.role } : wish;
}
