import type { SessionCommands } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { MAX_PEOPLE } from "../protocol/bounds.ts";
import { assignRole, renameByHost } from "./assignments.ts";
import { leave } from "./leaving.ts";
import { isNameFree, nameTaken } from "./names.ts";
import { requireNoRound } from "./rounds.ts";
import { forgetName } from "./scores.ts";
import type { Actor, Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import { cannotBeMoved } from "./turns.ts";

// What the host decides about one person. It holds when that person is offline, too.

export function setRole(session: Session, { targetUserId, role }: SessionCommands["SET_ROLE"]): void {
  const seat = movableTarget(session, targetUserId);
  if (seat.isBot && !Object.hasOwn(session.game.roles, role)) {
    throw new Refusal("FORBIDDEN", "A bot can only play; remove it instead");
  }
  assignRole(session, seat, role);
}

export function pinSeat(session: Session, { targetUserId, pinned }: SessionCommands["PIN_SEAT"]): void {
  target(session, targetUserId).player.pinned = pinned;
}

export function renamePlayer(session: Session, { targetUserId, userId }: SessionCommands["RENAME"]): void {
  requireNoRound(session, "A name");
  const seat = movableTarget(session, targetUserId);
  if (userId === seat.userId) return;
  if (!isNameFree(session, userId, seat) || session.state.scores.has(userId)) throw nameTaken();
  renameByHost(session, seat, userId);
}

export function removePlayer(
  session: Session,
  { targetUserId }: SessionCommands["REMOVE_PLAYER"],
  host: Actor,
): void {
  const seat = target(session, targetUserId);
  if (seat === host) throw new Refusal("FORBIDDEN", "The host cannot remove themself");
  remove(session, seat);
}

/** Removes a child, and their name from all that the session holds. */
export function eraseName(session: Session, userId: string): void {
  const seat = session.seatNamed(userId);
  if (seat) remove(session, seat);
  forgetName(session, userId);
  for (const other of session.seats) other.formerNames = other.formerNames.filter((name) => name !== userId);
  session.game.onErase?.(session, userId);
}

/** Says whether this key's holder had yet to be told that they were removed. */
export function forgetRemoval(session: Session, key: string | null | undefined): boolean {
  const { removedKeys } = session;
  session.removedKeys = removedKeys.filter((removed) => removed !== key);
  return session.removedKeys.length < removedKeys.length;
}

/** The seat's key is remembered until its holder is known to have been told. */
function remove(session: Session, seat: Seat): void {
  if (seat.key) session.removedKeys = [...session.removedKeys, seat.key].slice(-MAX_PEOPLE);
  leave(session, seat);
}

function target(session: Session, userId: string): Seat {
  const seat = session.seatNamed(userId);
  if (!seat) throw new Refusal("INVALID_MESSAGE", "targetUserId: nobody in the session has this name");
  return seat;
}

function movableTarget(session: Session, userId: string): Seat {
  const seat = target(session, userId);
  if (seat.isLegacy) throw cannotBeMoved();
  return seat;
}
