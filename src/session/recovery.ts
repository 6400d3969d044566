import { CLASS_WAIT_MS, closeSession, drop } from "./leaving.ts";
import { resumeRound } from "./rounds.ts";
import type { Recovery, Session } from "./Session.ts";

const FIRST_RETURN_MS = 5 * 60_000;
const LATER_RETURNS_MS = 10_000;

/** A restored session waits for those who were connected, with its round and its drop timers stopped. */
export function awaitReturns(session: Session, resume: boolean): void {
  const { state, round } = session;
  if (!session.everJoined) return;
  for (const seat of session.people) {
    seat.awaited ||= seat.player.connected;
    seat.player.connected = false;
  }
  session.recovery = {
    resume,
    anyoneBack: false,
    leftMs: session.classKey ? CLASS_WAIT_MS : FIRST_RETURN_MS,
  };
  state.waiting = true;
  if (round) state.phase = "paused";
  session.emit({ type: "restore" });
}

export function noteReturn(session: Session): void {
  const { recovery } = session;
  if (!recovery) return;
  if (!recovery.anyoneBack) recovery.leftMs = LATER_RETURNS_MS;
  recovery.anyoneBack = true;
  if (!session.seats.some((seat) => seat.awaited)) stopWaiting(session);
}

export function countDownRecovery(session: Session, recovery: Recovery, ms: number): void {
  if ((recovery.leftMs -= ms) > 0) return;
  if (recovery.anyoneBack) stopWaiting(session);
  else closeSession(session, "empty");
}

/** Whoever is still missing has dropped, as of now. */
export function stopWaiting(session: Session): void {
  const { recovery } = session;
  if (!recovery) return;
  session.recovery = null;
  session.state.waiting = false;
  for (const seat of session.seats.filter(({ awaited }) => awaited)) {
    seat.awaited = false;
    drop(session, seat);
  }
  if (recovery.resume && session.round) resumeRound(session);
}
