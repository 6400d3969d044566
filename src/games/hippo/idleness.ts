import type { HippoSeat, HippoSession, HippoRound } from "./types.ts";

// The log says when nobody steered, so that what a hippo ran into meanwhile is not taken for a child's mistake.
// Both times are those at pace 1.

/** A move may be meant for any food that is in flight, so it counts for this long. */
const MOVE_LASTS_MS = 5000;
/** A hippo that stands well needs no move, so it is idle only after this long a rest besides. */
const LONGEST_REST_MS = 10_000;

export function noteSteering(session: HippoSession, seat: HippoSeat): void {
  const { round, state } = session;
  if (!round) return;
  seat.hidden.steeredUntilMs = round.elapsedMs + Math.round(MOVE_LASTS_MS / state.options.pace);
  endIdleness(session, seat);
}

export function endIdleness(session: HippoSession, seat: HippoSeat): void {
  if (!seat.hidden.idle) return;
  seat.hidden.idle = false;
  session.emit({ type: "active", seat });
}

export function noticeIdleness(session: HippoSession, round: HippoRound, seat: HippoSeat): void {
  const { hidden } = seat;
  // A `trusted` hippo need not say where it is.
  if (hidden.idle || seat.isBot || seat.control === "trusted" || seat.role !== "Hippo Player") return;
  if ((round.elapsedMs - hidden.steeredUntilMs) * session.state.options.pace < LONGEST_REST_MS) return;
  hidden.idle = true;
  session.emit({ type: "idle", seat, sinceMs: hidden.steeredUntilMs });
}
