import { MAX_PEOPLE } from "../protocol/bounds.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

/** A score never goes below 0. Gives what the points really did to it, and the new score. */
export function addPoints(
  { state }: Session,
  userId: string,
  points: number,
): { points: number; score: number } {
  const before = state.scores.get(userId) ?? 0;
  const score = Math.max(0, before + points);
  state.scores.set(userId, score);
  return { points: score - before, score };
}

/** Brings the scores and the round's roster up to date with a seat. Final scores stand as they are. */
export function enrol(session: Session, seat: Seat): void {
  const { role, playingRole, userId, player } = seat;
  if (playingRole?.hasScore && session.state.phase !== "over") openScore(session, seat);
  const roster = session.round?.roster;
  if (!roster || !playingRole) return;
  if (!roster.has(userId)) makeRoomIn(session, roster);
  // Whoever has a score keeps, in the round's record, the role in which they got it.
  if (!playingRole.hasScore && session.state.scores.has(userId)) return;
  roster.set(userId, { userId, role, color: player.color || null, bot: seat.isBot });
}

/** A name that has a score gets it back. */
export function openScore(session: Session, { userId }: Seat): void {
  const { scores } = session.state;
  if (scores.has(userId)) return;
  makeRoomIn(session, scores);
  scores.set(userId, 0);
}

/** Only in the lobby does a score go with its player. */
export function releaseScore(session: Session, userId: string): void {
  if (session.state.phase === "lobby") forgetName(session, userId);
}

export function zeroScores(session: Session): void {
  const { scores } = session.state;
  for (const userId of [...scores.keys()]) {
    if (session.seatNamed(userId)?.playingRole?.hasScore) scores.set(userId, 0);
    else forgetName(session, userId);
  }
  for (const seat of session.seats) enrol(session, seat);
}

/** A round remembers as many names as a session holds people. Past that, the lowest score of those who left goes. */
function makeRoomIn(session: Session, byName: Map<string, unknown>): void {
  if (byName.size < MAX_PEOPLE) return;
  const { scores } = session.state;
  const [forgotten] = [...byName.keys()]
    .filter((userId) => !session.seatNamed(userId)?.plays)
    .sort((a, b) => (scores.get(a) ?? 0) - (scores.get(b) ?? 0));
  if (forgotten !== undefined) forgetName(session, forgotten);
}

export function forgetName(session: Session, userId: string): void {
  session.state.scores.delete(userId);
  session.round?.roster.delete(userId);
  session.game.onForget?.(session, userId);
}
