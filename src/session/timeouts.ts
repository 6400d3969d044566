import { closeSession, isReserved, leave, SEAT_HOLD_MS } from "./leaving.ts";
import { countDownRecovery } from "./recovery.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

const UNUSED_MS = 5 * 60_000;
export const IDLE_MS = 2 * 60 * 60_000;

/** Lets real time pass, which goes on between rounds and in a pause too. */
export function passTime(session: Session, ms: number): void {
  if (session.closed) return;
  session.uptimeMs += ms;
  if (session.recovery) {
    countDownRecovery(session, session.recovery, ms);
    return;
  }
  session.quietMs += ms;
  if (isHostGraceOver(session, ms)) {
    closeSession(session, "host-left");
  } else if (session.quietMs >= IDLE_MS) {
    closeSession(session, "idle");
  } else if (session.quietMs >= UNUSED_MS && !session.everJoined && !session.round) {
    closeSession(session, "unused");
  } else {
    for (const seat of runningHolds(session)) {
      if (seat.holdLeftMs !== null && (seat.holdLeftMs -= ms) <= 0) leave(session, seat);
    }
  }
}

/** Whether a time-out of a minute or less is running, so that time must pass in fine steps. */
export function hasShortTimeout(session: Session): boolean {
  if (session.recovery) return session.recovery.anyoneBack;
  const isShort = (ms: number | null) => ms !== null && ms <= SEAT_HOLD_MS;
  return (
    isShort(session.hostGraceLeftMs) || runningHolds(session).some(({ holdLeftMs }) => isShort(holdLeftMs))
  );
}

/** A session that has played goes on without its host, as long as anyone is in it. */
function isHostGraceOver(session: Session, ms: number): boolean {
  if (session.hostGraceLeftMs === null || (session.hostGraceLeftMs -= ms) > 0) return false;
  session.hostGraceLeftMs = null;
  return !session.everPlayed || session.people.length === 0;
}

function runningHolds(session: Session): Seat[] {
  return session.seats.filter((seat) => seat.holdLeftMs !== null && !isHoldStopped(session, seat));
}

/** The hold on a playing seat counts only play time. That on a reserved seat stands still while the lesson goes on. */
function isHoldStopped(session: Session, seat: Seat): boolean {
  if (seat.plays && session.state.phase === "paused") return true;
  if (seat.role === "Presenter" || !isReserved(session, seat)) return false;
  return session.hostGraceLeftMs !== null || session.people.some(({ player }) => player.connected);
}
