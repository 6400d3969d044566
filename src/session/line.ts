import type { Role } from "../protocol/vocabulary.ts";
import { Refusal } from "../protocol/errors.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import { LineEntry } from "./state.ts";

/** Asking again for the same role keeps one's place. Asking for another goes to the end. */
export function joinLine(session: Session, seat: Seat, role: Role): void {
  if (seat.plays) throw new Refusal("FORBIDDEN", "Only somebody without a playing seat can wait in line");
  if (awaitedRole(session, seat) === role) return;
  leaveLine(session, seat);
  session.state.line.push(new LineEntry({ userId: seat.userId, role }));
}

export function leaveLine({ state: { line } }: Session, seat: Seat): void {
  const place = line.findIndex(({ userId }) => userId === seat.userId);
  if (place >= 0) line.splice(place, 1);
}

/** The role for which this person waits in line, if they do. */
export function awaitedRole({ state }: Session, seat: Seat): Role | undefined {
  return state.line.find(({ userId }) => userId === seat.userId)?.role;
}

/** Those who wait, from the front of the line to its end. */
export function seatsInLine(session: Session): Seat[] {
  return [...session.state.line].flatMap(({ userId }) => session.seatNamed(userId) ?? []);
}
