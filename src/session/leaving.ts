import type { ClosingReason } from "../protocol/announcements.ts";
import { awaitedRole, leaveLine } from "./line.ts";
import { endRound } from "./rounds.ts";
import { releaseScore } from "./scores.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

export const SEAT_HOLD_MS = 60_000;
const HOST_GRACE_MS = 10_000;
export const CLASS_WAIT_MS = 15 * 60_000;

/** Someone's connection has broken. Their seat is held if they are needed, or can come back to it. */
export function drop(session: Session, seat: Seat): void {
  const holdMs = holdFor(session, seat);
  if (holdMs === 0) {
    leave(session, seat);
    return;
  }
  if (seat.role === "Presenter") session.hostGraceLeftMs = hostGrace(session);
  seat.player.connected = false;
  seat.holdLeftMs = holdMs;
  session.game.onConnectionChange?.(session);
  session.emit({ type: "drop", seat });
}

/** The presenter is needed, and a player during a round. Their seat is held for any client, and gives way to nobody. */
export function isNeeded(session: Session, seat: Seat): boolean {
  return seat.role === "Presenter" || (seat.plays && session.round !== null);
}

/** A place in line, a pin and the host's decision outlast a sleeping tablet, for as long as the lesson goes on. */
export function isReserved(session: Session, seat: Seat): boolean {
  return (
    !seat.isLegacy && (seat.player.pinned || seat.missedDecision || awaitedRole(session, seat) !== undefined)
  );
}

/** Someone has gone for good. The last person to go takes the session along, unless a class waits for its host. */
export function leave(session: Session, seat: Seat): void {
  unseat(session, seat);
  if (seat.role === "Presenter" && !session.presenter && seat.holdLeftMs === null) {
    session.hostGraceLeftMs ??= hostGrace(session);
  }
  const awaitsHost = session.classKey !== null && session.hostGraceLeftMs !== null;
  if (!seat.isBot && session.people.length === 0 && !awaitsHost) closeSession(session, "empty");
}

export function unseat(session: Session, seat: Seat): void {
  if (seat.plays) session.game.onStand?.(session, seat);
  leaveLine(session, seat);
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

function holdFor(session: Session, seat: Seat): number {
  const reconnects = !seat.isLegacy;
  if (seat.role === "Presenter" && seat.ownsClass) return CLASS_WAIT_MS;
  if (seat.role === "Presenter" && !session.everPlayed)
    return reconnects || session.people.length > 1 ? HOST_GRACE_MS : 0;
  return isNeeded(session, seat) || reconnects ? SEAT_HOLD_MS : 0;
}

/** How long the session waits for a presenter who is gone. After the first round only a class's does. */
function hostGrace({ classKey, everPlayed }: Session): number | null {
  if (classKey !== null) return CLASS_WAIT_MS;
  return everPlayed ? null : HOST_GRACE_MS;
}
