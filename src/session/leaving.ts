import type { ClosingReason } from "../protocol/announcements.ts";
import { Refusal } from "../protocol/errors.ts";
import { endRound } from "./rounds.ts";
import { releaseScore } from "./scores.ts";
import type { Actor, Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

const SEAT_HOLD_MS = 60_000;
const HOST_GRACE_MS = 10_000;

/** Someone's connection has broken. Their seat is held if they are needed, or can come back to it. */
export function drop(session: Session, seat: Seat): void {
  const holdMs = holdFor(session, seat);
  if (holdMs === 0) {
    leave(session, seat);
    return;
  }
  if (isFirstHost(session, seat)) session.hostGraceLeftMs = HOST_GRACE_MS;
  seat.player.connected = false;
  seat.holdLeftMs = holdMs;
  session.emit({ type: "drop", seat });
}

function holdFor(session: Session, seat: Seat): number {
  const reconnects = !seat.isLegacy;
  if (isFirstHost(session, seat)) return reconnects || session.people.length > 1 ? HOST_GRACE_MS : 0;
  return isNeeded(session, seat) || reconnects ? SEAT_HOLD_MS : 0;
}

/** Such a seat is held for any kind of client, and gives way to nobody. */
export function isNeeded(session: Session, seat: Seat): boolean {
  return seat.role === "Presenter" || (seat.plays && session.round !== null);
}

/** Someone has gone for good. The last person to go takes the session along. */
export function leave(session: Session, seat: Seat): void {
  unseat(session, seat);
  if (isFirstHost(session, seat) && !session.presenter) session.hostGraceLeftMs ??= HOST_GRACE_MS;
  if (!seat.isBot && session.people.length === 0) closeSession(session, "empty");
}

export function removePlayer(session: Session, host: Actor, userId: string): void {
  const seat = session.seatNamed(userId);
  if (!seat) throw new Refusal("INVALID_MESSAGE", "targetUserId: nobody in the session has this name");
  if (seat === host) throw new Refusal("FORBIDDEN", "The host cannot remove themself");
  leave(session, seat);
}

export function unseat(session: Session, seat: Seat): void {
  if (seat.plays) session.game.onStand?.(session, seat);
  session.seats.splice(session.seats.indexOf(seat), 1);
  session.state.players.delete(seat.userId);
  releaseScore(session, seat.userId);
  session.emit({ type: "leave", seat });
}

export function closeSession(session: Session, reason: ClosingReason): void {
  if (session.closed) return;
  session.closed = true;
  endRound(session, false);
  session.emit({ type: "close", reason });
}

/** The presenter of a session that has not played yet. */
function isFirstHost(session: Session, seat: Seat): boolean {
  return seat.role === "Presenter" && !session.everPlayed;
}
