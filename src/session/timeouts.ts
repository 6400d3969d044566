import { closeSession, leave } from "./leaving.ts";
import { countDownRecovery } from "./recovery.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

const UNUSED_MS = 5 * 60_000;
export const IDLE_MS = 2 * 60 * 60_000;

/** Lets real time pass, which goes on between rounds and in a pause too. */
export function passTime(session: Session, ms: number): void {
  if (session.closed) return;
  if (session.recovery) {
    countDownRecovery(session, session.recovery, ms);
    return;
  }
  session.quietMs += ms;
  if (session.hostGraceLeftMs !== null && (session.hostGraceLeftMs -= ms) <= 0) {
    closeSession(session, "host-left");
  } else if (session.quietMs >= IDLE_MS) {
    closeSession(session, "idle");
  } else if (session.quietMs >= UNUSED_MS && !session.everJoined && !session.round) {
    closeSession(session, "unused");
  } else if (session.seats.some(isHeld)) {
    countDownHolds(session, ms);
  }
}

/** Whether a time-out of a minute or less is running, so that time must pass in fine steps. */
export function hasShortTimeout(session: Session): boolean {
  if (session.recovery) return session.recovery.anyoneBack;
  return session.hostGraceLeftMs !== null || session.seats.some((seat) => isHoldRunning(session, seat));
}

function countDownHolds(session: Session, ms: number): void {
  for (const seat of session.seats.filter((candidate) => isHoldRunning(session, candidate))) {
    if (seat.holdLeftMs !== null && (seat.holdLeftMs -= ms) <= 0) leave(session, seat);
  }
}

function isHeld(seat: Seat): boolean {
  return seat.holdLeftMs !== null;
}

/** A playing seat is held for so much play: a pause does not count. */
function isHoldRunning(session: Session, seat: Seat): boolean {
  return isHeld(seat) && !(seat.plays && session.state.phase === "paused");
}
